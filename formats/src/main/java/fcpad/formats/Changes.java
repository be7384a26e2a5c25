package fcpad.formats;

/** A cursor over the moments at which any channel of a recording changes. */
final class Changes {
  private final Edges[] lines;
  private final boolean[] moved;
  private long time;

  Changes(Recording recording) {
    lines = new Edges[recording.channels().size()];
    moved = new boolean[lines.length];
    for (int channel = 0; channel < lines.length; channel++) {
      lines[channel] = recording.edges(channel);
    }
    time = recording.start();
  }

  /** Moves to the next change, if there is one. */
  boolean step() {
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
  long time() {
    return time;
  }

  boolean high(int channel) {
    return lines[channel].high();
  }

  boolean moved(int channel) {
    return moved[channel];
  }
}
