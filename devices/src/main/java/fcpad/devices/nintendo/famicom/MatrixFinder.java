package fcpad.devices.nintendo.famicom;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.bus.PortFinder;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.RoleAssignment;
import fcpad.devices.bus.Wiring;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.Collections;
import java.util.List;

/** Finds the Famicom's keyboard and mat, which page four data lines with all three outputs. */
final class MatrixFinder {

  static final PortFinder FINDER =
      (channels, devices) -> new MatrixFinder(channels, devices).find();

  /** In bits: three lines that scan rows at the rate of the video. */
  private static final double SCANNED = -24;

  private static final List<Role> DATA = List.of(Role.D1, Role.D2, Role.D3, Role.D4);
  private static final List<Role> ROLES = Lists.join(Connectors.MATRIX_SELECTS, DATA);

  private final Channels channels;
  private final RoleAssignment roster;

  private final List<Device> devices;

  private MatrixFinder(Channels channels, List<Device> devices) {
    this.channels = channels;
    this.devices = devices;
    roster = new RoleAssignment(channels, ROLES);
  }

  private List<Proposal> find() {
    boolean asked = devices.stream().anyMatch(device -> channels.isAskedFor(device.id()));
    boolean keyboard = findKeyboard();
    boolean mat = !keyboard && isMat();
    boolean named =
        roster.missing(DATA).size() <= 2 && roster.has(Role.D2) && roster.has(Role.OUT1);
    if (!keyboard && !mat && !named && !(asked && roster.has(Role.OUT1))) {
      return List.of();
    }
    String seen =
        keyboard
            ? "a line toggles nine or ten times after each reset pulse"
            : mat ? "three lines go low in turn" : "its lines are named";
    double cost = keyboard || mat ? SCANNED : 0;
    List<Integer> rest =
        roster.spare().stream().filter(channel -> !mat || !isRow(channel)).toList();
    boolean selects =
        roster.has(Role.LATCH)
            && roster.has(Role.OUT1)
            && (!mat
                || roster.complete(
                    Connectors.MATRIX_SELECTS,
                    roster.spare().stream().filter(this::isRow).toList()));
    if (!selects || !roster.complete(DATA, rest)) {
      return List.of(
          roster.unmapped(
              keyboard ? FamilyKeyboard.VARIANTS : mat ? FamilyTrainer.VARIANTS : devices,
              seen,
              ROLES,
              cost,
              PortNotes.NONE));
    }
    Port port =
        roster.port(
            (channel, role) ->
                DATA.contains(role)
                    ? GlitchLimits.data(channels, channel, role, 8 * US)
                    : GlitchLimits.select(channels, channel, role));
    return List.of(
        RoleAssignment.offer(Wiring.of(port, cost, false), devices, seen, PortNotes.NONE));
  }

  /** OUT1 looks like a clock that rests low, but with even halves of tens of microseconds. */
  private boolean findKeyboard() {
    List<Integer> halves = choices(Role.OUT1);
    for (int latch : choices(Role.LATCH)) {
      for (int half : halves) {
        double ratio =
            (double) channels.recording().edgeCount(half)
                / (double) channels.recording().edgeCount(latch);
        if (latch != half && ratio >= 4 && ratio <= 20 && isKeyboardScan(latch, half)) {
          roster.give(Role.LATCH, latch);
          roster.give(Role.OUT1, half);
          findEnable(latch);
          return true;
        }
      }
    }
    return false;
  }

  private List<Integer> choices(Role role) {
    return roster.has(role) ? List.of(roster.channel(role)) : roster.spare();
  }

  private boolean isKeyboardScan(int latch, int half) {
    PulseCensus census = channels.census(half);
    long low = census.lows().median();
    long high = census.highs().median();
    boolean even =
        low < 3 * high && high < 3 * low && (!channels.timed() || (low > 10 * US && low < MS));
    boolean told = channels.says(half, Role.OUT1);
    if (!even
        || !(told || census.periods().greatest() > 4 * (low + high))
        || !channels.census(latch).rests(false)) {
      return false;
    }
    Quantiles toggles = new Quantiles();
    Cadence cadence = new Cadence();
    Edges line = channels.recording().edges(half);
    Edges reset = GlitchLimits.latch(channels, latch).open(channels.recording());
    for (; reset.next() != Edges.NONE && cadence.count() < 120; reset.step()) {
      int edges = 0;
      for (; line.next() < reset.next(); line.step()) {
        edges++;
      }
      if (edges > 2) {
        toggles.add((edges + 1) / 2);
        cadence.add(reset.next());
      }
    }
    long usual = toggles.median();
    boolean regular =
        cadence.frame() > 0 && 4 * toggles.countBetween(usual, usual) >= 3 * toggles.count();
    return usual >= 9 && usual <= 11 && (told || regular);
  }

  /** OUT2 rises with the reset and outlasts the scan; the data lines do the opposite. */
  private void findEnable(int latch) {
    long scan = 8 * channels.census(roster.channel(Role.OUT1)).periods().median();
    for (int channel : roster.has(Role.OUT2) ? List.<Integer>of() : roster.spare()) {
      CleanEdges reset = GlitchLimits.latch(channels, latch).open(channels.recording());
      CleanEdges line = GlitchLimits.raw(channels, channel, Role.OUT2).open(channels.recording());
      boolean enables = true;
      int risen = 0;
      int resets = 0;
      for (; resets < 100 && reset.next() != Edges.NONE; reset.step()) {
        if (reset.high()) {
          enables &= line.advanceTo(reset.next()) && line.next() - reset.next() > scan;
          risen += line.last() > reset.next() - 100 * US ? 1 : 0;
          resets++;
        }
      }
      if (enables && 2 * risen > resets) {
        roster.give(Role.OUT2, channel);
        return;
      }
    }
  }

  private boolean isRow(int channel) {
    PulseCensus census = channels.census(channel);
    boolean data = !Collections.disjoint(channels.roles(channel), DATA);
    return !data
        && census.followsVideo()
        && census.lows().least() > 20 * US
        && channels.recording().edgeCount(channel) >= mostEdges() - 3;
  }

  private long mostEdges() {
    return channels.moving().stream()
        .filter(channel -> channels.census(channel).followsVideo())
        .mapToLong(channels.recording()::edgeCount)
        .max()
        .orElse(0);
  }

  /** Three lines, each low once a frame, and never two together. */
  private boolean isMat() {
    List<Integer> rows =
        channels.timed() && channels.moving().size() <= 16
            ? channels.moving().stream().filter(this::isRow).toList()
            : List.of();
    for (int first = 0; first < rows.size(); first++) {
      for (int second = first + 1; second < rows.size(); second++) {
        for (int third = second + 1; third < rows.size(); third++) {
          if (takeTurns(rows.get(first), rows.get(second))
              && takeTurns(rows.get(first), rows.get(third))
              && takeTurns(rows.get(second), rows.get(third))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean takeTurns(int one, int other) {
    CleanEdges first = GlitchLimits.raw(channels, one, Role.OUT1).open(channels.recording());
    CleanEdges second = GlitchLimits.raw(channels, other, Role.OUT2).open(channels.recording());
    for (int edge = 0; edge < 100 && first.next() != Edges.NONE; edge++, first.step()) {
      if (!first.high()
          && edge > 0
          && (!second.advanceTo(first.last() + 10 * US)
              || second.next() < first.next() - 10 * US)) {
        return false;
      }
    }
    return true;
  }
}
