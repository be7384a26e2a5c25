/**
 * Waveforms. {@code Scenes} says what is shown, {@code Score} lays it out in columns, and {@code
 * TextPlot} and {@code SvgPlot} draw it; a {@code Page} holds many of the latter.
 */
@NullMarked
package fcpad.cli.plot;

import org.jspecify.annotations.NullMarked;
