package fcpad.formats.saleae;

import fcpad.formats.CaptureException;
import fcpad.formats.io.BinaryInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One channel of a .logicdata file. Its runs are filed in four arrays by how many bytes they take,
 * and an index says at which samples they switch from one array to another. A run's top bit is its
 * level, and the rest its length.
 *
 * @param last the sample at which the final run begins; that run is in no array
 * @param end the sample after the final run
 * @param runs the arrays with runs of 1, 2, 4 and 8 bytes
 */
record LogicDataChannel(long last, long end, boolean lastHigh, List<Items> runs, Items index) {
  private static final int RUN_ARRAYS = 4;
  private static final int INDEX_ENTRY = 4 * Long.BYTES;
  private static final int PAGE = 1 << 15;

  /** Where an array lies in the file, and how many items of {@code size} bytes it has. */
  record Items(long offset, long count, int size) {}

  /** The {@code first} channel has two more numbers wherever a type of record first occurs. */
  static LogicDataChannel read(LogicDataInput in, boolean first) throws IOException {
    in.skip(first ? 5 : 3);
    long end = in.natural();
    in.skip(1);
    long last = in.natural();
    in.check(in.natural() == end - last, "a channel's last run does not reach its end");
    boolean lastHigh = in.number() != 0;
    in.skip(1);
    in.check(items(in, first, 1).count() == 0, "a list that is always empty is not");
    List<Items> runs = new ArrayList<>();
    for (int array = 0; array < RUN_ARRAYS; array++) {
      runs.add(items(in, first && array > 0, 1 << array));
    }
    return new LogicDataChannel(last, end, lastHigh, runs, items(in, first, INDEX_ENTRY));
  }

  private static Items items(LogicDataInput in, boolean newType, int size) throws IOException {
    in.skip(newType ? 2 : 0);
    long count = in.natural();
    in.skip(1);
    boolean agree =
        in.natural() == count && in.natural() == count / PAGE && in.natural() == count % PAGE;
    in.check(agree, "the counts of a list disagree");
    return new Items(in.skipItems(count, size), count, size);
  }

  /** Gives the levels from sample 0 on, and throws unless runs and index agree throughout. */
  void play(Path file, LevelSink levels) throws IOException {
    try (ItemReader entries = new ItemReader(file, index);
        ItemReader bytes = new ItemReader(file, runs.get(0));
        ItemReader shorts = new ItemReader(file, runs.get(1));
        ItemReader ints = new ItemReader(file, runs.get(2));
        ItemReader longs = new ItemReader(file, runs.get(3))) {
      List<ItemReader> arrays = List.of(bytes, shorts, ints, longs);
      RunPlayer player = new RunPlayer(levels);
      ItemReader array = bytes;
      for (long entry = 0; entry < index.count(); entry++) {
        long sample = entries.in.number(Long.BYTES);
        long position = entries.in.number(Long.BYTES);
        entries.in.skip(Long.BYTES);
        long kind = entries.in.number(Long.BYTES);
        entries.check(entry > 0 || sample == 0, "the index does not start at sample 0");
        player.playUntil(sample, array);
        entries.check(kind >= 1 && kind <= RUN_ARRAYS, "the index names no array");
        array = arrays.get((int) kind - 1);
        entries.check(position == array.taken, "the index skips runs");
      }
      player.playUntil(last, array);
      player.begin(lastHigh, array);
      for (ItemReader each : arrays) {
        each.check(each.taken == each.items.count(), "runs are left over");
      }
    }
  }

  private static final class RunPlayer {
    private final LevelSink levels;
    private long sample;
    private boolean level;

    RunPlayer(LevelSink levels) {
      this.levels = levels;
    }

    void playUntil(long stop, ItemReader array) throws IOException {
      long levelBit = 1L << (Byte.SIZE * array.items.size() - 1);
      while (sample < stop) {
        array.check(array.taken++ < array.items.count(), "runs are missing");
        long run = array.in.number(array.items.size());
        long length = run & ~levelBit;
        array.check(length > 0 && length <= stop - sample, "the runs do not fit the index");
        begin((run & levelBit) != 0, array);
        sample += length;
      }
      array.check(sample == stop, "the index runs backwards");
    }

    void begin(boolean high, ItemReader array) throws IOException {
      array.check(sample == 0 || high != level, "two runs in a row have one level");
      level = high;
      levels.set(sample, high);
    }
  }

  private static final class ItemReader implements Closeable {
    private final InputStream stream;
    private final Items items;
    private final BinaryInput in;
    private long taken;

    ItemReader(Path file, Items items) throws IOException {
      this.items = items;
      stream = Channels.newInputStream(Files.newByteChannel(file).position(items.offset()));
      in = new BinaryInput(stream, items.offset());
    }

    void check(boolean sound, String fault) throws CaptureException {
      if (!sound) {
        throw in.problem(LogicDataInput.unknown(fault));
      }
    }

    @Override
    public void close() throws IOException {
      stream.close();
    }
  }
}
