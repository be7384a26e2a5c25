/**
 * Joybus, the one wire of the N64 and GameCube. {@link JoybusReader} turns pulses into bytes,
 * {@link JoybusDialogue} says what they mean, and {@link JoybusPlayer} sends them. Start at {@link
 * Joybus}.
 */
@NullMarked
package fcpad.devices.bus.packet.joybus;

import org.jspecify.annotations.NullMarked;
