/**
 * Results as text, JSON Lines or CSV, with a printer for each kind, and the remarks that go to
 * stderr. Start at {@link ResultPrinter}.
 */
@NullMarked
package fcpad.cli.print;

import org.jspecify.annotations.NullMarked;
