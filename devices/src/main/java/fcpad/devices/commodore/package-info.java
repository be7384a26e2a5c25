/** Commodore's devices, for the C64, the Amiga and the CD32. Start at {@link CommodorePaddles}. */
@NullMarked
package fcpad.devices.commodore;

import org.jspecify.annotations.NullMarked;
