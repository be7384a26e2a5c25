/**
 * The Wii Remote's extensions. Sources: WiiBrew, NintendoExtensionCtrl, wii-ext and Dolphin. Start
 * at {@link Nunchuk}.
 */
@NullMarked
package fcpad.devices.nintendo.wii;

import org.jspecify.annotations.NullMarked;
