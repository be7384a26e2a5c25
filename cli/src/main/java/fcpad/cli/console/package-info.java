/** The standard streams and what is behind them. Start at {@link Console}. */
@NullMarked
package fcpad.cli.console;

import org.jspecify.annotations.NullMarked;
