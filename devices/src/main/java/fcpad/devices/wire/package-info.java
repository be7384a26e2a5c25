/** Channels, the roles that they can have, and their glitch filters. Start at {@link Channels}. */
@NullMarked
package fcpad.devices.wire;

import org.jspecify.annotations.NullMarked;
