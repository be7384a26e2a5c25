/** One line of a table, and what its cells and headings mean. Start at {@link TableRow}. */
@NullMarked
package fcpad.formats.table.row;

import org.jspecify.annotations.NullMarked;
