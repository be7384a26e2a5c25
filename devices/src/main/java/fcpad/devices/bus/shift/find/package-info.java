/**
 * Finds the lines of shifted ports, and proposes them with their suspects. Start at {@link
 * ShiftBus}.
 */
@NullMarked
package fcpad.devices.bus.shift.find;

import org.jspecify.annotations.NullMarked;
