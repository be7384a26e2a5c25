package fcpad.cli.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;

/** On Ctrl-C, ends a stream and keeps Java alive until what was read has been dealt with. */
public final class Interruption implements AutoCloseable {
  private static volatile boolean happened;

  private final CountDownLatch done = new CountDownLatch(1);

  /** Whether Java is already ending, with the signal's own status. */
  public static boolean happened() {
    return happened;
  }

  public InputStream ends(InputStream stream) {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(stream), "interruption"));
    return stream;
  }

  private void finish(InputStream stream) {
    try {
      if (done.getCount() > 0) {
        happened = true;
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
