/** Chooses the explanation of a capture. Start at {@link Explanation}. */
@NullMarked
package fcpad.devices.identify;

import org.jspecify.annotations.NullMarked;
