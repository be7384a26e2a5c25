/**
 * Capture files to edges and back. Knows nothing of controllers. This package is the public API:
 * {@link fcpad.formats.Captures} reads a file into a {@link fcpad.formats.Recorder}, whose {@link
 * fcpad.formats.Recording} has the edges.
 */
@NullMarked
package fcpad.formats;

import org.jspecify.annotations.NullMarked;
