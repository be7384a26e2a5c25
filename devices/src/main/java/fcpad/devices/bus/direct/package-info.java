/** Ports with bare switches or timed pulses, as on the Atari 2600. Start at {@link DirectBus}. */
@NullMarked
package fcpad.devices.bus.direct;

import org.jspecify.annotations.NullMarked;
