package fcpad.devices.bus.select.find;

import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.devices.bus.select.Levels;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.bus.select.Visit;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prices placings of the data lines on a sample, in bits. */
final class PinScorer {
  /** About what the chooser gives for a name. */
  static final double NAMED = -6;

  /** A line that keeps to the levels that the table fixes, and has to move to do so. */
  private static final double KEEPS_FIXED = -5;

  private static final double ANSWERS = -3;
  private static final double PRESSED = -2;

  /** People probe every line of a port. */
  private static final double MISSING = 2;

  /** A floating probe copies its neighbour; but lines that must move do so alike while idle. */
  private static final double COPY = 6;

  private static final double ALIKE = 0.75;

  /** A button that is never let go is likelier a line of something else. */
  private static final double HELD = 3;

  private static final double NEARLY_ALWAYS = 0.9;

  /** For a line that is ever wrong, and as much again for being so in every scan. */
  private static final double EVER_WRONG = 1.5;

  private static final double ALWAYS_WRONG = 8;
  private static final double NEVER_FULL = 3;

  /** Inputs that differ in most scans, and more quickly than this, are no hand's. */
  private static final long QUICKEST_HAND = 1500 * US;

  private static final double NO_HAND = 24;
  private static final double OUT_OF_ORDER = 0.02;
  private static final double SPREAD = 0.002;

  private final Channels channels;
  private final Port selects;
  private final DataCandidates candidates;
  private final Set<Long> selectSignatures = new HashSet<>();

  PinScorer(Channels channels, DeviceFamily family, Port selects, DataCandidates candidates) {
    this.channels = channels;
    this.selects = selects;
    this.candidates = candidates;
    List<Phase> phases = candidates.sample().phases();
    for (int select = 0; select < family.selects().size(); select++) {
      selectSignatures.add(LineResponse.signatureOfSelect(select, phases));
    }
  }

  /** The most that so many moving channels can say for a table. */
  static double bound(PageTable table, int moving) {
    int lines = Math.min(moving, table.data().size());
    int fixed = Math.min(lines, Integer.bitCount(table.restless()));
    return KEEPS_FIXED * fixed + ANSWERS * (lines - fixed);
  }

  /** What the scans of a sample show of each data line. */
  private static final class Tally {
    final int[] wrong;
    final int[] pressed;
    final int[] buttons;
    int heard;
    int silent;
    int full;
    int quick;
    int changed;
    private long inputsBefore;
    private @Nullable Scan before;

    Tally(int lines) {
      wrong = new int[lines];
      pressed = new int[lines];
      buttons = new int[lines];
    }

    void add(SelectDevice device, Scan scan) {
      if (scan.silent()) {
        silent++;
        return;
      }
      heard++;
      full += device.isFull(scan) ? 1 : 0;
      int faulty = scan.wrong() | (scan.flicker() == Scan.Flicker.FINGER ? 0 : scan.unsteady());
      long inputs = 0;
      for (Visit visit : scan.visits()) {
        Page page = requireNonNull(visit.page());
        inputs = page.hasInputs() ? Long.rotateLeft(inputs, 7) ^ visit.phase().levels() : inputs;
        for (int lines = page.buttons(); lines != 0; lines &= lines - 1) {
          int line = Integer.numberOfTrailingZeros(lines);
          buttons[line]++;
          pressed[line] += Levels.has(visit.phase().levels() ^ page.idle(), line) ? 1 : 0;
        }
      }
      for (int line = 0; line < wrong.length; line++) {
        wrong[line] += Levels.has(faulty, line) ? 1 : 0;
      }
      if (before != null && Math.abs(scan.time() - before.time()) < QUICKEST_HAND) {
        quick++;
        changed += inputs != inputsBefore && scan.pagesRead() == before.pagesRead() ? 1 : 0;
      }
      before = scan;
      inputsBefore = inputs;
    }
  }

  PinFit price(SelectDevice device, List<Integer> picked) {
    Tally tally = new Tally(picked.size());
    for (Scan scan : scans(device, picked)) {
      tally.add(device, scan);
    }
    double lines = channels.timed() && 2 * tally.changed > tally.quick ? NO_HAND : 0;
    double misfit = tally.full == 0 ? NEVER_FULL : 0;
    double names = 0;
    int proven = 0;
    int restless = device.table().restless();
    Set<Long> signatures = new HashSet<>(selectSignatures);
    for (int line = 0; line < picked.size(); line++) {
      if (picked.get(line) < 0) {
        lines += MISSING;
        continue;
      }
      LineResponse response = candidates.lines().get(picked.get(line));
      boolean named = channels.says(response.channel(), device.table().data().get(line));
      boolean fits = 2 * tally.wrong[line] < tally.heard;
      boolean mustMove = Levels.has(restless, line);
      names += named ? NAMED : 0;
      misfit +=
          tally.wrong[line] == 0 ? 0 : EVER_WRONG + ALWAYS_WRONG * tally.wrong[line] / tally.heard;
      misfit += tally.pressed[line] > NEARLY_ALWAYS * tally.buttons[line] ? HELD : 0;
      if (fits && channels.moves(response.channel())) {
        proven |= response.answers() ? 1 << line : 0;
        double credit = !response.answers() ? PRESSED : mustMove ? KEEPS_FIXED : ANSWERS;
        lines += credit * (1 - 2.0 * tally.wrong[line] / tally.heard);
        lines += signatures.add(response.signature()) || named ? 0 : mustMove ? ALIKE : COPY;
      }
    }
    return new PinFit(
        device,
        picked,
        lines,
        misfit,
        names,
        disorder(device, picked),
        proven,
        tally.heard,
        tally.silent);
  }

  List<Scan> scans(SelectDevice device, List<Integer> picked) {
    int[] lines = new int[picked.size()];
    Arrays.setAll(lines, picked::get);
    return candidates.sample().scans(device, lines);
  }

  /** People clip probes on in pin order, and side by side. */
  private double disorder(SelectDevice device, List<Integer> picked) {
    Map<Role, Integer> data = new EnumMap<>(Role.class);
    for (int line = 0; line < picked.size(); line++) {
      if (picked.get(line) >= 0) {
        data.put(
            device.table().data().get(line), candidates.lines().get(picked.get(line)).channel());
      }
    }
    List<Integer> hosts = selects.channels();
    List<Integer> all = Lists.join(hosts, List.copyOf(data.values()));
    int span = Math.min(PageTable.MOST_LINES, Collections.max(all) - Collections.min(all));
    // With lines missing, the first pins are the likeliest to be there.
    int late = 0;
    for (Role role : data.keySet()) {
      late += List.of(Role.values()).indexOf(role);
    }
    return OUT_OF_ORDER * (inversions(hosts) + inversions(List.copyOf(data.values())))
        + SPREAD * (span + (double) late / Role.values().length);
  }

  private static int inversions(List<Integer> order) {
    int inversions = 0;
    for (int one = 0; one < order.size(); one++) {
      for (int other = one + 1; other < order.size(); other++) {
        inversions += order.get(one) > order.get(other) ? 1 : 0;
      }
    }
    return inversions;
  }
}
