package fcpad.devices.movie.format;

import fcpad.devices.Inputs;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.MoviePad;
import fcpad.devices.movie.MoviePort;
import fcpad.devices.movie.Pace;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The body of a movie with four ports: a record for each controller present, in turn. */
final class PollRecords {
  /** A bit for each port. */
  static final int PORTS = 0x0f;

  private PollRecords() {}

  /**
   * Reads to the end of the file.
   *
   * @param present a bit for each port that has a controller, from bit 0
   * @param promised how many records the header says there are, of all controllers together
   */
  static InputLog read(
      MovieBytes bytes, MoviePad pad, RecordLayout layout, int present, long promised)
      throws IOException {
    Map<Integer, MoviePort> plugged = new TreeMap<>();
    for (int port = 1; port <= Integer.bitCount(PORTS); port++) {
      if ((present >> (port - 1) & 1) == 1) {
        plugged.put(port, MoviePort.of(pad));
      }
    }
    MovieRecords records = new MovieRecords(Pace.POLL, "poll");
    byte[] record = new byte[layout.size()];
    Map<Integer, Inputs> ports = new HashMap<>();
    long count = 0;
    Integer[] turns = plugged.keySet().toArray(Integer[]::new);
    // An emulator stops at the header's count, and may leave an abandoned take beyond it.
    for (; (promised <= 0 || count < promised) && bytes.next(record); count++) {
      ports.put(turns[(int) (count % turns.length)], layout.read(record, 0));
      if (ports.size() == turns.length) {
        records.add(ports);
        ports.clear();
      }
    }
    if (count < promised) {
      throw MovieBytes.errorAt(
          bytes.position(),
          "the file ends after "
              + count
              + " of the "
              + promised
              + " records that its header counts");
    }
    return records.finish(plugged);
  }
}
