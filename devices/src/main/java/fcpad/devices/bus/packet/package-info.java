/**
 * Ports that carry commands and replies. A link, in a package below, turns edges into an {@link
 * Exchange} and says what it means; a {@link PacketDevice} turns an input reply into a frame by its
 * {@link ReplyLayout}. Start at {@link PacketBus}.
 */
@NullMarked
package fcpad.devices.bus.packet;

import org.jspecify.annotations.NullMarked;
