/**
 * Makes the man pages and shell completion from the commands, for the build. Start at {@link
 * ManFolder}.
 */
@NullMarked
package fcpad.cli.manual;

import org.jspecify.annotations.NullMarked;
