package fcpad.devices.identify;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.Packet;
import fcpad.devices.bus.Bus;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.identify.price.Stretch;
import fcpad.devices.identify.span.PortSpan;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that was found out about one port.
 *
 * @param bus null if the capture has no port
 * @param device that of the main span, or the nearest thing to it; null if nothing answers
 * @param settled no other device could have given the main span
 */
public record ExplainedPort(
    @Nullable Bus bus,
    Port port,
    @Nullable Device device,
    List<PortSpan> spans,
    List<Identity.Candidate> candidates,
    boolean settled,
    PortNotes notes) {
  /** Whether a device fits some part of it. */
  public boolean readable() {
    return spans.stream().anyMatch(PortSpan::fits);
  }

  /** The roles whose channels are a guess. */
  public Set<Role> guessedPins() {
    Set<Role> guessed = EnumSet.noneOf(Role.class);
    for (PortSpan span : spans) {
      if (span.suspect() != null) {
        span.suspect().notes().openPins().forEach(guessed::addAll);
      }
    }
    return guessed;
  }

  /** The faults of the whole capture. */
  public List<Finding> patterns() {
    List<Finding> patterns = new ArrayList<>();
    for (Finding finding : notes.findings()) {
      Finding.Detail detail = finding.detail();
      String line =
          detail.line() == null
              ? null
              : port.label(Role.valueOf(detail.line().toUpperCase(Locale.ROOT)));
      patterns.add(
          new Finding(
              finding.kind(),
              finding.time(),
              0,
              port.number(),
              new Finding.Detail(line, null, detail.expected(), detail.seen(), detail.cause())));
    }
    return patterns;
  }

  /** Its commands and replies; null unless its bus has them. */
  public @Nullable Feed<Packet> packets(Recording recording) {
    return bus == null ? null : bus.packets(port, recording, frames(recording), this::isUnsettled);
  }

  /** Whether a time is near the coming or going of a device, or of the power. */
  private boolean isUnsettled(long time) {
    for (int next = 1; next < spans.size(); next++) {
      boolean plug = spans.get(next - 1).suspect() == null || spans.get(next).suspect() == null;
      if (plug && Math.abs(time - spans.get(next).from()) < Stretch.SETTLING) {
        return true;
      }
    }
    return false;
  }

  /** Its frames, with those of spans that no device fits. */
  public Feed<Frame> frames(Recording recording) {
    return new SpanFrames(this, recording, true, Set.of());
  }
}
