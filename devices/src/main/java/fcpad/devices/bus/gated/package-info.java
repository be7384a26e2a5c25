/**
 * Ports on which two pins turn into a clock and a serial line while the host holds a third low, as
 * on the CD32. Start at {@link GatedBus}.
 */
@NullMarked
package fcpad.devices.bus.gated;

import org.jspecify.annotations.NullMarked;
