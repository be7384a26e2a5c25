/**
 * The HTML page for a whole capture. Start at {@link ReportPage}; its script and style sheet are
 * among the resources.
 */
@NullMarked
package fcpad.cli.page;

import org.jspecify.annotations.NullMarked;
