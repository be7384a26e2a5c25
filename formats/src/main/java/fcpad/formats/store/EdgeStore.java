package fcpad.formats.store;

import fcpad.formats.Header;
import fcpad.formats.Swing;
import fcpad.formats.io.Inline;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a reader writes to: the edges of every channel, and warnings for the user. */
public final class EdgeStore implements Closeable {
  private static final int MAX_WARNINGS = 20;

  /** Every channel has a block open, and so has every cursor. Together they hold about so many. */
  private static final int OPEN_EDGES = 1 << 19;

  private static final int SMALLEST_BLOCK = 256;

  private final BlockSpool spool;
  private final List<String> warnings = new ArrayList<>();
  private final Map<Integer, Swing> swings = new HashMap<>();
  private @Nullable Header header;
  private EdgeTrackWriter[] tracks = {};
  private long start;
  private long end;
  private long word;

  /** Edges beyond {@code memory} bytes go to a temporary file. */
  public EdgeStore(long memory) {
    spool = new BlockSpool(memory);
  }

  public void begin(Header header, long start) {
    this.header = header;
    this.start = start;
    end = start;
    tracks = new EdgeTrackWriter[header.channels().size()];
    int share = Integer.highestOneBit(OPEN_EDGES / Math.max(1, tracks.length));
    int blockSize = Math.max(SMALLEST_BLOCK, Math.min(share, BlockSpool.LARGEST_BLOCK));
    for (int channel = 0; channel < tracks.length; channel++) {
      tracks[channel] = new EdgeTrackWriter(spool, start, blockSize);
    }
  }

  public boolean begun() {
    return header != null;
  }

  public void set(int channel, long time, boolean high) {
    tracks[channel].set(time, high);
    reach(time);
  }

  /** Gives a channel its other level. */
  @Inline
  public void flip(int channel, long time) {
    tracks[channel].flip(time);
    reach(time);
  }

  /** Sets up to 64 channels, bit n being channel n. Do not mix with {@link #set}. */
  public void setAll(long time, long levels) {
    for (long changed = levels ^ word; changed != 0; changed &= changed - 1) {
      int channel = Long.numberOfTrailingZeros(changed);
      tracks[channel].set(time, (levels >>> channel & 1) != 0);
    }
    word = levels;
    reach(time);
  }

  /** Says that the capture lasts at least until {@code time}. */
  public void reach(long time) {
    if (time > end) {
      end = time;
    }
  }

  /** Keeps something that the user should know about the file. */
  public void warn(String warning) {
    if (warnings.size() < MAX_WARNINGS && !warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Says that a channel was read as volts. */
  public void setSwing(int channel, Swing swing) {
    swings.put(channel, swing);
  }

  public Map<Integer, Swing> swings() {
    return Map.copyOf(swings);
  }

  public Header header() {
    if (header == null) {
      throw new IllegalStateException("nothing has been recorded");
    }
    return header;
  }

  public long start() {
    return start;
  }

  public long end() {
    return end;
  }

  /** Each channel's edges so far. They can be read until this store is closed. */
  public List<EdgeTrack> tracks() {
    List<EdgeTrack> done = new ArrayList<>();
    for (EdgeTrackWriter track : tracks) {
      done.add(track.snapshot());
    }
    return done;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
