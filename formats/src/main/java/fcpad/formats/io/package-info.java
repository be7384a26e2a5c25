/**
 * Bytes and text: input, encodings, numbers, and the wording of complaints. Start at {@link
 * fcpad.formats.io.CaptureInput}.
 */
@NullMarked
package fcpad.formats.io;

import org.jspecify.annotations.NullMarked;
