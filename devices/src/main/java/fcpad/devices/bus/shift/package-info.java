/**
 * Devices that load at a strobe and shift at a clock, as on the NES and SNES: how their polls are
 * decoded, checked, timed and played. Start at {@link ShiftDevice}.
 */
@NullMarked
package fcpad.devices.bus.shift;

import org.jspecify.annotations.NullMarked;
