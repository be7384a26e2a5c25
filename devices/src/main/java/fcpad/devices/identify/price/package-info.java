/**
 * Prices each suspect over a stretch of readings: its rarity, its faults and how odd the play is.
 * Start at {@link Lineup}.
 */
@NullMarked
package fcpad.devices.identify.price;

import org.jspecify.annotations.NullMarked;
