/** The registry of devices and buses: {@link DeviceCatalog}. */
@NullMarked
package fcpad.devices.catalog;

import org.jspecify.annotations.NullMarked;
