/** The N64's pad and mouse, on Joybus. Start at {@link N64Controller}. */
@NullMarked
package fcpad.devices.nintendo.n64;

import org.jspecify.annotations.NullMarked;
