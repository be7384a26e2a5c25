package fcpad.formats.store;

import fcpad.formats.Edges;
import java.util.List;
import java.util.function.Supplier;

/**
 * The edges of one channel, as blocks of times. All blocks but the last hold an even number, so
 * that each begins at the first level.
 *
 * @param last the time of the last edge, or {@link Edges#NONE}
 * @param shortest no two edges are closer than this
 */
public record EdgeTrack(
    boolean firstLevel, long count, long last, long shortest, List<Block> blocks) {
  /** {@code last} is the last of the times, of which there is at least one. */
  record Block(long last, Supplier<long[]> times) {}

  /** A cursor that has passed every edge up to and including {@code time}. */
  public Edges from(long time) {
    EdgeCursor cursor = new EdgeCursor(this);
    cursor.seek(time);
    return cursor;
  }
}
