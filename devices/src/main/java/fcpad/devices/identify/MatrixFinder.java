package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.nintendo.famicom.FamilyKeyboard;
import fcpad.devices.nintendo.famicom.FamilyTrainer;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the Famicom's keyboard and mat, which page four data lines with all three outputs. */
final class MatrixFinder {
  private static final List<Device> DEVICES =
      Lists.join(FamilyKeyboard.VARIANTS, FamilyTrainer.VARIANTS);
  private static final List<Role> DATA = List.of(Role.D1, Role.D2, Role.D3, Role.D4);
  private static final List<Role> ROLES = Lists.join(Connectors.MATRIX_SELECTS, DATA);

  private final Channels probes;
  private final RoleAssignment roster;

  private MatrixFinder(Channels probes) {
    this.probes = probes;
    roster = new RoleAssignment(probes, ROLES);
  }

  static @Nullable Attachment find(Channels probes) {
    boolean clocked =
        probes.named(Role.CLOCK).stream().anyMatch(probes::moves)
            && probes.named(Role.D2).isEmpty();
    boolean forced = DEVICES.stream().anyMatch(AskedDevices.forced(probes, Device.class)::contains);
    return forced
            || (!clocked
                && DEVICES.stream().anyMatch(device -> AskedDevices.allows(probes, device)))
        ? new MatrixFinder(probes).find(forced)
        : null;
  }

  private @Nullable Attachment find(boolean forced) {
    boolean keyboard = findKeyboard();
    boolean mat = !keyboard && isMat();
    boolean named =
        roster.missing(DATA).size() <= 2 && roster.has(Role.D2) && roster.has(Role.OUT1);
    if (!keyboard && !mat && !named && !forced) {
      return null;
    }
    String seen =
        keyboard
            ? "a line toggles nine or ten times after each reset pulse"
            : mat ? "three lines go low in turn" : "its lines are named";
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
      return roster.unmapped(suspects(keyboard, mat), seen, ROLES);
    }
    Port port =
        roster.port(
            (channel, role) ->
                DATA.contains(role)
                    ? GlitchLimits.data(probes, channel, role, 8 * US)
                    : GlitchLimits.select(probes, channel, role));
    return FrameRanking.rank(probes, port, DEVICES, seen);
  }

  private List<Device> suspects(boolean keyboard, boolean mat) {
    if (keyboard || mat) {
      return keyboard ? FamilyKeyboard.VARIANTS : FamilyTrainer.VARIANTS;
    }
    return AskedDevices.forced(probes, Device.class).isEmpty()
        ? DEVICES
        : AskedDevices.forced(probes, Device.class);
  }

  /** OUT1 looks like a clock that rests low, but with even halves of tens of microseconds. */
  private boolean findKeyboard() {
    List<Integer> halves = choices(Role.OUT1);
    for (int latch : choices(Role.LATCH)) {
      for (int half : halves) {
        double ratio =
            (double) probes.recording().edgeCount(half)
                / (double) probes.recording().edgeCount(latch);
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
    HostHabits host = new HostHabits(probes, GlitchLimits.latch(probes, latch), half);
    PulseCensus census = probes.census(half);
    long low = census.lows().median();
    long high = census.highs().median();
    boolean even =
        low < 3 * high && high < 3 * low && (!probes.timed() || (low > 10 * US && low < MS));
    boolean told = probes.says(half, Role.OUT1);
    boolean pauses = told || census.periods().greatest() > 4 * (low + high);
    if (!even
        || !pauses
        || host.usualBits() < 9
        || host.usualBits() > 11
        || !probes.census(latch).rests(false)
        || !(told || (host.followsVideo() && host.repeats()))) {
      return false;
    }
    // A pad on a slow host's clock answers only its rising edge, and is not low for most of a scan.
    List<Integer> followers =
        roster.spare().stream()
            .filter(
                channel ->
                    channel != latch
                        && channel != half
                        && new ClockResponse(probes, host, channel).isPrompt())
            .toList();
    return told
        || followers.size() != 1
        || probes.census(followers.get(0)).highs().median() < 3 * high / 2;
  }

  /** OUT2 rises with the reset and outlasts the scan; the data lines do the opposite. */
  private void findEnable(int latch) {
    long scan = 8 * probes.census(roster.channel(Role.OUT1)).periods().median();
    for (int channel : roster.has(Role.OUT2) ? List.<Integer>of() : roster.spare()) {
      CleanEdges reset = GlitchLimits.latch(probes, latch).open(probes.recording());
      CleanEdges line = GlitchLimits.raw(probes, channel, Role.OUT2).open(probes.recording());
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
    PulseCensus census = probes.census(channel);
    boolean data = !Collections.disjoint(probes.roles(channel), DATA);
    return !data
        && census.followsVideo()
        && census.lows().least() > 20 * US
        && probes.recording().edgeCount(channel) >= mostEdges() - 3;
  }

  private long mostEdges() {
    return probes.moving().stream()
        .filter(channel -> probes.census(channel).followsVideo())
        .mapToLong(probes.recording()::edgeCount)
        .max()
        .orElse(0);
  }

  /** Three lines, each low once a frame, and never two together. */
  private boolean isMat() {
    List<Integer> rows =
        probes.timed() && probes.moving().size() <= 16
            ? probes.moving().stream().filter(this::isRow).toList()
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
    CleanEdges first = GlitchLimits.raw(probes, one, Role.OUT1).open(probes.recording());
    CleanEdges second = GlitchLimits.raw(probes, other, Role.OUT2).open(probes.recording());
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
