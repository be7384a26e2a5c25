package fcpad.devices.bus.packet;

import fcpad.formats.Edges;

/** Two lines, walked together from one change to the next. */
public final class LinePair {
  private final Edges one;
  private final Edges other;
  private long budget;
  private long time;
  private boolean oneMoved;
  private boolean otherMoved;

  /** It ends after {@code budget} changes, so that a finder can give up on a foreign capture. */
  public LinePair(Edges one, Edges other, long budget) {
    this.one = one;
    this.other = other;
    this.budget = budget;
  }

  /** When the next change is, or {@link Edges#NONE}. */
  public long next() {
    return budget == 0 ? Edges.NONE : Math.min(one.next(), other.next());
  }

  /** Passes the next change, which must exist. Both lines may change in one sample. */
  public void step() {
    time = next();
    budget--;
    oneMoved = one.next() == time;
    otherMoved = other.next() == time;
    if (oneMoved) {
      one.step();
    }
    if (otherMoved) {
      other.step();
    }
  }

  public long time() {
    return time;
  }

  public boolean high(boolean first) {
    return first ? one.high() : other.high();
  }

  public boolean moved(boolean first) {
    return first ? oneMoved : otherMoved;
  }

  public boolean fell(boolean first) {
    return moved(first) && !high(first);
  }

  public boolean rose(boolean first) {
    return moved(first) && high(first);
  }
}
