/** Sega's devices. Start at {@link Genesis}. */
@NullMarked
package fcpad.devices.sega;

import org.jspecify.annotations.NullMarked;
