package fcpad.formats;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes levels from a reader or a model and keeps only the edges, in bounded memory.
 *
 * <p>Every line starts low, and a level set at the start time is its first level, not an edge. Of
 * several levels set at one time the last counts. A channel's times must not decrease, but channels
 * may be written one after another. Not thread-safe; its snapshots are.
 */
public final class Recorder implements Closeable {
  private static final long MEMORY = 8 << 20;
  private static final int MAX_WARNINGS = 20;

  private final Spool spool;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Header header;
  private TrackWriter[] tracks = {};
  private long start;
  private long end;
  private long word;

  public Recorder() {
    this(MEMORY);
  }

  Recorder(long memory) {
    spool = new Spool(memory);
  }

  public void begin(Header header, long start) {
    this.header = header;
    this.start = start;
    end = start;
    tracks = new TrackWriter[header.channels().size()];
    for (int channel = 0; channel < tracks.length; channel++) {
      tracks[channel] = new TrackWriter(spool, start);
    }
  }

  public boolean begun() {
    return header != null;
  }

  public void set(int channel, long time, boolean high) {
    tracks[channel].set(time, high);
    reach(time);
  }

  /** Sets up to 64 channels, bit n being channel n. Do not mix with {@link #set}. */
  void setAll(long time, long levels) {
    for (long changed = levels ^ word; changed != 0; changed &= changed - 1) {
      int channel = Long.numberOfTrailingZeros(changed);
      tracks[channel].set(time, (levels >>> channel & 1) != 0);
    }
    word = levels;
    reach(time);
  }

  /** Says that the capture lasts at least until {@code time}. */
  public void reach(long time) {
    end = Math.max(end, time);
  }

  /** Keeps something that the user should know about the file. */
  void warn(String warning) {
    if (warnings.size() < MAX_WARNINGS && !warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** All that has been recorded so far. It can be read until this recorder is closed. */
  public Recording snapshot() {
    if (header == null) {
      throw new IllegalStateException("nothing has been recorded");
    }
    List<Track> done = new ArrayList<>();
    for (TrackWriter track : tracks) {
      done.add(track.snapshot());
    }
    return new Recording(header, start, end, done, List.copyOf(warnings));
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
