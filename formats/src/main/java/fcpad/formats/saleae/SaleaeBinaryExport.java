package fcpad.formats.saleae;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.Time;
import fcpad.formats.io.BinaryInput;
import fcpad.formats.io.CaptureInput;
import fcpad.formats.io.Complaints;
import fcpad.formats.store.EdgeStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a Logic 2 binary export, version 0 or 1: a folder with a digital_N.bin for each channel.
 */
public final class SaleaeBinaryExport {
  /** {@code <SALEAE>} as a little-endian number. */
  static final long MAGIC = 0x3e4541454c41533cL;

  private static final String FORMAT = "saleae2-bin";
  private static final Pattern FILE_NAME =
      Pattern.compile("(digital|analog)_(\\d{1,9})\\.bin", Pattern.CASE_INSENSITIVE);
  private static final int DIGITAL = 0;
  private static final int ANALOG = 1;

  private final BinaryInput in;
  private final long version;
  private final long chunks;

  // These describe the chunk whose edges come next.
  private boolean high;
  private long rate;
  private long begin;
  private long end;
  private long edges;

  /** Reads as far as the first edge. */
  private SaleaeBinaryExport(InputStream stream) throws IOException {
    in = new BinaryInput(stream, "");
    long magic = in.number(8);
    version = in.number(4);
    long type = in.number(4);
    if (type == ANALOG) {
      throw in.problem("this is an analog binary export; export it from Logic 2 as CSV");
    } else if (magic != MAGIC || type != DIGITAL) {
      throw in.problem("this is no Logic 2 binary export; if it came out of a .sal, give the .sal");
    } else if (version > 1) {
      throw in.problem("binary exports of version " + version + " are not read; export CSV");
    }
    chunks = version == 0 ? 1 : in.count();
    if (chunks == 0) {
      throw in.problem("the export holds no data");
    }
    beginChunk(-Time.LIMIT);
  }

  /** Reads one file of an export, as a capture with one channel. */
  public static void read(CaptureInput input, ReadOptions options, EdgeStore store)
      throws IOException {
    SaleaeBinaryExport export = new SaleaeBinaryExport(input.stream());
    store.begin(export.header(List.of("0"), options), export.begin);
    Path file = input.origin();
    if (file != null && FILE_NAME.matcher(String.valueOf(file.getFileName())).matches()) {
      store.warn(
          "this file is one channel of a Logic 2 binary export; give its folder to read all the"
              + " channels together");
    }
    store.reach(export.play((time, high) -> store.set(0, time, high), store));
  }

  public static void readFolder(Path folder, ReadOptions options, EdgeStore store)
      throws IOException {
    SortedMap<Long, Path> files = digitalFiles(folder, store);
    List<String> names = new ArrayList<>();
    for (long number : files.keySet()) {
      names.add("Channel " + number);
    }
    // Every channel is checked before any is recorded: one left out would look idle.
    Header header = null;
    long start = Time.LIMIT;
    Set<List<Long>> spans = new HashSet<>();
    for (Path file : files.values()) {
      try (InputStream stream = Files.newInputStream(file)) {
        SaleaeBinaryExport export = new SaleaeBinaryExport(stream);
        header = export.header(names, options);
        start = Math.min(start, export.begin);
        spans.add(List.of(export.begin, export.play(LevelSink.NONE, store)));
      } catch (CaptureException e) {
        throw new CaptureException(file.getFileName() + ", " + e.getMessage(), e);
      }
    }
    if (header == null) {
      throw new CaptureException(
          "it is a folder, with no digital_N.bin of a Logic 2 binary export; name a file in it");
    } else if (spans.size() > 1) {
      store.warn("the files cover different times; check that they are all from one export");
    }
    store.begin(header, start);
    int channel = 0;
    for (Path file : files.values()) {
      record(file, channel++, store);
    }
  }

  private static SortedMap<Long, Path> digitalFiles(Path folder, EdgeStore store)
      throws IOException {
    SortedMap<Long, Path> files = new TreeMap<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
      for (Path file : all) {
        Matcher name = FILE_NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches() || !Files.isRegularFile(file)) {
          continue;
        }
        if (name.group(1).equalsIgnoreCase("analog")) {
          store.warn("analog channels are left out");
        } else if (files.put(Long.parseLong(name.group(2)), file) != null) {
          throw new CaptureException("the folder has two files for channel " + name.group(2));
        }
      }
    }
    if (files.size() > Header.MAX_CHANNELS) {
      throw new CaptureException(Complaints.TOO_WIDE);
    }
    return files;
  }

  private static void record(Path file, int channel, EdgeStore store) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      SaleaeBinaryExport export = new SaleaeBinaryExport(stream);
      store.set(channel, store.start(), export.high);
      store.reach(export.play((time, high) -> store.set(channel, time, high), store));
    }
  }

  private Header header(List<String> channels, ReadOptions options) {
    return new Header(FORMAT, channels, options.rate() > 0 ? options.rate() : rate, true);
  }

  private void beginChunk(long earliest) throws IOException {
    high = in.number(4) != 0;
    rate = version == 0 ? 0 : in.rate();
    begin = time(in, earliest);
    end = time(in, begin);
    edges = in.count();
  }

  /** Gives every level by its time, and returns when the last one ends. */
  private long play(LevelSink levels, EdgeStore store) throws IOException {
    long time = begin;
    for (long chunk = 0; chunk < chunks; chunk++) {
      if (chunk > 0) {
        beginChunk(time);
      }
      if (begin > time) {
        store.warn("the export has gaps, over which the last level is held");
      }
      levels.set(begin, high);
      time = begin;
      for (long edge = 0; edge < edges; edge++) {
        time = time(in, time);
        high = !high;
        levels.set(time, high);
      }
      time = Math.max(time, end);
    }
    if (!in.atEnd()) {
      throw in.problem("data follows the last edge that the header counts");
    }
    return time;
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
