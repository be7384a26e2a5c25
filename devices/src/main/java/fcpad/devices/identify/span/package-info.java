/**
 * Cuts a port's time into spans where a device is plugged in, pulled out or changed. Start at
 * {@link PortHistory}.
 */
@NullMarked
package fcpad.devices.identify.span;

import org.jspecify.annotations.NullMarked;
