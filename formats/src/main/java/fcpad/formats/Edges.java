package fcpad.formats;

/** A cursor over the changes of one line, whose times strictly increase. */
public interface Edges {
  /** What {@link #next} gives once the line moves no more. */
  long NONE = Long.MAX_VALUE;

  /** The level now, before the next edge. */
  boolean high();

  /** When the level next changes, or {@link #NONE}. */
  long next();

  /** Moves past the next edge, which must exist. */
  void step();

  /** Moves past every edge up to and including {@code time}, and gives the level there. */
  default boolean advanceTo(long time) {
    while (next() <= time && next() != NONE) {
      step();
    }
    return high();
  }
}
