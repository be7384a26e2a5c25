package fcpad.devices.bus.select.find;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.Undersampling;
import fcpad.devices.bus.Wiring;
import fcpad.devices.bus.select.Levels;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Makes a proposal of a fit, with what the user should know about its lines. */
final class SelectProposals {
  /** Sega's pad takes 83 ns, and clones that mods accept take up to 250. */
  private static final long PROMPT = 300 * NS;

  /** A driven line rises within this factor of its fall time, and a microsecond. */
  private static final int RISE_RATIO = 3;

  /** Shorter than anyone can work a power switch. */
  private static final long STILL_POWERED = 30 * MS;

  /** In bits. */
  private static final double OTHER_SELECT = 16;

  private final Channels channels;
  private final PortFit fit;
  private final SelectDevice device;
  private final PageTable table;

  SelectProposals(Channels channels, PortFit fit) {
    this.channels = channels;
    this.fit = fit;
    device = fit.best().device();
    table = device.table();
  }

  /** For a device that the user asks for, on named lines whose selects never move. */
  static List<Proposal> unscanned(Channels channels, DeviceFamily family) {
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    for (Role role : family.table().roles()) {
      for (int channel : channels.named(role)) {
        lines.putIfAbsent(role, GlitchLimits.raw(channels, channel, role));
      }
    }
    Port port = channels.port(1, lines);
    SelectDevice device =
        family.devices().stream()
            .filter(each -> channels.isAskedFor(each.id()))
            .findFirst()
            .orElseThrow();
    if (!device.isHardware()
        || 2 * family.namedData(channels) < family.data().size()
        || family.selects().stream()
            .anyMatch(role -> port.has(role) && channels.moves(port.line(role).channel()))) {
      return List.of();
    }
    String selects = device.selectNames();
    PortNotes notes =
        PortNotes.NONE
            .guess(List.of(device), "its lines are named")
            .remark(selects + " never moves, or no channel is named for it, so nothing is scanned")
            .find(
                Kind.STUCK_LINE,
                channels.recording().start(),
                family.selects().get(0),
                "pulses",
                "none",
                "With " + selects + " still, " + device.id() + " shows only one of its pages.");
    return List.of(Proposal.undecodable(Wiring.of(port, 0, false), notes));
  }

  Proposal propose(int number, List<SelectDevice> guests) {
    Port port = withIdleLines().numbered(number);
    boolean numbered =
        port.lines().values().stream().anyMatch(line -> channels.port(line.channel()) > 0);
    Wiring wiring = new Wiring(port, fit.cost(), Map.of(), numbered, isLowOnlyWhenOff());
    PortNotes notes = inversion().plus(undersampling()).plus(slowness()).plus(missing());
    for (List<Role> group : fit.guessed()) {
      notes = notes.guessPins(group);
    }
    if (fit.responses().isEmpty() || isEmptyPort()) {
      return Proposal.undecodable(wiring, unanswered(notes));
    }
    if (fit.best().heard() == 0 && fit.best().silent() > 0) {
      notes = notes.remark(silence());
    }
    List<Suspect> suspects = new ArrayList<>();
    for (SelectDevice each : Lists.join(fit.devices(), guests)) {
      List<String> evidence = new ArrayList<>(List.of(evidence()));
      if (!each.variant().isEmpty()) {
        evidence.add("it would be the variant: " + each.variant());
      }
      Suspect suspect = Suspect.of(each, port, leavesOutASelect(each) ? OTHER_SELECT : 0, evidence);
      suspects.add(
          each.isHardware()
              ? suspect
              : suspect.with(PortNotes.NONE.remark("this is the variant with " + each.variant())));
    }
    return new Proposal(wiring, suspects, part -> new ScanReadings(suspects, part), notes);
  }

  /** Whether the host also works an output that only other expansion devices heed. */
  private boolean leavesOutASelect(SelectDevice suspect) {
    return fit.port().has(Role.OUT1)
        && !suspect.table().selects().contains(Role.OUT2)
        && channels.named(Role.OUT2).stream().anyMatch(channels::moves);
  }

  private Port withIdleLines() {
    Port port = fit.port();
    for (Role role : device.idleLines()) {
      for (int channel : channels.named(role)) {
        if (!port.has(role) && (channels.isMapped(channel) || !channels.moves(channel))) {
          port = port.with(role, GlitchLimits.raw(channels, channel, role));
        }
      }
    }
    return port;
  }

  private String evidence() {
    long answering = fit.responses().stream().filter(LineResponse::answers).count();
    return device.selectNames()
        + (table.selects().size() == 1 ? " pulses" : " scan")
        + ", and "
        + (answering == 0 ? "no line" : Phrases.count(answering, "line"))
        + (answering > 1 ? " follow" : " follows");
  }

  private boolean isEmptyPort() {
    return fit.best().heard() == 0
        && fit.responses().stream()
            .allMatch(
                line -> !channels.moves(line.channel()) && channels.startsHigh(line.channel()));
  }

  private String silence() {
    return "nothing answers " + device.selectNames() + ": " + device.silenceCause();
  }

