/**
 * The plugs and sockets, as a user with a probe needs them: a drawing, ground, supply and what can
 * hurt an analyzer. Start at {@link fcpad.devices.connector.Connector}.
 */
@NullMarked
package fcpad.devices.connector;

import org.jspecify.annotations.NullMarked;
