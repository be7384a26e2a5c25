package fcpad.devices.model;

import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import java.util.List;

/** Looks into frames, and derives others from them. */
public final class Frames {
  private Frames() {}

  public static boolean has(Frame frame, Kind kind) {
    for (Finding finding : frame.findings()) {
      if (finding.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  public static Frame with(Frame frame, long number, List<Finding> findings) {
    return new Frame(
        number,
        frame.time(),
        frame.end(),
        frame.strobe(),
        frame.port(),
        frame.device(),
        frame.complete(),
        frame.inputs(),
        frame.wire(),
        frame.notes(),
        findings,
        frame.cells());
  }
}
