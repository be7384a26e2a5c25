/**
 * Draws waveforms. {@link Plot} picks one of the {@link Excerpts}, which is a {@link Diagram};
 * {@link StaveLayout} fits that to a width, and {@link TextPlot} or {@link SvgPlot} draws it.
 */
@NullMarked
package fcpad.cli.plot;

import org.jspecify.annotations.NullMarked;
