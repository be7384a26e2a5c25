package fcpad.formats.saleae;

import fcpad.formats.io.BinaryInput;
import fcpad.formats.zip.ZipArchive;
import java.io.IOException;
import java.io.InputStream;

/**
 * A digital member of a .sal: blocks of runs whose levels alternate.
 *
 * @param begin its first sample
 * @param end the sample after its last
 */
record SalChannel(long rate, long begin, long end) {
  static final String ADVICE = "; export the capture from Logic 2 as CSV";
  private static final int DIGITAL = 100;

  static SalChannel read(ZipArchive zip, String member, LevelSink levels) throws IOException {
    // Version 1 gives a block's first level after its runs, so one reader goes ahead of the other.
    try (InputStream first = zip.open(member);
        InputStream second = zip.open(member)) {
      BinaryInput ahead = new BinaryInput(first, member);
      BinaryInput behind = new BinaryInput(second, member);
      long magic = ahead.number(8);
      long version = ahead.number(4);
      if (magic != SaleaeBinaryExport.MAGIC || ahead.number(4) != DIGITAL) {
        throw ahead.problem("this is not digital data in a known layout" + ADVICE);
      } else if (version < 1 || version > 3) {
        throw ahead.problem("version " + version + " is not read, only 1 to 3" + ADVICE);
      }
      ahead.skip(1);
      long rate = ahead.rate();
      ahead.skip(16); // The date.
      for (int optional = 0; optional < 2; optional++) {
        ahead.skip(ahead.u8() == 0 ? 0 : 8);
      }
      long blocks = ahead.count();
      long begin = 0;
      long end = 0;
      for (long block = 0; block < blocks; block++) {
        long from = ahead.count();
        if (block == 0) {
          begin = from;
        } else if (from != end) {
          throw ahead.problem("a block does not begin where the last one ended" + ADVICE);
        }
        end = ahead.count();
        block(ahead, behind, version, from, end, levels);
      }
      if (!ahead.atEnd()) {
        throw ahead.problem("data follows the last block" + ADVICE);
      } else if (end == begin) {
        throw ahead.problem("the channel has no samples");
      }
      return new SalChannel(rate, begin, end);
    }
  }

  private static void block(
      BinaryInput ahead, BinaryInput runs, long version, long begin, long end, LevelSink levels)
      throws IOException {
    boolean high = false;
    if (version == 1) {
      ahead.skip(24); // The length, the rate and a 1.
    } else {
      high = ahead.number(2) != 0;
    }
    long size = ahead.count();
    runs.skip(ahead.offset() - runs.offset());
    ahead.skip(size);
    long last = ahead.offset();
    if (version == 1) {
      long entries = ahead.count();
      if (entries == 0 && size > 0) {
        throw ahead.problem("a block has no first level" + ADVICE);
      }
      for (long entry = 0; entry < entries; entry++) {
        ahead.skip(16);
        high |= ahead.number(4) != 0 && entry == 0;
      }
    }
    long sample = begin;
    for (; runs.offset() < last && sample >= 0 && sample < end; high = !high) {
      levels.set(sample, high);
      sample += run(runs);
    }
    if (sample != end || runs.offset() != last) {
      throw runs.problem("the runs of a block do not add up to its length" + ADVICE);
    }
  }

  /** Big-endian: six bits with 0x40 for more, then sevens with 0x80 for more; less one. */
  private static long run(BinaryInput in) throws IOException {
    int part = in.u8();
    long value = part & 0x3f;
    for (boolean more = (part & 0x40) != 0; more; more = (part & 0x80) != 0) {
      if (value >= 1L << 55) {
        throw in.problem("a run is impossibly long" + ADVICE);
      }
      part = in.u8();
      value = value << 7 | (part & 0x7f);
    }
    return value + 1;
  }
}
