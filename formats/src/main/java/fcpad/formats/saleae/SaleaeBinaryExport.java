package fcpad.formats.saleae;

import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.Time;
import fcpad.formats.io.BinaryInput;
import fcpad.formats.io.CaptureInput;
import fcpad.formats.store.EdgeStore;
import java.io.IOException;
import java.util.List;

/** Reads one digital channel from a Logic 2 binary export, version 0 or 1. */
public final class SaleaeBinaryExport {
  /** {@code <SALEAE>} as a little-endian number. */
  static final long MAGIC = 0x3e4541454c41533cL;

  private static final int DIGITAL = 0;
  private static final int ANALOG = 1;

  private SaleaeBinaryExport() {}

  public static void read(CaptureInput input, ReadOptions options, EdgeStore store)
      throws IOException {
    BinaryInput in = new BinaryInput(input.stream(), "");
    long magic = in.number(8);
    long version = in.number(4);
    long type = in.number(4);
    if (type == ANALOG) {
      throw in.problem("this is an analog binary export; export it from Logic 2 as CSV");
    } else if (magic != MAGIC || type != DIGITAL) {
      throw in.problem("this is no Logic 2 binary export; if it came out of a .sal, give the .sal");
    } else if (version > 1) {
      throw in.problem("binary exports of version " + version + " are not read; export CSV");
    }
    long chunks = version == 0 ? 1 : in.count();
    if (chunks == 0) {
      throw in.problem("the export holds no data");
    }
    long time = -Time.LIMIT;
    for (long chunk = 0; chunk < chunks; chunk++) {
      boolean high = in.number(4) != 0;
      long rate = version == 0 ? 0 : in.rate();
      long begin = time(in, time);
      long end = time(in, begin);
      long edges = in.count();
      if (chunk == 0) {
        rate = options.rate() > 0 ? options.rate() : rate;
        store.begin(new Header("saleae2-bin", List.of("0"), rate, true), begin);
      }
      if (chunk > 0 && begin > time) {
        store.warn("the export has gaps, over which the last level is held");
      }
      store.set(0, begin, high);
      time = begin;
      for (long edge = 0; edge < edges; edge++) {
        time = time(in, time);
        high = !high;
        store.set(0, time, high);
      }
      time = Math.max(time, end);
      store.reach(time);
    }
    if (!in.atEnd()) {
      throw in.problem("data follows the last edge that the header counts");
    }
  }

  private static long time(BinaryInput in, long earliest) throws IOException {
    double seconds = in.f64();
    if (Double.isNaN(seconds) || Math.abs(seconds) * Time.SECOND > (double) Time.LIMIT) {
      throw in.problem("a time of " + seconds + " s is impossible");
    }
    long time = Math.round(seconds * Time.SECOND);
    if (time < earliest) {
      throw in.problem("time runs backwards, to " + Time.seconds(time) + " s");
    }
    return time;
  }
}
