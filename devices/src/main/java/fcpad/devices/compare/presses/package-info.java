/** Holds frames against what a person says they pressed. Start at {@link PressCheck}. */
@NullMarked
package fcpad.devices.compare.presses;

import org.jspecify.annotations.NullMarked;
