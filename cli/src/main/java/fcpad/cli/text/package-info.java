/**
 * Words and columns that all output shares. {@link Printable} keeps a file's text from acting on a
 * terminal.
 */
@NullMarked
package fcpad.cli.text;

import org.jspecify.annotations.NullMarked;
