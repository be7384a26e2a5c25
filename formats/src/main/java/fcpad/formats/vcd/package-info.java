/** Value change dumps. Start at {@link fcpad.formats.vcd.VcdReader}. */
@NullMarked
package fcpad.formats.vcd;

import org.jspecify.annotations.NullMarked;
