/** The devices of the SNES and Virtual Boy, one to a file. Start at {@link SnesPad}. */
@NullMarked
package fcpad.devices.nintendo.snes;

import org.jspecify.annotations.NullMarked;
