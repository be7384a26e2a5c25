package fcpad.devices.sega;

import static fcpad.formats.Time.MS;

import fcpad.devices.bus.select.Phase;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.ArrayList;
import java.util.List;

/** The lines that follow a select line both ways, as the outputs of a multiplexer do. */
final class SelectResponse {
  private static final int ENOUGH = 2000;

  private SelectResponse() {}

  /** A shift register answers only the rising edge, so it is the falling one that tells. */
  static List<Integer> of(Channels channels, int select) {
    List<Integer> followers = new ArrayList<>();
    for (int channel : channels.moving()) {
      if (channel != select
          && 4 * delays(channels, select, channel).count()
              > Math.min(ENOUGH, channels.recording().edgeCount(channel))) {
        followers.add(channel);
      }
    }
    return followers;
  }

  /** The usual delay of the slowest follower. */
  static long delay(Channels channels, int select, List<Integer> followers) {
    long slowest = 0;
    for (int channel : followers) {
      slowest = Math.max(slowest, delays(channels, select, channel).median());
    }
    return slowest;
  }

  private static Quantiles delays(Channels channels, int select, int channel) {
    Quantiles delays = new Quantiles();
    Edges line = channels.recording().edges(channel);
    CleanEdges cause =
        GlitchLimits.raw(channels, select, Role.TH)
            .open(channels.recording().from(line.next() - Phase.SLOWEST - 1));
    long before = Long.MIN_VALUE;
    for (int edge = 0; edge < ENOUGH && line.next() != Edges.NONE; edge++) {
      long time = line.next();
      line.step();
      boolean follows = !cause.advanceTo(time) && cause.last() >= time - Phase.SLOWEST;
      // A multiplexer's output moves once in a phase; a strobe beside a row select moves twice.
      if (follows && before < cause.last() && line.next() >= cause.next()) {
        delays.add(time - cause.last());
      }
      before = time;
    }
    return delays;
  }

  /** It pulses a few times together, once a video frame or at some other steady rate. */
  static boolean isScanned(Channels channels, int channel) {
    Cadence cadence = new Cadence();
    Edges line = GlitchLimits.select(channels, channel, Role.TH).open(channels.recording());
    for (; cadence.count() < 400 && line.next() != Edges.NONE; line.step()) {
      cadence.add(line.next());
    }
    PulseCensus census = channels.census(channel);
    long pulse = Math.min(census.lows().median(), census.highs().median());
    return channels.timed()
        && cadence.frame() > 0
        && cadence.burstSizes().median() <= 20
        && pulse < MS;
  }

  /** The lines that go low with TH, as pins 3 and 4 do in all but the fourth pulse of a scan. */
  static List<Integer> grounded(Channels channels, int th, List<Integer> followers) {
    List<Integer> grounded = new ArrayList<>();
    for (int channel : followers) {
      CleanEdges select = GlitchLimits.select(channels, th, Role.TH).open(channels.recording());
      CleanEdges line = GlitchLimits.raw(channels, channel, Role.PIN3).open(channels.recording());
      int pulses = 0;
      int lows = 0;
      for (; pulses < ENOUGH && select.next() != Edges.NONE; select.step()) {
        pulses += select.high() ? 0 : 1;
        lows += select.high() || line.advanceTo(select.next() - 1) ? 0 : 1;
      }
      if (10 * lows >= 7 * pulses) {
        grounded.add(channel);
      }
    }
    return grounded;
  }

  /** Whether a third low pulse takes four lines low, the first having taken fewer. */
  static boolean showMarker(Channels channels, int th, List<Integer> followers) {
    CleanEdges select = GlitchLimits.select(channels, th, Role.TH).open(channels.recording());
    List<CleanEdges> lines =
        followers.stream()
            .map(
                channel ->
                    GlitchLimits.raw(channels, channel, Role.PIN1).open(channels.recording()))
            .toList();
    long[] lows = new long[3];
    int pulse = 0;
    for (int edge = 0; edge < ENOUGH && select.next() != Edges.NONE; edge++, select.step()) {
      long end = select.next();
      if (select.high()) {
        pulse = select.last() < end - Genesis.LATEST_TIMEOUT ? 0 : pulse;
      } else if (pulse < lows.length) {
        lows[pulse++] = lines.stream().filter(line -> !line.advanceTo(end - 1)).count();
        if (pulse == lows.length && lows[2] >= 4 && lows[2] > lows[0] && lows[0] == lows[1]) {
          return true;
        }
      }
    }
    return false;
  }
}
