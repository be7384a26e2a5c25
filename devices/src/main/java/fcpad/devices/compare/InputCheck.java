package fcpad.devices.compare;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.identify.Explanation;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Something that a capture's inputs are held against. */
public interface InputCheck {
  /** The device that the inputs are known to be for, or null. */
  @Nullable String device();

  /** Whether the capture's devices have every button and value that the inputs use. */
  boolean suits(Explanation capture);

  /** The presses that the inputs have on a port, as {@code --presses} takes them; null if none. */
  default @Nullable String presses(Explanation capture, int port) {
    return null;
  }

  /** The mismatches, the earliest first. */
  Feed<Finding> compare(Explanation capture, Consumer<String> remarks);
}
