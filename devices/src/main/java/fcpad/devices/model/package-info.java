/**
 * What a device is: a data sheet and tables of slots, read into frames and played onto wires. Start
 * at {@link Device}.
 */
@NullMarked
package fcpad.devices.model;

import org.jspecify.annotations.NullMarked;
