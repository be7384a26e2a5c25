/**
 * Edges, and their spill to disk. Start at {@link fcpad.formats.store.EdgeStore}, which every
 * reader writes to.
 */
@NullMarked
package fcpad.formats.store;

import org.jspecify.annotations.NullMarked;
