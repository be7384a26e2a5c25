/**
 * Cuts a strobe, a clock and data lines into polls, and works out what each edge answers. It knows
 * no device. Start at {@link PollSegmenter}.
 */
@NullMarked
package fcpad.devices.bus.shift.poll;

import org.jspecify.annotations.NullMarked;
