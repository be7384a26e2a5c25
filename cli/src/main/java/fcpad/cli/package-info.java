/** The commands and their renderers. */
@NullMarked
package fcpad.cli;

import org.jspecify.annotations.NullMarked;
