package fcpad.formats.session;

import fcpad.formats.CaptureException;
import fcpad.formats.io.Inline;
import fcpad.formats.store.SampleRecorder;
import fcpad.formats.zip.ByteSink;
import java.util.Arrays;

/** Finds the edges in samples of a fixed number of bytes, a bit to a channel, lowest bit first. */
final class PackedSamples implements ByteSink {
  /** For each byte, its number of trailing zeros. A table is quicker than counting them. */
  private static final byte[] LOWEST_BIT = new byte[256];

  static {
    for (int value = 1; value < LOWEST_BIT.length; value++) {
      LOWEST_BIT[value] = (byte) (value % 2 == 1 ? 0 : 1 + LOWEST_BIT[value / 2]);
    }
  }

  private final SampleRecorder recorder;
  private final int[] channelOfBit;
  private final int width;
  private final byte[] used;
  private final byte[] last;
  private final long limit;
  private long offset;
  private long lastChange;

  /**
   * @param channelOfBit for each bit of a sample its channel, or -1
   * @param samples how many to read; bytes after them are ignored
   */
  PackedSamples(SampleRecorder recorder, int[] channelOfBit, long samples) {
    this.recorder = recorder;
    this.channelOfBit = channelOfBit;
    width = channelOfBit.length / 8;
    limit = samples * width;
    last = new byte[width];
    used = new byte[width];
    for (int bit = 0; bit < channelOfBit.length; bit++) {
      used[bit / 8] |= (byte) (channelOfBit[bit] < 0 ? 0 : 1 << (bit % 8));
    }
  }

  /** How many whole samples have come. */
  long count() {
    return offset / width;
  }

  @Override
  public void accept(byte[] bytes, int from, int to) throws CaptureException {
    long base = offset - from;
    int end = (int) Math.min(to, limit - base);
    int at = from;
    for (; at < Math.min(end, from + width); at++) {
      visit(base + at, bytes[at]);
    }
    for (; at < end; at++) {
      if (bytes[at] == bytes[at - width]) {
        int same = Arrays.mismatch(bytes, at, end, bytes, at - width, end - width);
        if (same < 0) {
          break;
        }
        at += same;
      }
      visit(base + at, bytes[at]);
    }
    offset = base + end;
  }

  @Override
  public void repeat(byte[] bytes, int from, int to, long times) throws CaptureException {
    long began = offset;
    int period = to - from;
    for (long left = times; left > 0; left--) {
      // What has two periods for as long as their sum keeps both for ever.
      if (offset - Math.max(began, lastChange) > period + width) {
        offset = Math.min(limit, offset + left * period);
        return;
      }
      accept(bytes, from, to);
    }
  }

  @Inline
  private void visit(long position, byte value) throws CaptureException {
    long sample = width == 1 ? position : position / width;
    int lane = (int) (position - sample * width);
    if (value == last[lane]) {
      return;
    }
    int changed = (value ^ last[lane]) & used[lane] & 0xff;
    last[lane] = value;
    lastChange = position;
    for (; changed != 0; changed &= changed - 1) {
      recorder.flip(channelOfBit[8 * lane + LOWEST_BIT[changed]], sample);
    }
  }
}
