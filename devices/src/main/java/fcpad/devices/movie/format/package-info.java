/**
 * One file for each format of inputs: scripts, jsonl, TAS movies. Start at {@link MovieFormats}.
 */
@NullMarked
package fcpad.devices.movie.format;

import org.jspecify.annotations.NullMarked;