  private PortNotes unanswered(PortNotes notes) {
    PortNotes guessed = notes.guess(List.copyOf(fit.devices()), "the host scans for it");
    if (fit.responses().isEmpty()) {
      return guessed
          .remark("the host scans for " + device.id() + ", but no channel has its data lines")
          .advise("Probe those too; fcpad devices " + device.id() + " lists them.");
    }
    return guessed
        .remark(silence())
        .find(
            Kind.NO_RESPONSE,
            channels.recording().start(),
            null,
            "data that follows " + device.selectNames(),
            "every line high throughout",
            "Nothing answers: " + device.silenceCause() + ".");
  }

  /** Whether a console that is on always has some line high. */
  private boolean isLowOnlyWhenOff() {
    int[] lines = fit.best().picked().stream().mapToInt(Integer::intValue).toArray();
    int lows = 0;
    List<Phase> phases = fit.sample().phases();
    for (Phase phase : phases) {
      boolean allLow = phase.selects() == 0 && phase.picking(lines).endLevels() == 0;
      lows += allLow && phase.length() > MS && phase.length() < STILL_POWERED ? 1 : 0;
    }
    Page rest = table.page(0, Levels.of(table.routine().rest()).high());
    boolean restsHigh = table.routine().rest().contains("H") || (rest != null && rest.idle() != 0);
    return fit.port().hasAll(table.roles()) && restsHigh && lows <= 2;
  }

  private PortNotes missing() {
    List<String> missing =
        table.data().stream().filter(role -> !fit.port().has(role)).map(Role::label).toList();
    return missing.isEmpty() || fit.responses().isEmpty()
        ? PortNotes.NONE
        : PortNotes.NONE.remark(
            "no channel was found for "
                + Phrases.list(missing, "or")
                + ", so what "
                + (missing.size() > 1 ? "they carry" : "it carries")
                + " is not reported");
  }

  private PortNotes inversion() {
    Role role = fit.inverted();
    if (role == null) {
      return PortNotes.NONE;
    }
    String option = "--invert " + channels.word(fit.port().line(role).channel());
    return PortNotes.NONE
        .remark(role.name() + " is upside down, and is read the right way up (" + option + ")")
        .find(
            Kind.FIXED_BIT,
            channels.recording().start(),
            role,
            "the levels that the device answers",
            "the opposite",
            role.name()
                + " is inverted, as behind an inverting buffer, and is decoded the right way up; if"
                + " that is meant, give "
                + option
                + ".");
  }

  private PortNotes undersampling() {
    for (Role role : table.selects()) {
      PortLine line = fit.port().lines().get(role);
      // A rate inferred from the edges may be just the host's own rhythm.
      if (line == null || channels.recording().header().rate() == 0 || !isReadOn(role)) {
        continue;
      }
      PulseCensus census = channels.census(line.channel());
      long pulse = Math.min(census.lows().median(), census.highs().median());
      if (pulse > 0
          && line.shortestLow() < channels.sample()
          && pulse <= channels.sample() * 5 / 4) {
        return Undersampling.notes(
                channels,
                census.firstEdge(),
                role,
                device.sheet().leastRate(),
                "Phases are too short to pair with their data")
            .explain(
                List.of(
                    Kind.FIXED_BIT, Kind.LATE_DATA, Kind.SHORT_POLL, Kind.NO_RESPONSE, Kind.UNREAD))
            .remark(role.name() + "'s pulses last only a sample, so the frames cannot be trusted");
      }
    }
    return PortNotes.NONE;
  }

  /** Whether the host reads pages at both levels of a line, as against just pulsing it. */
  private boolean isReadOn(Role select) {
    Levels opening = table.routine().opening();
    return table.selects().size() == 1
        || opening == null
        || !Levels.has(opening.lines(), table.selects().indexOf(select));
  }

  private PortNotes slowness() {
    PortNotes notes = PortNotes.NONE;
    long slowest = 0;
    for (LineResponse line : channels.timed() ? fit.responses() : List.<LineResponse>of()) {
      long fall = line.falls().median();
      long rise = line.rises().median();
      if (line.answers() && line.falls().count() > 0) {
        slowest = Math.max(slowest, fall);
        if (notes.findings().isEmpty() && rise > RISE_RATIO * fall + US + channels.sample()) {
          notes = slowRise(line, rise, fall);
        }
      }
    }
    if (table.routine().patience() > 0 && slowest - channels.sample() > PROMPT) {
      notes =
          notes.remark(
              "data follows "
                  + device.selectNames()
                  + " after "
                  + Time.format(slowest)
                  + ", against under 100 ns from a plain multiplexer: too slow for some mods and"
                  + " adapters");
    }
    return notes;
  }

  private PortNotes slowRise(LineResponse line, long rise, long fall) {
    for (Role role : table.data()) {
      if (line.line().equals(fit.port().lines().get(role)) && role != table.acknowledge()) {
        return PortNotes.NONE.find(
            Kind.SLOW_RISE,
            channels.recording().start(),
            role,
            "a rise about as quick as the fall, " + Time.format(fall),
            "one after " + Time.format(rise),
            "The pull-up is weak or missing, or the cable is long; a host that reads sooner takes"
                + " the line for low.");
      }
    }
    return PortNotes.NONE;
  }
}
