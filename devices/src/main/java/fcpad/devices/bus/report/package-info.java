/**
 * Devices on a shifted port whose report takes several polls, a byte in each. Start at {@link
 * ReportBus}.
 */
@NullMarked
package fcpad.devices.bus.report;

import org.jspecify.annotations.NullMarked;
