/** Volts to levels. Start at {@link fcpad.formats.analog.Threshold}. */
@NullMarked
package fcpad.formats.analog;

import org.jspecify.annotations.NullMarked;
