/** Atari's devices, and others on its DE-9 port. Start at {@link Joystick}. */
@NullMarked
package fcpad.devices.atari;

import org.jspecify.annotations.NullMarked;
