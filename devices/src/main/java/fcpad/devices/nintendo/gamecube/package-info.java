/** The GameCube's pad, on Joybus. Start at {@link GameCubePad}. */
@NullMarked
package fcpad.devices.nintendo.gamecube;

import org.jspecify.annotations.NullMarked;
