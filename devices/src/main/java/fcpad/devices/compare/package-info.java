/** Holds frames against the inputs expected. Start at {@link ExpectedInputs}. */
@NullMarked
package fcpad.devices.compare;

import org.jspecify.annotations.NullMarked;
