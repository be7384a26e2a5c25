package fcpad.devices.bus;

import fcpad.devices.Frame;
import org.jspecify.annotations.Nullable;

/** One poll, scan or exchange on a port, before it is known which device gave it. */
public interface Reading {
  long time();

  /** Equal for readings that every suspect takes alike, so that each is worked out only once. */
  Object shape();

  /** Where a bus {@link Bus#namesDevices}: equal for readings that the same suspects can give. */
  default Object name() {
    return shape();
  }

  /** Whether an empty port would give just this. */
  boolean vacant();

  /** What the suspect must have meant, with the faults that it needs; null if it has no part. */
  @Nullable Frame frame(Suspect suspect);
}
