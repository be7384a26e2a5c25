/**
 * Reads and writes inputs over time: scripts, jsonl and TAS movies. Start at {@link MovieFormats}.
 */
@NullMarked
package fcpad.devices.movie;

import org.jspecify.annotations.NullMarked;
