/** Turns inputs into the edges that an analyzer would record. Start at {@link Performance}. */
@NullMarked
package fcpad.devices.synth;

import org.jspecify.annotations.NullMarked;
