/**
 * Opens the files that the user names, and says what is wrong with one in the user's terms. Start
 * at {@link NamedCapture}.
 */
@NullMarked
package fcpad.cli.file;

import org.jspecify.annotations.NullMarked;
