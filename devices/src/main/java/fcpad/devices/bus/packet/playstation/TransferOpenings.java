package fcpad.devices.bus.packet.playstation;

import static fcpad.formats.Time.MS;

import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;

/**
 * Tries two channels as ATT and clock, and finds when the first two bytes of each transfer are
 * read. A dump has thousands of such pairs, so this gives up after a few misfits.
 */
final class TransferOpenings {
  static final int EDGES_PER_BYTE = 2 * Byte.SIZE;

  private static final int OPENING_BITS = 2 * Byte.SIZE;
  private static final int ENOUGH = 24;
  private static final int MOST_SPELLS = 400;

  /** A memory card's 140 bytes are the most in one transfer. */
  private static final int MOST_EDGES = 160 * EDGES_PER_BYTE;

  /** A card holds back an acknowledge for 0.9 ms, and no host waits much longer for anything. */
  private static final long LONGEST_PAUSE = 3 * MS;

  /** How far the misfits may outnumber the transfers of whole bytes. */
  private static final int MISFITS = 3;

  private final Port port;
  private final Recording recording;
  private final List<long[]> openings = new ArrayList<>();

  TransferOpenings(Port port, Recording recording) {
    this.port = port;
    this.recording = recording;
  }

  /** For each of the first transfers, the times of its first 16 rising clocks. */
  List<long[]> find() {
    search(recording);
    long middle = recording.start() / 2 + recording.lastEdge(port.line(Role.ATT).channel()) / 2;
    // Switching on makes noise.
    if (openings.isEmpty() && recording.edgeCount(port.line(Role.ATT).channel()) > 2 * ENOUGH) {
      search(recording.from(middle));
    }
    return openings;
  }

  private void search(Recording part) {
    Edges att = port.line(Role.ATT).open(part);
    int credit = MISFITS;
    for (int spell = 0; spell < MOST_SPELLS && credit > 0 && openings.size() < ENOUGH; spell++) {
      if (att.high() && att.next() == Edges.NONE) {
        return;
      }
      long fall = att.high() ? att.next() : part.start();
      att.advanceTo(fall);
      credit += fits(fall, Math.min(att.next(), recording.end())) ? 1 : -1;
      if (att.next() == Edges.NONE) {
        return;
      }
      att.step();
    }
  }

  /** Whether a spell of ATT low holds whole bytes, from end to end. */
  private boolean fits(long fall, long rise) {
    Edges clock = port.line(Role.CLOCK).open(recording.from(fall - 1));
    long[] reads = new long[OPENING_BITS];
    long latest = fall;
    int edges = 0;
    if (!clock.high()) {
      return false;
    }
    for (; clock.next() <= rise && edges <= MOST_EDGES; edges++, clock.step()) {
      if (port.timed() && clock.next() - latest > LONGEST_PAUSE) {
        return false;
      }
      if (edges % 2 == 1 && edges / 2 < reads.length) {
        boolean coarse = clock.next() - latest <= 2 * port.sample();
        reads[edges / 2] = coarse ? clock.next() : clock.next() - 1;
      }
      latest = clock.next();
    }
    boolean whole = edges > 0 && edges % EDGES_PER_BYTE == 0;
    if (whole && edges >= 2 * OPENING_BITS) {
      openings.add(reads);
    }
    return whole;
  }

  /** How many of the openings are a pad's address and command on this line. */
  static int countPolls(List<long[]> openings, PortLine line, Recording recording) {
    Edges raw = recording.edges(line.channel());
    int polls = 0;
    for (long[] reads : openings) {
      int bits = 0;
      for (int bit = 0; bit < reads.length; bit++) {
        bits |= raw.advanceTo(reads[bit]) != line.inverted() ? 1 << bit : 0;
      }
      polls += PlayStationDialogue.isPoll(bits & 0xff, bits >> Byte.SIZE) ? 1 : 0;
    }
    return polls;
  }
}
