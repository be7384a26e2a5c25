package fcpad.cli.file;

import static java.util.Objects.requireNonNull;

import fcpad.cli.console.Failure;
import fcpad.formats.Recording;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Reads a pipe on a thread of its own, and shows what has come so far a few times a second. */
public final class LiveReader {
  public interface Watcher {
    /** {@code paused} if nothing has come since the last look. */
    void look(Recording sofar, boolean paused);
  }

  private static final long LOOK_MILLIS = 200;

  /**
   * The reading thread holds this except while it waits for bytes, when the recorder is at rest.
   */
  private final ReentrantLock recording = new ReentrantLock(true);

  private final CompletableFuture<Recording> result = new CompletableFuture<>();
  private final AtomicLong reads = new AtomicLong();

  private LiveReader() {}

  public static Recording read(NamedCapture input, Watcher watcher) {
    LiveReader live = new LiveReader();
    Thread reader = new Thread(() -> live.readAll(input), "reader");
    reader.setDaemon(true);
    reader.start();
    try {
      long seen = -1;
      boolean wasPaused = false;
      // The first wait is the longer, so that a file that is merely piped in is judged whole.
      for (reader.join(2 * LOOK_MILLIS); reader.isAlive(); reader.join(LOOK_MILLIS)) {
        long now = live.reads.get();
        Recording sofar = now == seen && wasPaused ? null : live.snapshot(input);
        wasPaused = now == seen;
        seen = now;
        if (sofar != null) {
          watcher.look(sofar, wasPaused);
        }
      }
      return live.result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure(input.name(), e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    }
  }

  private @Nullable Recording snapshot(NamedCapture input) {
    recording.lock();
    try {
      return result.isDone() ? null : input.sofar();
    } finally {
      recording.unlock();
    }
  }

  private void readAll(NamedCapture input) {
    recording.lock();
    try {
      result.complete(DecodedChannels.leftOutOf(input.read(unlockedWhileWaiting(input.stream()))));
    } catch (RuntimeException | OutOfMemoryError e) {
      result.completeExceptionally(e);
    } finally {
      recording.unlock();
    }
  }

  private InputStream unlockedWhileWaiting(InputStream stream) {
    return new FilterInputStream(stream) {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      @SuppressWarnings("LockNotBeforeTry") // it takes back the lock that readAll releases
      public int read(byte[] bytes, int offset, int length) throws IOException {
        recording.unlock();
        try {
          return in.read(bytes, offset, length);
        } finally {
          recording.lock();
          reads.incrementAndGet();
        }
      }
    };
  }
}
