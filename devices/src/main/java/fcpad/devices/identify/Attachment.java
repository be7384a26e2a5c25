package fcpad.devices.identify;

import fcpad.devices.Finding;
import fcpad.devices.Identity;
import fcpad.devices.Kind;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What was found on one port, as the finders and the ranking fill it in. */
public final class Attachment {
  public enum Standing {
    /** A model fits, or {@code --device} chose one. */
    READABLE,
    /** Every model is contradicted; the nearest serves for diff. */
    MISFIT,
    /** There is no reply to decode. */
    SILENT,
    /** The kind of port is known, but not which line is which. */
    UNMAPPED
  }

  public Port port;
  public Standing standing = Standing.SILENT;
  public @Nullable Device device;
  public final List<Identity.Candidate> candidates = new ArrayList<>();

  /** What the user must know to trust the frames, or why there are none. */
  public final List<String> remarks = new ArrayList<>();

  /** What would settle an open question. */
  public final List<String> advice = new ArrayList<>();

  /** Faults of the whole capture, said once. */
  public final List<Finding> patterns = new ArrayList<>();

  /** The kinds of finding that those faults account for. */
  final Set<Kind> explained = EnumSet.noneOf(Kind.class);

  /** From here on the reply is stuck low. */
  public long deadFrom = Long.MAX_VALUE;

  boolean dataInverted;

  /** The replies are what a person gives a pad, and could hardly be other data. */
  boolean plainlyAPad;

  public Attachment(Port port) {
    this.port = port;
  }

  public void pattern(
      Kind kind, long time, @Nullable Role role, String expected, String seen, String cause) {
    Finding finding =
        new Finding(
            kind,
            time,
            0,
            port.number(),
            new Finding.Detail(
                role == null ? null : role.label(port.number()), null, expected, seen, cause));
    patterns.add(finding);
  }

  void offer(Device candidate, List<String> evidence) {
    for (Identity.Candidate earlier : candidates) {
      if (earlier.device().equals(candidate.id())) {
        return;
      }
    }
    candidates.add(new Identity.Candidate(candidate.id(), evidence));
  }

  /** Says what would tell the next few candidates from the first. */
  void adviseOnRivals() {
    for (Identity.Candidate rival :
        candidates.subList(Math.min(1, candidates.size()), Math.min(4, candidates.size()))) {
      advice.add(
          "To rule "
              + rival.device()
              + " in or out, capture "
              + DeviceCatalog.BUILT_IN.variants(rival.device()).get(0).sheet().proof()
              + ".");
    }
  }

  public List<Integer> channels() {
    List<Integer> channels = new ArrayList<>();
    for (PortLine line : port.lines().values()) {
      channels.add(line.channel());
    }
    return channels;
  }
}
