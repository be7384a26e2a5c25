/** SNK's devices: {@link NeoGeoStick}. */
@NullMarked
package fcpad.devices.snk;

import org.jspecify.annotations.NullMarked;
