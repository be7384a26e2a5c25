/** The binary files of Saleae's Logic. Start at {@link fcpad.formats.saleae.SalSession}. */
@NullMarked
package fcpad.formats.saleae;

import org.jspecify.annotations.NullMarked;
