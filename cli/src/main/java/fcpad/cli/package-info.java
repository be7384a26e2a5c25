/** The command line. {@link Main} is its way in, and its only public type. */
@NullMarked
package fcpad.cli;

import org.jspecify.annotations.NullMarked;
