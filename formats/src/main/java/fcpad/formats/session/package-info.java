/**
 * The sessions that open-source analyzer programs save: .sr, .dsl and .lac. Start at {@link
 * fcpad.formats.session.SigrokSession}.
 */
@NullMarked
package fcpad.formats.session;

import org.jspecify.annotations.NullMarked;
