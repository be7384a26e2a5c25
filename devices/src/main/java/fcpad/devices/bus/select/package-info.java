/** Ports whose select lines page the data lines, as on the Genesis. Start at {@link SelectBus}. */
@NullMarked
package fcpad.devices.bus.select;

import org.jspecify.annotations.NullMarked;
