/** Volts to levels. Start at {@link fcpad.formats.analog.ThresholdFinder}. */
@NullMarked
package fcpad.formats.analog;

import org.jspecify.annotations.NullMarked;
