/** Small tools that know nothing of controllers: feeds, quantiles, lines of text and phrases. */
@NullMarked
package fcpad.devices.support;

import org.jspecify.annotations.NullMarked;
