/**
 * Maple, the Dreamcast's two wires. {@link MapleReader} turns edges into frames, {@link
 * MapleDialogue} pairs and checks them, and {@link MaplePlayer} sends them. Start at {@link
 * MapleBus}.
 */
@NullMarked
package fcpad.devices.bus.packet.maple;

import org.jspecify.annotations.NullMarked;
