/**
 * Other programs that deliver a capture as VCD. Start at {@link
 * fcpad.formats.program.ProgramOutput}.
 */
@NullMarked
package fcpad.formats.program;

import org.jspecify.annotations.NullMarked;
