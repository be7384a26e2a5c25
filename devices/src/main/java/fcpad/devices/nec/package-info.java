/** The pads and the multitap of the PC Engine, or TurboGrafx-16. Start at {@link PcEnginePad}. */
@NullMarked
package fcpad.devices.nec;

import org.jspecify.annotations.NullMarked;
