package fcpad.formats.grid;

import fcpad.formats.Edges;
import fcpad.formats.Recording;

/** A cursor over the moments at which any channel of a recording changes. */
public final class ChangeCursor {
  private final Edges[] lines;
  private final boolean[] moved;
  private long time;

  public ChangeCursor(Recording recording) {
    lines = new Edges[recording.channels().size()];
    moved = new boolean[lines.length];
    for (int channel = 0; channel < lines.length; channel++) {
      lines[channel] = recording.edges(channel);
    }
    time = recording.start();
  }

  /** Moves to the next change, if there is one. */
  public boolean step() {
    long next = Edges.NONE;
    for (Edges line : lines) {
      next = Math.min(next, line.next());
    }
    if (next == Edges.NONE) {
      return false;
    }
    time = next;
    for (int channel = 0; channel < lines.length; channel++) {
      moved[channel] = lines[channel].next() == next;
      if (moved[channel]) {
        lines[channel].step();
      }
    }
    return true;
  }

  /** The latest change, or the recording's start before the first. */
  public long time() {
    return time;
  }

  public boolean high(int channel) {
    return lines[channel].high();
  }

  public boolean moved(int channel) {
    return moved[channel];
  }
}
