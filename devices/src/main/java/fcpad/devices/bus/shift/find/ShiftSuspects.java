package fcpad.devices.bus.shift.find;

import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.Undersampling;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;

/** The devices that could be on a shifted port, each with how well its host and lines suit it. */
final class ShiftSuspects {
  // In bits.

  /** Only the SNES has its auto-read, and other consoles' devices need an adapter to meet it. */
  private static final double WRONG_CONSOLE = 6;

  /** Hosts read port 1 first nearly always; but a lone port could be either. */
  private static final double WRONG_SIDE = 4;

  private static final double LONE_SECOND_SIDE = 1;

  /** A game for four players reads the adapter's signature, to know that it is there. */
  private static final double ADAPTER_UNSEEN = 5;

  /** An adapter for two NES ports has nowhere to plug in on a Famicom. */
  private static final double ADAPTER_ON_A_FAMICOM = 3;

  /** Two more lines that are set for every poll are there to select rows. */
  private static final double ROWS_SCANNED = -8;

  /** And a reply that follows them explains them as fully as a clock explains a data line. */
  private static final double ROWS_OBEYED = -24;

  /** People clip probes on in order of pins, and programs count through rows. */
  private static final double ROWS_OUT_OF_ORDER = 1;

  /** Little else comes in bursts at the pitch of a voice; and only one device has a microphone. */
  private static final double MICROPHONE = -10;

  private static final double NAMED_MICROPHONE = -12;

  /** Any slow line could be a fire button, but one who probes a knob probes its button too. */
  private static final double FIRE_BUTTON = -3;

  private static final double LATE_LOADS = -6;
  private static final double NO_LATE_LOADS = 10;

  /** For the fault that the wire itself points to. */
  private static final double FAULT_SEEN = 2;

  private final Channels channels;
  private final ShiftWiring wiring;
  private final Port port;
  private final RowScanResponse rows;

  /** The serial lines, as {@code --invert} takes them. */
  private final String serialWords;

  private final List<Suspect> suspects = new ArrayList<>();

  private ShiftSuspects(Channels channels, ShiftWiring wiring) {
    this.channels = channels;
    this.wiring = wiring;
    port = wiring.port();
    rows = new RowScanResponse(wiring.polled(), channels);
    serialWords =
        String.join(
            ",",
            port.serialLines().stream()
                .map(line -> channels.word(port.line(line).channel()))
                .toList());
  }

  static List<Suspect> of(Channels channels, ShiftWiring wiring, List<Device> devices) {
    ShiftSuspects all = new ShiftSuspects(channels, wiring);
    for (Device device : devices) {
      ShiftDevice shifted = (ShiftDevice) device;
      boolean sideAllowed =
          device.side() == 0 || device.side() == all.port.number() || !wiring.numberKnown();
      if (all.port.hasAll(device.needs())
          && shifted.serialLines().containsAll(all.port.serialLines())
          && sideAllowed) {
        all.add(shifted);
      }
    }
    return all.suspects;
  }

  private void add(ShiftDevice device) {
    Port own = port.only(device.uses());
    own = wiring.alone() && device.side() > 0 ? own.numbered(device.side()) : own;
    List<String> evidence = new ArrayList<>();
    double cost = host(device, evidence) + rows(device, evidence) + otherLines(device, evidence);
    PortNotes notes = notes(device);
    if (device.uses().contains(Role.OUT1)
        && port.has(Role.OUT2)
        && !port.line(Role.OUT1).named()
        && !port.line(Role.OUT2).named()) {
      suspects.add(
          new Suspect(
              device,
              own,
              cost + (rows.countsSwapped() ? ROWS_OUT_OF_ORDER : 0),
              evidence,
              null,
              notes));
      suspects.add(
          new Suspect(
              device,
              port.swapped(Role.OUT1, Role.OUT2).only(device.uses()),
              cost + (rows.countsSwapped() ? 0 : ROWS_OUT_OF_ORDER),
              evidence,
              null,
              notes));
      return;
    }
    suspects.add(new Suspect(device, own, cost, evidence, null, notes));
    for (Distortion distortion :
        device.isHardware() && device.loadsAtStrobe() ? Distortion.values() : new Distortion[0]) {
      addDistorted(device, own, cost, evidence, distortion);
    }
  }

  private void addDistorted(
      ShiftDevice device, Port own, double cost, List<String> evidence, Distortion distortion) {
    ClockResponse response = wiring.responses().get(0);
    // A value's digits fit nearly any shift.
    boolean shifts =
        distortion == Distortion.FIRST_BIT_LOST || distortion == Distortion.FIRST_BIT_LATE;
    if ((shifts && !device.sheet().values().isEmpty())
        || (distortion == Distortion.UNCLOCKED) != response.onlyLoads()) {
      return;
    }
    boolean seen =
        (distortion == Distortion.FIRST_BIT_LOST && response.shiftsAtStrobeFall())
            || (distortion == Distortion.INVERTED && wiring.latchInverted());
    List<Role> serial = port.serialLines();
    Port decoded = own;
    for (Role line : distortion == Distortion.INVERTED ? serial : List.<Role>of()) {
      decoded = decoded.with(line, own.line(line).flipped());
    }
    suspects.add(
        new Suspect(
            device,
            decoded,
            cost + (seen ? FAULT_SEEN : distortion.rarity),
            evidence,
            distortion,
            distortion.notes(wiring.host().firstClock(), serial.get(0), serialWords)));
  }

