package fcpad.devices.identify;

import fcpad.devices.bus.PortNotes;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.List;

/** Says which of a device's lines are a guess: those that a likely suspect has elsewhere. */
final class PinGuesses {
  private PinGuesses() {}

  static PortNotes notes(Channels channels, Lineup lineup) {
    SuspectAccount lead = lineup.lead();
    Port port = lead.suspect().port();
    for (SuspectAccount rival : lineup.likely()) {
      Port other = rival.suspect().port();
      List<Role> moved =
          port.lines().keySet().stream()
              .filter(
                  role ->
                      other.has(role) && other.line(role).channel() != port.line(role).channel())
              .toList();
      if (rival.device().id().equals(lead.device().id()) && !moved.isEmpty()) {
        List<String> map =
            moved.stream()
                .map(role -> role.label() + "=" + channels.word(other.line(role).channel()))
                .toList();
        return PortNotes.NONE
            .remark(
                Phrases.list(moved.stream().map(Role::label).toList(), "and")
                    + " are a guess, and so are the names of the buttons that rest on them (the"
                    + " other way round is --map "
                    + String.join(",", map)
                    + ")")
            .advise("To settle which line is which, capture " + lead.device().wiringProof() + ".");
      }
    }
    return PortNotes.NONE;
  }
}
