package fcpad.devices.bus.select.find;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.devices.bus.select.Levels;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.bus.select.Visit;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The channels that could be a family's data lines beside some select lines, with their sample. */
final class DataCandidates {
  /** Data moves no more often than the selects, but for noise and contact bounce. */
  private static final int EDGE_RATIO = 4;

  private static final int SPARE_EDGES = 2000;
  private static final long BRIEFEST_PRESS = 2 * MS;
  private static final int FEWEST_BEATS = 8;

  /** The device may be plugged in for only one part in this many of the sample. */
  private static final int KEPT_PARTS = 4;

  /** Data lines are filtered as if they held each level for this long. */
  private static final long HOLD = 2 * US;

  private final Channels channels;
  private final DeviceFamily family;
  private final Port selects;
  private final boolean dump;
  private final long slowest;
  private final List<LineResponse> lines = new ArrayList<>();
  private final PhaseSample sample;

  DataCandidates(Channels channels, DeviceFamily family, Port selects) {
    this.channels = channels;
    this.family = family;
    this.selects = selects;
    dump = channels.moving().size() > SelectChoices.MANY_CHANNELS;
    long latest = 0;
    for (SelectDevice device : family.devices()) {
      latest = Math.max(latest, device.table().routine().slowest());
    }
    slowest = channels.timed() ? latest : Edges.NONE - 1;
    List<PortLine> tried = shortlist();
    sample = PhaseSample.thorough(family, selects, tried, channels.recording());
    List<Phase> phases = sample.phases();
    for (int index = 0; index < tried.size(); index++) {
      lines.add(LineResponse.of(tried.get(index), index, phases, slowest));
    }
  }

  /** The moving channels beside the select lines that a port could have. */
  static int countMoving(Channels channels, Port selects) {
    int moving = 0;
    for (int channel = 0; channel < channels.recording().channels().size(); channel++) {
      moving += channels.moves(channel) && !isIn(selects, channel) ? 1 : 0;
    }
    return moving;
  }

  static boolean isIn(Port port, int channel) {
    for (PortLine line : port.lines().values()) {
      if (line.channel() == channel) {
        return true;
      }
    }
    return false;
  }

  private List<PortLine> shortlist() {
    List<PortLine> named = new ArrayList<>();
    List<PortLine> others = new ArrayList<>();
    long selectEdges = 0;
    for (PortLine select : selects.lines().values()) {
      selectEdges += channels.recording().edgeCount(select.channel());
    }
    // In a dump of only the port, lines that move alike are not copies of one wire.
    int count = channels.recording().channels().size();
    for (int channel = 0; channel < count; channel++) {
      boolean sifted =
          count > SelectChoices.MANY_CHANNELS
              && channels.moves(channel)
              && !channels.moving().contains(channel);
      Role role = roleOf(channel);
      if (isIn(selects, channel) || (sifted && !channels.isMapped(channel))) {
        continue;
      }
      if (role != null && isOnPort(channel)) {
        named.add(channels.isMapped(channel) ? 0 : named.size(), line(channel, role));
      } else if (role == null
          && !channels.isMapped(channel)
          && (channels.moves(channel) || channels.isStock(channel) || !dump)
          && channels.recording().edgeCount(channel) <= EDGE_RATIO * selectEdges + SPARE_EDGES) {
        others.add(line(channel, family.data().get(0)));
      }
    }
    List<PortLine> all = Lists.join(named, others);
    if (all.size() > PageTable.MOST_LINES) {
      all = Lists.join(named, answering(others));
    }
    return all.subList(0, Math.min(all.size(), PageTable.MOST_LINES));
  }

  private List<PortLine> answering(List<PortLine> many) {
    List<PortLine> answering = new ArrayList<>();
    for (int from = 0; from < many.size(); from += PageTable.MOST_LINES) {
      List<PortLine> some = many.subList(from, Math.min(many.size(), from + PageTable.MOST_LINES));
      List<Phase> phases = PhaseSample.brief(family, selects, some, channels.recording()).phases();
      for (int index = 0; index < some.size(); index++) {
        if (LineResponse.of(some.get(index), index, phases, slowest).answers()) {
          answering.add(some.get(index));
        }
      }
    }
    return answering;
  }

