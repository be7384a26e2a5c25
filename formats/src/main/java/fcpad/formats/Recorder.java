package fcpad.formats;

import fcpad.formats.store.BlockSpool;
import fcpad.formats.store.EdgeStore;
import java.io.Closeable;
import java.io.IOException;

/**
 * Takes levels from a reader or a model and keeps only the edges, in bounded memory.
 *
 * <p>Every line starts low, and a level set at the start time is its first level, not an edge. Of
 * several levels set at one time the last counts. A channel's times must not decrease, but channels
 * may be written one after another. Not thread-safe; its snapshots are.
 */
public final class Recorder implements Closeable {
  private final EdgeStore store;

  public Recorder() {
    this(BlockSpool.MEMORY);
  }

  Recorder(long memory) {
    store = new EdgeStore(memory);
  }

  public void begin(Header header, long start) {
    store.begin(header, start);
  }

  public boolean begun() {
    return store.begun();
  }

  public void set(int channel, long time, boolean high) {
    store.set(channel, time, high);
  }

  /** Says that the capture lasts at least until {@code time}. */
  public void reach(long time) {
    store.reach(time);
  }

  /** All that has been recorded so far. It can be read until this recorder is closed. */
  public Recording snapshot() {
    return new Recording(
        store.header(),
        store.start(),
        store.end(),
        store.tracks(),
        store.swings(),
        store.warnings());
  }

  EdgeStore store() {
    return store;
  }

  @Override
  public void close() throws IOException {
    store.close();
  }
}
