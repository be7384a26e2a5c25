/**
 * ZIP archives, checked by CRC and inflated in a time that follows their changes. Start at {@link
 * fcpad.formats.zip.ZipArchive}.
 */
@NullMarked
package fcpad.formats.zip;

import org.jspecify.annotations.NullMarked;
