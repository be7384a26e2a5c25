package fcpad.devices.bus;

import fcpad.devices.Finding;
import fcpad.devices.Identity;
import fcpad.devices.Kind;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to tell the user about a port.
 *
 * @param remarks what they must know to trust the frames, or why there are none
 * @param advice what would settle an open question
 * @param findings faults of the whole capture, said once
 * @param explained the kinds of finding in single frames that those faults account for
 * @param guesses the devices that a port which cannot be decoded may have
 * @param openPins groups of roles whose channels the waveform does not tell apart
 */
public record PortNotes(
    List<String> remarks,
    List<String> advice,
    List<Finding> findings,
    List<Kind> explained,
    List<Identity.Candidate> guesses,
    List<List<Role>> openPins) {
  public static final PortNotes NONE =
      new PortNotes(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  public PortNotes remark(String remark) {
    return plus(
        new PortNotes(List.of(remark), List.of(), List.of(), List.of(), List.of(), List.of()));
  }

  public PortNotes advise(String step) {
    return plus(
        new PortNotes(List.of(), List.of(step), List.of(), List.of(), List.of(), List.of()));
  }

  /** The finding is given its port's number once that is settled. */
  public PortNotes find(
      Kind kind, long time, @Nullable Role role, String expected, String seen, String cause) {
    Finding.Detail detail =
        new Finding.Detail(role == null ? null : role.label(), null, expected, seen, cause);
    return plus(
        new PortNotes(
            List.of(),
            List.of(),
            List.of(new Finding(kind, time, 0, 1, detail)),
            List.of(),
            List.of(),
            List.of()));
  }

  /** Says why the device may be another, and keeps diff from saying OK. */
  public PortNotes doubt(long time, String why, String step) {
    return remark(why)
        .find(
            Kind.UNREAD,
            time,
            null,
            "one device that explains the lines",
            "room for doubt",
            "The capture cannot tell: " + why + ". " + step);
  }

  public PortNotes explain(Collection<Kind> kinds) {
    return plus(
        new PortNotes(List.of(), List.of(), List.of(), List.copyOf(kinds), List.of(), List.of()));
  }

  public PortNotes guess(List<Device> devices, String evidence) {
    return guessIds(devices.stream().map(Device::id).toList(), evidence);
  }

  public PortNotes guessIds(List<String> ids, String evidence) {
    Map<String, Identity.Candidate> byId = new LinkedHashMap<>();
    for (String id : ids) {
      byId.putIfAbsent(id, new Identity.Candidate(id, List.of(evidence)));
    }
    return plus(
        new PortNotes(
            List.of(), List.of(), List.of(), List.of(), List.copyOf(byId.values()), List.of()));
  }

  /**
   * Says that the channels in these roles could be in any order; a role with no channel may be
   * among them. The port keeps the order that it has unless another needs fewer faults or gives the
   * user's presses, and whatever rests on it is marked as a guess.
   */
  public PortNotes guessPins(List<Role> roles) {
    return withOpenPins(Lists.join(openPins, List.of(roles)));
  }

  public PortNotes withOpenPins(List<List<Role>> groups) {
    return new PortNotes(remarks, advice, findings, explained, guesses, groups);
  }

  public PortNotes plus(PortNotes more) {
    return new PortNotes(
        Lists.join(remarks, more.remarks),
        Lists.join(advice, more.advice),
        Lists.join(findings, more.findings),
        Lists.join(explained, more.explained),
        Lists.join(guesses, more.guesses),
        Lists.join(openPins, more.openPins));
  }
}
