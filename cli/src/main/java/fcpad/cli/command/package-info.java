/**
 * A class for each command, whose annotations give its options, help and man page. Start at {@link
 * RootCommand}, which lists them.
 */
@NullMarked
package fcpad.cli.command;

import org.jspecify.annotations.NullMarked;
