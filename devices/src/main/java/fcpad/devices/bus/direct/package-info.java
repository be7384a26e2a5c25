/**
 * Ports with no strobe and no clock: bare switches, timed pulses and quadrature pairs. Start at
 * {@link DirectDevice}.
 */
@NullMarked
package fcpad.devices.bus.direct;

import org.jspecify.annotations.NullMarked;