  private double host(ShiftDevice device, List<String> evidence) {
    long bits = wiring.host().usualBits() / (port.has(Role.IOBIT) ? 2 : 1);
    evidence.add(
        bits < device.length()
            ? "the host reads only " + bits + " of its " + device.length() + " bits"
            : "the host gives " + bits + " clocks for its " + device.length() + " bits");
    if (!device.variant().isEmpty() && (bits >= device.length() || device.side() > 0)) {
      evidence.add("it would be " + (device.side() > 0 ? "" : "the variant: ") + device.variant());
    }
    double cost = 0;
    if (wiring.host().autoReads()) {
      evidence.add("the host has the timing of the SNES's auto-read");
      cost += device.sheet().host().equals("snes") ? 0 : WRONG_CONSOLE;
    }
    if (device.side() > 0 && bits + 4 < device.length()) {
      cost += ADAPTER_UNSEEN;
    }
    if (device.side() > 0 && wiring.host().isGated() && !device.sheet().host().equals("famicom")) {
      cost += ADAPTER_ON_A_FAMICOM;
    }
    if (device.side() > 0 && device.side() != port.number()) {
      cost += wiring.alone() ? LONE_SECOND_SIDE : WRONG_SIDE;
    }
    return cost;
  }

  private double rows(ShiftDevice device, List<String> evidence) {
    if (!port.has(Role.OUT1)) {
      return 0;
    } else if (rows.changesReply()) {
      evidence.add("the reply depends on OUT1 and OUT2");
      return device.uses().contains(Role.OUT1) ? ROWS_OBEYED : Suspect.RULED_OUT;
    } else if (!device.uses().contains(Role.OUT1)) {
      return 0;
    }
    evidence.add("the reply never depends on the row: a row scan shows only what the game expects");
    // Named lines that stand still say nothing, and the chooser credits their names.
    return !rows.isScanned() || !wiring.last() ? -2 * ROWS_SCANNED : ROWS_SCANNED;
  }

  private double otherLines(ShiftDevice device, List<String> evidence) {
    double cost = 0;
    if (device.uses().contains(Role.MIC) && port.has(Role.MIC)) {
      evidence.add("a line is named for its microphone, or moves like one");
      cost += port.line(Role.MIC).named() ? NAMED_MICROPHONE : MICROPHONE;
    }
    if (device.uses().contains(Role.FIRE)) {
      cost += port.has(Role.FIRE) ? FIRE_BUTTON : device.isHardware() ? 0 : -FIRE_BUTTON;
    }
    if (device.uses().contains(Role.IOBIT) && port.has(Role.IOBIT)) {
      evidence.add("a line switches to other pads in the middle of each poll");
      cost += ROWS_SCANNED;
    } else if (device.uses().contains(Role.IOBIT) && wiring.host().usualBits() <= device.length()) {
      cost += 2 * ADAPTER_UNSEEN;
    }
    if (!device.loadsAtStrobe()) {
      boolean late = wiring.responses().get(0).loadsLate();
      evidence.add(
          late
              ? "the line reloads milliseconds after the latch, as a conversion ends"
              : "the line is never seen to reload after a conversion");
      cost += late ? LATE_LOADS : wiring.responses().get(0).neverLoadsLate() ? NO_LATE_LOADS : 0;
    }
    return cost;
  }

  private PortNotes notes(ShiftDevice device) {
    PortNotes notes = PortNotes.NONE;
    if (!device.lookAlikeLines().isEmpty()
        && device.lookAlikeLines().stream()
            .noneMatch(line -> channels.says(port.line(line).channel(), line))) {
      notes = notes.guessPins(device.lookAlikeLines());
    }
    if (!port.has(Role.OUT1)
        && port.timed()
        && rows.goesRound()
        && device.rows().size() == 1
        && device.sheet().values().isEmpty()) {
      notes =
          notes.find(
              Kind.UNREAD,
              wiring.host().firstClock(),
              null,
              "the same reply to polls close together",
              "a few replies in turn",
              "No finger is so quick: this may be a device with rows, such as a mahjong controller."
                  + " If so, capture OUT1 and OUT2 too.");
    }
    if (device.uses().contains(Role.FIRE) && !port.has(Role.FIRE)) {
      notes =
          notes.remark(
              "no one line moves like its fire button, so Fire is never reported (--map"
                  + " fire=CHANNEL names it)");
    }
    if (wiring.host().losesPulses()
        || (wiring.host().singleSamples() && channels.recording().header().rate() > 0)) {
      notes =
          notes.plus(
              Undersampling.notes(
                  channels,
                  wiring.host().firstClock(),
                  Role.CLOCK,
                  device.sheet().leastRate(),
                  wiring.host().losesPulses()
                      ? "Pulses are being lost between samples, so polls that miss one are left"
                          + " blank"
                      : "Pulses could be lost between samples"));
    }
    return notes;
  }
}
