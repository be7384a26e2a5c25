/**
 * The Wii Remote's extension port, which is I2C. {@link I2cReader} turns edges into transfers,
 * {@link WiiDialogue} follows the extension's registers, and {@link I2cPlayer} sends them. Start at
 * {@link WiiBus}.
 */
@NullMarked
package fcpad.devices.bus.packet.wii;

import org.jspecify.annotations.NullMarked;
