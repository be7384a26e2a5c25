/**
 * Inputs over time, whatever file they come from, and their ties to devices. Start at {@link
 * InputLog}.
 */
@NullMarked
package fcpad.devices.movie;

import org.jspecify.annotations.NullMarked;
