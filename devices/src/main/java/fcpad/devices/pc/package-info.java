/** Devices for the IBM PC: {@link Gameport}. */
@NullMarked
package fcpad.devices.pc;

import org.jspecify.annotations.NullMarked;
