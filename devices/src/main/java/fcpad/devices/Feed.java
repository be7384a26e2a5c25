package fcpad.devices;

import org.jspecify.annotations.Nullable;

/** Items made one at a time, on demand. */
public interface Feed<T> {
  /** The next item, or null at the end. */
  @Nullable T next();
}
