/**
 * Options that several commands share. Each group checks its options and turns them into plain
 * values. {@link WiringFlags} is typical.
 */
@NullMarked
package fcpad.cli.option;

import org.jspecify.annotations.NullMarked;
