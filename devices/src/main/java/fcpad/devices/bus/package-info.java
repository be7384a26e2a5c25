/** What every kind of port provides. Start at {@link Bus}. */
@NullMarked
package fcpad.devices.bus;

import org.jspecify.annotations.NullMarked;
