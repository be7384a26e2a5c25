package fcpad.devices.model;

import fcpad.devices.Kind;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.List;

/** In a key matrix with no diodes, three keys on the corners of a rectangle close the fourth. */
public final class GhostKeys {
  public interface Matrix {
    Slot key(int row, int column);
  }

  private GhostKeys() {}

  /**
   * Reports the first rectangle, if any.
   *
   * @param rows for each row, a bit for each column that reads as pressed
   */
  public static void check(int[] rows, Matrix matrix, FrameDraft draft) {
    for (int one = 0; one < rows.length; one++) {
      for (int other = one + 1; other < rows.length; other++) {
        int shared = rows[one] & rows[other];
        if (Integer.bitCount(shared) >= 2) {
          int left = Integer.numberOfTrailingZeros(shared);
          int right = Integer.numberOfTrailingZeros(shared & shared - 1);
          List<String> corners = new ArrayList<>();
          for (Slot key :
              List.of(
                  matrix.key(one, left),
                  matrix.key(one, right),
                  matrix.key(other, left),
                  matrix.key(other, right))) {
            corners.add(key instanceof Slot.Button ? key.label() : "an empty slot");
          }
          String keys = Phrases.list(corners, "and");
          draft.note("one of " + keys + " may be a ghost");
          draft.find(
              Kind.GHOST_KEY,
              "no rectangle of keys",
              keys,
              "The matrix has no diodes, so three of these keys press the fourth; the wire cannot"
                  + " say which is false.");
          return;
        }
      }
    }
  }

  /** Whether a position is a corner of a rectangle of pressed keys. */
  public static boolean haunts(int[] rows, int row, int column) {
    for (int other = 0; other < rows.length; other++) {
      int shared = rows[row] & rows[other];
      if (other != row && (shared >> column & 1) == 1 && Integer.bitCount(shared) >= 2) {
        return true;
      }
    }
    return false;
  }
}
