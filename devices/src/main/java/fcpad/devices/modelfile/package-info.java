/**
 * Model files: a device written as text, which docs/models.md describes. Start at {@link
 * ModelReader} and {@link ModelWriter}. A model is read into the same classes as a built-in table.
 */
@NullMarked
package fcpad.devices.modelfile;

import org.jspecify.annotations.NullMarked;
