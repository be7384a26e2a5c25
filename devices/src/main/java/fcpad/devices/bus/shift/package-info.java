/** Ports with a strobe and a clock, as on the NES and SNES. Start at {@link ShiftBus}. */
@NullMarked
package fcpad.devices.bus.shift;

import org.jspecify.annotations.NullMarked;
