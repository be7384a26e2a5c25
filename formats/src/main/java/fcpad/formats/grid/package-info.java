/**
 * The sample rate or unit of time that the edges of a recording fit, which writers need. Start at
 * {@link fcpad.formats.grid.SampleRates}.
 */
@NullMarked
package fcpad.formats.grid;

import org.jspecify.annotations.NullMarked;
