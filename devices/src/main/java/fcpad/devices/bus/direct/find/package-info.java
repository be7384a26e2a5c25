/** Finds the lines of direct ports, from the devices' own tables. Start at {@link DirectBus}. */
@NullMarked
package fcpad.devices.bus.direct.find;

import org.jspecify.annotations.NullMarked;
