/**
 * Ports whose select lines page the data lines, as on the Genesis. Start at {@link SelectDevice}: a
 * device is a {@link PageTable}. Edges become phases, phases become visits to pages, visits become
 * scans, and scans become frames.
 */
@NullMarked
package fcpad.devices.bus.select;

import org.jspecify.annotations.NullMarked;
