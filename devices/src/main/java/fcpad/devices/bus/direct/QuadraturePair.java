package fcpad.devices.bus.direct;

import fcpad.devices.wire.PortLine;
import fcpad.formats.Edges;
import fcpad.formats.Recording;

/** A cursor over two lines that take turns: forwards is LL, HL, HH, LH. Each edge is one step. */
public final class QuadraturePair {
  private final Edges leading;
  private final Edges trailing;

  public QuadraturePair(PortLine leading, PortLine trailing, Recording recording) {
    this.leading = leading.open(recording);
    this.trailing = trailing.open(recording);
  }

  /** The time of the next step, or {@link Edges#NONE}. */
  public long next() {
    return Math.min(leading.next(), trailing.next());
  }

  /** Gives 1 or -1; or 0 if both lines moved at once, which has no direction. */
  public int step() {
    long time = next();
    boolean led = leading.next() == time;
    boolean trailed = trailing.next() == time;
    if (led) {
      leading.step();
    }
    if (trailed) {
      trailing.step();
    }
    if (led && trailed) {
      return 0;
    }
    return led == (leading.high() != trailing.high()) ? 1 : -1;
  }

  public boolean leadingHigh() {
    return leading.high();
  }

  public boolean trailingHigh() {
    return trailing.high();
  }
}
