package fcpad.devices.bus.shift.find;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.PollSegmenter;
import fcpad.devices.model.Device;
import fcpad.devices.model.InputEdits;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.List;
import java.util.Set;

/** What to say about a shifted port's data line, whatever device drives it. */
final class ReplyNotes {
  private static final String NO_DATA =
      "the host polls, but no data line moves: an empty port, a stuck line or an untouched clone"
          + " pad";
  private static final String PRESS =
      "Capture again while pressing a button, with a probe on the data pin.";

  private ReplyNotes() {}

  static PortNotes of(Channels channels, ShiftWiring wiring, List<Device> devices) {
    Port port = wiring.port();
    long time = wiring.host().firstClock();
    PortNotes notes = PortNotes.NONE;
    for (Role role : port.serialLines()) {
      int channel = port.line(role).channel();
      if (!channels.moves(channel) && role == Role.DATA) {
        notes = notes.remark(NO_DATA).advise(PRESS);
      } else if (!channels.moves(channel)
          && !(channels.startsHigh(channel)
              && mayRest(devices, port, role, wiring.host().usualBits()))) {
        notes =
            notes
                .find(
                    Kind.STUCK_LINE,
                    time,
                    role,
                    "a reply",
                    "a line that is always " + (channels.startsHigh(channel) ? "high" : "low"),
                    "This device answers on more than one line: that one's wire or register is"
                        + " dead, or its probe is off.")
                .explain(List.of(Kind.STUCK_LINE, Kind.FIXED_BIT, Kind.UNREAD));
      }
    }
    Poll first =
        port.has(Role.DATA) && !port.has(Role.OUT1)
            ? new PollSegmenter(wiring.polled(), channels.recording()).next()
            : null;
    for (Device device : first == null ? List.<Device>of() : devices) {
      if (device instanceof ShiftDevice rowed
          && rowed.rows().size() > 1
          && device.isHardware()
          && rowed.serialLines().equals(Set.of(Role.DATA))
          && !rowed.rejects(0, requireNonNull(first)::sent)) {
        notes =
            notes.guess(
                List.of(device),
                "no row scan is seen, and with no row selected it answers as a pad does");
      }
    }
    Port.Clocking clocking = port.clocking();
    if (clocking.risesSlowly() && port.timed()) {
      notes =
          notes.find(
              Kind.SLOW_RISE,
              time,
              port.serialLines().get(0),
              "a rise as quick as the fall, " + Time.format(clocking.fallDelay()),
              "one of " + Time.format(clocking.riseDelay()),
              "The data line falls at once but rises slowly: its pull-up is too weak for the cable."
                  + " Try 2.2 to 4.7 kilohms.");
    }
    if (clocking.blind() > 0) {
      notes =
          notes.remark(
              "the first clock pulse comes too soon after the latch for the pad, which ignores it;"
                  + " it is not counted");
    }
    return notes;
  }

  /**
   * @param low the data line is known, and is always low
   * @param alone there is no other port, so this one was meant to be read
   * @param unrelated channels that move with no regard to the host
   */
  static PortNotes unanswered(
      Channels channels,
      HostHabits host,
      boolean low,
      boolean alone,
      List<Integer> unrelated,
      List<Device> devices) {
    long time = host.firstClock();
    if (low) {
      return PortNotes.NONE
          .remark(
              "the host polls, but data is stuck low: a stuck line, or an empty port with no"
                  + " pull-up; an untouched clone pad would be high")
          .advise(PRESS)
          .find(
              Kind.STUCK_LINE,
              time,
              Role.DATA,
              "a reply",
              "a line that is always low",
              "It is shorted to ground, or the port is empty or unpowered and has no pull-up. A"
                  + " console reads this as every button pressed.");
    } else if (alone
        && channels.moving().size() > 2
        && (host.losesPulses() || PartialPorts.isThinned(channels, host.clock()))) {
      return PartialPorts.thinned(channels, time);
    } else if (alone && unrelated.size() == 1) {
      String name = channels.name(unrelated.get(0));
      return PortNotes.NONE
          .remark(
              "the host polls, but no line follows its clock; "
                  + name
                  + " moves at random, so if that is the data line it is floating")
          .advise(PRESS)
          .find(
              Kind.STUCK_LINE,
              time,
              Role.DATA,
              "a reply",
              "no line that answers",
              "If "
                  + name
                  + " is the data line it is floating and picks up noise: the port is empty or the"
                  + " wire broken, and there is no pull-up.");
    }
    PortNotes notes = PortNotes.NONE.remark(NO_DATA).advise(PRESS);
    if (channels.flat().stream().anyMatch(channels::startsHigh)) {
      return notes.guess(
          devices.stream()
              .filter(device -> idlesHigh((ShiftDevice) device, host.usualBits()))
              .toList(),
          "untouched, it would leave the line high for all " + host.usualBits() + " clocks");
    }
    return alone
        ? notes.find(
            Kind.STUCK_LINE,
            time,
            Role.DATA,
            "a reply",
            "no line that answers",
            "The data line is stuck low, or is not probed.")
        : notes;
  }

  private static boolean idlesHigh(ShiftDevice device, long clocks) {
    return device.isHardware()
        && device.serialLines().stream().allMatch(line -> idlesHigh(device, line, clocks));
  }

  /** Whether a line stays high for so many clocks while nothing is pressed. */
  static boolean idlesHigh(ShiftDevice device, Role line, long clocks) {
    for (int bit = 0; bit <= clocks; bit++) {
      if (!device.register(line, 0).slot(bit).level(InputEdits.IDLE)) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayRest(List<Device> devices, Port port, Role line, long clocks) {
    return devices.stream()
        .map(ShiftDevice.class::cast)
        .anyMatch(
            device ->
                device.serialLines().equals(Set.copyOf(port.serialLines()))
                    && idlesHigh(device, line, clocks));
  }
}
