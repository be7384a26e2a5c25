/** What the linked jar calls in place of parts of the JDK. No source refers to it. */
@NullMarked
package fcpad.cli.link.standin;

import org.jspecify.annotations.NullMarked;
