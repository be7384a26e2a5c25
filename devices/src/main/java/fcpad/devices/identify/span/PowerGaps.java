package fcpad.devices.identify.span;

import static fcpad.formats.Time.MS;

import fcpad.devices.identify.price.Stretch;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds where a console is off: all its port's lines are low and still. */
final class PowerGaps {
  /** Longer than the pause between two polls, and shorter than anyone can work a switch. */
  private static final long SHORTEST = 30 * MS;

  /** A capture may catch only the very start or end of the time off. */
  private static final long SHORTEST_AT_AN_END = 2 * MS;

  private static final int MOST = 1000;

  private final Recording recording;
  private final List<PortLine> lines;
  private final List<Stretch> gaps = new ArrayList<>();

  private PowerGaps(Port port, Recording recording) {
    this.recording = recording;
    lines = new ArrayList<>(port.lines().values());
    lines.sort(Comparator.comparingLong(line -> recording.edgeCount(line.channel())));
  }

  static List<Stretch> of(Port port, Recording recording) {
    PowerGaps search = new PowerGaps(port, recording);
    search.narrow(0, recording.start(), recording.end() + 1);
    return search.gaps;
  }

  /** The lines before {@code index} are low from one time to the other. */
  private void narrow(int index, long from, long to) {
    boolean atAnEnd = from == recording.start() || to > recording.end();
    if (to - from < (atAnEnd ? SHORTEST_AT_AN_END : SHORTEST) || gaps.size() == MOST) {
      return;
    } else if (index == lines.size()) {
      gaps.add(new Stretch(from, to, false, false));
      return;
    }
    Edges line = lines.get(index).open(recording.from(from));
    for (long start = from; start < to; line.step()) {
      long end = Math.min(to, line.next());
      if (!line.high()) {
        narrow(index + 1, start, end);
      }
      if (end == to) {
        return;
      }
      start = end;
    }
  }
}
