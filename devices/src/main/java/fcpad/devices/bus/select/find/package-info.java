/**
 * Finds select-line ports from the devices' own tables, naming no device. Start at {@link
 * SelectFinder}: it chooses select lines, samples their phases, and fits the data lines to them.
 */
@NullMarked
package fcpad.devices.bus.select.find;

import org.jspecify.annotations.NullMarked;
