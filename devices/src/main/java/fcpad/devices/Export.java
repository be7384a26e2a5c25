package fcpad.devices;

import fcpad.devices.movie.MovieExport;
import fcpad.devices.movie.format.MovieFormats;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Writes frames as the input files of TAS tools. */
public final class Export {
  private Export() {}

  /**
   * Writes a movie in a format that is named by its extension: fm2, r08, r16m or tasd.
   *
   * @param window if the format counts latches, those within this time of the first share a record
   */
  public static void movie(
      String format,
      Survey survey,
      Feed<Frame> frames,
      long window,
      OutputStream out,
      Consumer<String> remarks)
      throws IOException {
    new MovieExport(MovieFormats.writable(format), survey.explanation(), remarks)
        .write(frames, window, out);
  }

  /** A line for each video frame: the last read in it, or in a lag frame the line before. */
  public static void fm2(
      Survey survey, Feed<Frame> frames, OutputStream out, Consumer<String> remarks)
      throws IOException {
    movie("fm2", survey, frames, 0, out, remarks);
  }

  /** A record for each latch; latches within {@code window} of the first of them share one. */
  public static void r08(
      Survey survey, Feed<Frame> frames, long window, OutputStream out, Consumer<String> remarks)
      throws IOException {
    movie("r08", survey, frames, window, out, remarks);
  }
}
