/**
 * Works out an unknown device from a capture. Start at {@link Learner}: an {@link UnknownDevice}
 * turns its bus's readings into a {@link Transcript}, and one detector for each kind of field fills
 * in a {@link Worksheet}.
 */
@NullMarked
package fcpad.devices.learn;

import org.jspecify.annotations.NullMarked;
