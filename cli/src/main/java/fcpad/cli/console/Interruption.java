package fcpad.cli.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;

/** On Ctrl-C, ends a stream and keeps Java alive until what was read has been dealt with. */
public final class Interruption implements AutoCloseable {
  private static final AtomicBoolean HAPPENED = new AtomicBoolean();

  private final CountDownLatch done = new CountDownLatch(1);

  /** Whether Java is already ending, with the signal's own status. */
  public static boolean happened() {
    return HAPPENED.get();
  }

  public InputStream ends(InputStream stream) {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(stream), "interruption"));
    return stream;
  }

  private void finish(InputStream stream) {
    try {
      if (done.getCount() > 0) {
        HAPPENED.set(true);
        stream.close();
        done.await();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    done.countDown();
  }
}
