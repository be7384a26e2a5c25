package fcpad.devices.atari;

import fcpad.devices.bus.PortFinder;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.RoleAssignment;
import fcpad.devices.bus.Wiring;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.List;

/** Finds bare switches on a DE-9. */
final class StickFinder {
  static final PortFinder FINDER = (channels, devices) -> new StickFinder(channels, devices).find();

  /** In bits. Any push buttons look the same, so this says little. */
  private static final double SWITCHES = -2;

  private static final List<Role> PAD =
      List.of(Role.PIN1, Role.PIN2, Role.PIN3, Role.PIN4, Role.PIN6, Role.PIN9);

  private final Channels channels;
  private final List<Device> devices;

  private StickFinder(Channels channels, List<Device> devices) {
    this.channels = channels;
    this.devices = devices;
  }

  private List<Proposal> find() {
    RoleAssignment roster = new RoleAssignment(channels, Role.DE9);
    boolean atari = channels.isAskedFor(Joystick.ATARI.get(0).id());
    boolean sms = channels.isAskedFor(Joystick.SMS.get(0).id());
    boolean told = atari || sms || roster.isTold();
    if (!told && channels.moving().size() > PAD.size()) {
      return List.of();
    }
    List<Integer> unnamed =
        roster.spare().stream().filter(channel -> LineShapes.isSwitch(channels, channel)).toList();
    boolean recognised =
        unnamed.size() == channels.moving().size()
            && unnamed.size() >= 2
            && unnamed.stream().allMatch(this::isPressed);
    if ((!told && !recognised) || (roster.size() == 0 && unnamed.isEmpty())) {
      return List.of();
    }
    List<Role> pins =
        atari || (!roster.has(Role.PIN9) && roster.missing(PAD).size() > 1 && roster.size() >= 4)
            ? PAD.subList(0, 5)
            : PAD;
    boolean fiveNamed = roster.missing(PAD).equals(List.of(Role.PIN9)) && !sms;
    if (!fiveNamed && !roster.complete(pins, unnamed)) {
      roster.guess(PAD, roster.withIdle(unnamed, roster.missing(pins).size()));
    }
    Port port =
        roster.port((channel, role) -> GlitchLimits.contact(channels, channel, role)).only(PAD);
    boolean second =
        port.has(Role.PIN9) && port.line(Role.PIN9).open(channels.recording()).next() != Edges.NONE;
    String seen =
        "the lines are bare switches, and pin 9 is "
            + (second ? "pressed too" : "not seen pressed");
    List<Device> fitting =
        devices.stream()
            .filter(device -> atari || !second || device.needs().contains(Role.PIN9))
            .toList();
    return List.of(
        RoleAssignment.offer(
            Wiring.of(port, SWITCHES, port.hasAll(PAD.subList(0, 4))),
            fitting,
            seen,
            roster.guesses()));
  }

  private boolean isPressed(int channel) {
    return channels.census(channel).lows().count() > 0 && channels.census(channel).firstLevel();
  }
}
