package fcpad.devices.bus.shift.find;

import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.PollSegmenter;
import fcpad.devices.bus.shift.poll.Slips;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Whether a device shifts on the clock's glitches, by what its replies do when they come. */
final class GlitchResponse {
  private static final int ENOUGH_POLLS = 4000;

  /**
   * So many glitched polls with the tail early, and no clean one, are not a button held by chance.
   */
  private static final int ALWAYS = 12;

  private static final double UNLIKELY = 0.01;

  private GlitchResponse() {}

  static boolean obeys(Port port, Recording recording) {
    if (port.line(Role.CLOCK).glitches(recording).next() == null) {
      return false;
    }
    int shifted = 0;
    int unmoved = 0;
    int earlyTails = 0;
    int glitched = 0;
    int cleanPolls = 0;
    int cleanLowEnds = 0;
    Set<String> replies = new HashSet<>();
    String[] cleanByRow = {"", "", "", ""};
    Map<Integer, List<Poll>> sinceByRow = new HashMap<>();
    Map<Integer, Poll> lastByRow = new HashMap<>();
    PollSegmenter polls = new PollSegmenter(port, recording);
    Poll poll = polls.next();
    for (int count = 0; poll != null && count < ENOUGH_POLLS; count++, poll = polls.next()) {
      String columns = Slips.columns(poll);
      List<Integer> bits = Slips.glitchedBits(poll);
      String clean = cleanByRow[poll.row()];
      List<Poll> since = sinceByRow.computeIfAbsent(poll.row(), row -> new ArrayList<>());
      Poll last = lastByRow.put(poll.row(), poll);
      if (!bits.isEmpty() && last != null && ignoresGlitches(last, poll)) {
        unmoved++;
      } else if (!bits.isEmpty()) {
        glitched++;
        earlyTails += columns.endsWith("L".repeat(bits.size() + 1)) ? 1 : 0;
        replies.add(columns);
        since.add(poll);
        continue;
      }
      // Between two clean polls that agree, the buttons are taken to have stood still.
      for (Poll between : columns.equals(clean) ? List.<Poll>of() : since) {
        // With a change of buttons among them, only a button in another's place is proof.
        String seen = Slips.columns(between);
        int most = Slips.glitchedBits(between).size();
        shifted +=
            Stream.of(clean, columns)
                        .anyMatch(
                            meant ->
                                seen.length() == meant.length()
                                    && seen.endsWith("LL")
                                    && Slips.movesAButton(seen, meant)
                                    && Slips.skipsBits(seen, meant, most))
                    && !seen.equals(clean)
                    && !seen.equals(columns)
                ? 1
                : 0;
      }
      for (Poll between : columns.equals(clean) ? since : List.<Poll>of()) {
        String seen = Slips.columns(between);
        List<Integer> at = Slips.glitchedBits(between);
        boolean wouldShow = clean.chars().skip(at.get(0)).distinct().count() > 1;
        unmoved += seen.equals(clean) && wouldShow ? 1 : 0;
        shifted +=
            seen.length() == clean.length() && Slips.skipsBits(seen, clean, at.size()) ? 1 : 0;
      }
      cleanPolls++;
      cleanLowEnds += columns.endsWith("LL") ? 1 : 0;
      cleanByRow[poll.row()] = columns;
      since.clear();
    }
    if (shifted + unmoved == 0) {
      // Where the buttons never stand still, only the tail can tell.
      double byChance = Math.pow((cleanLowEnds + 1.0) / (cleanPolls + 2.0), glitched);
      return glitched > 0
          && earlyTails == glitched
          && (cleanPolls == 0
              ? glitched >= ALWAYS && replies.size() >= 4
              : cleanLowEnds < cleanPolls && byChance < UNLIKELY);
    }
    return unmoved == 0 || (shifted >= 3 && 3 * shifted >= unmoved);
  }

  /**
   * Whether the second reply is the same as the first, although more glitches came before its last
   * change of level. It is then as good as a clean one.
   */
  private static boolean ignoresGlitches(Poll first, Poll second) {
    String columns = Slips.columns(second);
    int lastChange = columns.length() - 1;
    while (lastChange > 0 && columns.charAt(lastChange) == columns.charAt(lastChange - 1)) {
      lastChange--;
    }
    return glitchesBefore(second, lastChange) > glitchesBefore(first, lastChange)
        && columns.equals(Slips.columns(first));
  }

  private static long glitchesBefore(Poll poll, int bit) {
    return Slips.glitchedBits(poll).stream().filter(glitched -> glitched < bit).count();
  }
}
