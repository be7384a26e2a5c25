/**
 * Weighs the explanations that the buses propose, and picks the cheapest. It knows no device and no
 * bus by name. Start at {@link Chooser}.
 */
@NullMarked
package fcpad.devices.identify;

import org.jspecify.annotations.NullMarked;
