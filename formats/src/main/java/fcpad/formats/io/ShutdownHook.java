package fcpad.formats.io;

/** Runs a clean-up if the JVM ends, as on Ctrl-C, before the hook is removed. */
public final class ShutdownHook {
  private final Thread thread;

  public ShutdownHook(Runnable cleanUp) {
    thread = new Thread(cleanUp);
    try {
      Runtime.getRuntime().addShutdownHook(thread);
    } catch (IllegalStateException e) {
      // The JVM is ending already, and waits for the hook that is doing this work.
    }
  }

  public void remove() {
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the clean-up does no harm.
    }
  }
}
