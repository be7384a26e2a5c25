/** Capture files to edges and back. Knows nothing of controllers. */
@NullMarked
package fcpad.formats;

import org.jspecify.annotations.NullMarked;
