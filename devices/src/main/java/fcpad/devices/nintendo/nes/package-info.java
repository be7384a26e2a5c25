/** The devices of the NES, one to a file. Start at {@link NesPad}. */
@NullMarked
package fcpad.devices.nintendo.nes;

import org.jspecify.annotations.NullMarked;
