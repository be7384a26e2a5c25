/**
 * The devices of the PlayStation 1 and 2. Sources: psx-spx, PsxNewLib, BlueRetro and DuckStation.
 * Start at {@link PlayStationPad}.
 */
@NullMarked
package fcpad.devices.sony;

import org.jspecify.annotations.NullMarked;
