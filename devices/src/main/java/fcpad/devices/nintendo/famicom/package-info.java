/** The devices that only the Famicom has, one to a file. Start at {@link Pachinko}. */
@NullMarked
package fcpad.devices.nintendo.famicom;

import org.jspecify.annotations.NullMarked;
