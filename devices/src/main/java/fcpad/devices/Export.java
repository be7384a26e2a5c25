package fcpad.devices;

import fcpad.devices.movie.PadExport;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Writes frames as the input files of TAS tools. */
public final class Export {
  private Export() {}

  /** A line for each video frame: the last read in it, or in a lag frame the line before. */
  public static void fm2(
      Survey survey, Feed<Frame> frames, OutputStream out, Consumer<String> remarks)
      throws IOException {
    PadExport.fm2(survey.explanation(), frames, out, remarks);
  }

  /** A record for each latch; latches within {@code window} of the first of them share one. */
  public static void r08(
      Survey survey, Feed<Frame> frames, long window, OutputStream out, Consumer<String> remarks)
      throws IOException {
    PadExport.r08(survey.explanation(), frames, window, out, remarks);
  }
}
