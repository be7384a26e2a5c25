/** Edges to readings to frames, and the hardware models. Opens no file and prints nothing. */
@NullMarked
package fcpad.devices;

import org.jspecify.annotations.NullMarked;
