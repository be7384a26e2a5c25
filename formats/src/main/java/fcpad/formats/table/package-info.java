/**
 * CSV and other text with a row for each sample or change. Start at {@link
 * fcpad.formats.table.TableReader}; {@link fcpad.formats.table.TableDialect} lists the programs.
 */
@NullMarked
package fcpad.formats.table;

import org.jspecify.annotations.NullMarked;