  private @Nullable Role roleOf(int channel) {
    for (Role role : family.data()) {
      if (channels.says(channel, role)) {
        return role;
      }
    }
    return null;
  }

  private boolean isOnPort(int channel) {
    return channels.port(channel) == 0
        || channels.port(channel) == selects.number()
        || selects.lines().values().stream().allMatch(line -> channels.port(line.channel()) == 0);
  }

  private PortLine line(int channel, Role role) {
    long hold = HOLD;
    for (PortLine select : selects.lines().values()) {
      hold = select.shortestLow() > 0 ? Math.min(hold, 4 * select.shortestLow()) : hold;
    }
    return GlitchLimits.data(channels, channel, role, hold);
  }

  PhaseSample sample() {
    return sample;
  }

  List<LineResponse> lines() {
    return lines;
  }

  int answering() {
    return (int) lines.stream().filter(LineResponse::answers).count();
  }

  /**
   * How many of the lines that a device must move some channel could be, by their fixed levels. It
   * is quick, and spares the search for a placing where there is none.
   */
  int couldMove(SelectDevice device) {
    List<Scan> scans = sample.blindScans(device);
    int restless = device.table().restless();
    int roles = 0;
    int fitting = 0;
    for (int line = 0; line < family.data().size(); line++) {
      int[] kept = new int[lines.size()];
      for (Scan scan : Levels.has(restless, line) ? scans : List.<Scan>of()) {
        int keeping = keeping(scan, line);
        Arrays.setAll(kept, index -> kept[index] + (keeping >> index & 1));
      }
      for (int index = 0; index < kept.length; index++) {
        if (lines.get(index).answers() && KEPT_PARTS * kept[index] > scans.size()) {
          roles |= 1 << line;
          fitting |= 1 << index;
        }
      }
    }
    return Math.min(Integer.bitCount(roles), Integer.bitCount(fitting));
  }

  /** The candidates that have a data line's fixed level on the first two pages that fix it. */
  private static int keeping(Scan scan, int line) {
    int keeping = -1;
    int pages = 0;
    for (Visit visit : scan.visits()) {
      Levels fixed = requireNonNull(visit.page()).fixed();
      if (Levels.has(fixed.lines(), line) && pages++ < 2) {
        keeping &=
            Levels.has(fixed.high(), line) ? visit.phase().levels() : ~visit.phase().levels();
      }
    }
    return keeping;
  }

  /** For each data line, which of the lines it may be. A name binds, unless it may be a decoy's. */
  List<List<Integer>> choices() {
    boolean anyNamed = lines.stream().anyMatch(line -> line.line().named());
    List<Integer> unnamed = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      if (!lines.get(index).line().named() && mayCarryData(lines.get(index), anyNamed)) {
        unnamed.add(index);
      }
    }
    List<List<Integer>> choices = new ArrayList<>();
    for (Role role : family.data()) {
      List<Integer> named = new ArrayList<>();
      boolean mapped = false;
      for (int index = 0; index < lines.size() && !mapped; index++) {
        if (channels.says(lines.get(index).channel(), role)) {
          named.add(index);
          mapped = channels.isMapped(lines.get(index).channel());
        }
      }
      if (named.isEmpty()) {
        choices.add(Lists.join(unnamed, List.of(-1)));
      } else {
        choices.add(dump && !mapped ? Lists.join(named, unnamed) : named);
      }
    }
    return choices;
  }

  /** A still channel may be a button that nobody presses, unless its fellows were given names. */
  private boolean mayCarryData(LineResponse line, boolean anyNamed) {
    int channel = line.channel();
    if (line.answers()) {
      return true;
    } else if (dump || !channels.roles(channel).isEmpty()) {
      return false;
    }
    return channels.moves(channel) ? isPressed(channel) : !anyNamed;
  }

  /** A test script presses more briefly than a finger, but unlike the mains it keeps no beat. */
  private boolean isPressed(int channel) {
    PulseCensus census = channels.census(channel);
    Quantiles periods = census.periods();
    boolean brief =
        census.lows().count() > 0
            && census.lows().least() > BRIEFEST_PRESS
            && (periods.count() < FEWEST_BEATS
                || periods.quantile(0.9) > periods.quantile(0.1) * 5 / 4);
    return brief || LineShapes.isSwitch(channels, channel);
  }
}
