package fcpad.formats.grid;

import fcpad.formats.Edges;
import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.io.IOException;

/**
 * Puts a recording's times on a grid of samples. The grid goes through the first edge, since a
 * capture can start between two samples.
 *
 * @param exact false if no grid of a bearable size fits, so that edges move
 * @param anchor a time that falls on a sample, and {@code lead} the number of that sample
 */
public record SampleAxis(long rate, boolean exact, long anchor, long lead) {
  private static final long MHZ = 1_000_000;
  private static final double MOST_BYTES = 16e9;

  /** The bound when the rate is more likely the file's number of decimals than an analyzer's. */
  private static final double MOST_BYTES_GUESSED = 2e9;

  /** Chooses the rate for samples of {@code width} bytes, and makes sure that no pulse is lost. */
  public static SampleAxis of(Recording recording, int width) throws IOException {
    Header header = recording.header();
    double bytesPerHertz = (double) (recording.end() - recording.start()) / Time.SECOND * width;
    long rate = header.timed() ? header.rate() : Time.SECOND / Header.UNTIMED_ROW;
    boolean exact = true;
    if (rate == 0) {
      rate = grid(recording);
      exact =
          rate > 0 && rate * bytesPerHertz <= (rate > 100 * MHZ ? MOST_BYTES_GUESSED : MOST_BYTES);
      rate = exact ? rate : bearable(bytesPerHertz);
    } else if (rate * bytesPerHertz > MOST_BYTES) {
      throw new IOException(
          "at " + Time.formatRate(rate) + " the .sr would unpack to over 16 GB; write .vcd");
    }
    ChangeCursor changes = new ChangeCursor(recording);
    changes.step();
    long lead = Time.toSample(changes.time() - recording.start(), rate);
    boolean flat = changes.time() == recording.start();
    SampleAxis sampling = new SampleAxis(rate, exact, changes.time(), flat ? 0 : Math.max(1, lead));
    sampling.checkPulses(recording);
    return sampling;
  }

  public long sample(long time) {
    return lead + Time.toSample(time - anchor, rate);
  }

  private static long grid(Recording recording) {
    ChangeCursor changes = new ChangeCursor(recording);
    changes.step();
    long lead = changes.time() - recording.start();
    long rate = changes.step() ? SampleRates.find(recording, Long.MAX_VALUE) : 1000;
    // A few far-apart edges give a grid too coarse for the start and the end.
    long length = recording.end() - recording.start();
    while (rate > 0 && rate < MHZ && !(onGrid(lead, rate) && onGrid(length, rate))) {
      rate *= 10;
    }
    return rate;
  }

  private static boolean onGrid(long time, long rate) {
    return Time.ofSample(Time.toSample(time, rate), rate) == time;
  }

  /** The highest of 1 GHz, 500, 200, 100 MHz and so on that keeps the size in bounds. */
  private static long bearable(double bytesPerHertz) {
    long rate = 1000 * MHZ;
    for (int step = 0; rate > 1 && rate * bytesPerHertz > MOST_BYTES_GUESSED; step++) {
      rate = step % 3 == 1 ? rate * 2 / 5 : rate / 2;
    }
    return rate;
  }

  private void checkPulses(Recording recording) throws IOException {
    for (int channel = 0; channel < recording.channels().size(); channel++) {
      Edges edges = recording.edges(channel);
      while (edges.next() != Edges.NONE) {
        long from = edges.next();
        edges.step();
        if (edges.next() != Edges.NONE && sample(edges.next()) == sample(from)) {
          throw new IOException(
              "at "
                  + Time.formatRate(rate)
                  + " the .sr would lose a pulse of "
                  + Time.format(edges.next() - from)
                  + " on "
                  + recording.channels().get(channel)
                  + " at "
                  + Time.seconds(from)
                  + " s; write .vcd, or give a higher --rate");
        }
      }
    }
  }
}
