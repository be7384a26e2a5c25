/**
 * The PlayStation's port: SPI with an acknowledge. {@link TransferReader} turns edges into bytes,
 * {@link PlayStationDialogue} says what they mean, and {@link TransferPlayer} sends them. Start at
 * {@link PlayStationBus}.
 */
@NullMarked
package fcpad.devices.bus.packet.playstation;

import org.jspecify.annotations.NullMarked;
