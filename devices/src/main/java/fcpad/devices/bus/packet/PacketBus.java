package fcpad.devices.bus.packet;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.SECOND;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Packet;
import fcpad.devices.bus.Bus;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.Hosts;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A kind of port on which a host sends commands and a device replies. Each link is one of these.
 */
public abstract class PacketBus implements Bus {
  /** Ringing can treble a line's edges, so counts of edges are compared with this much room. */
  public static final int RINGING = 4;

  /** Ringing makes two pulses in three short, so a line's usual one is taken from this high up. */
  public static final double ABOVE_NOISE = 0.8;

  /** The most that a port's traffic can count for, in bits: far more than any look-alike's. */
  static final double CERTAIN = 200;

  /** In bits, how much rarer these ports are on a bench than no controller. */
  private static final double RARITY = 6;

  /** A start-up or config that bears on a reply has come within this long before it, as a rule. */
  private static final long RECAP = SECOND;

  /** Room for the longest start-up, which is a Wii extension's at 100 kHz. */
  private static final long START_UP = 6 * MS;

  /** Such as {@code Joybus}. */
  protected abstract String name();

  /** The ways in which these channels might be wired, for a {@link WiringTrial} to settle. */
  protected abstract List<Port> wirings(Channels channels);

  /**
   * The exchanges, with what they mean.
   *
   * @param budget how many edges a reader may pass that could otherwise find nothing in all of them
   */
  protected abstract Feed<Exchange> converse(
      Port port, Recording recording, long budget, @Nullable Stopwatch watch);

  /** The names of what {@link #converse} times, in the order to report them. */
  protected abstract List<String> measures();

  /** The exchanges, with every fault that they show. */
  final Feed<Exchange> exchanges(Port port, Recording recording) {
    Feed<Exchange> all =
        new MissedReplies(converse(port, recording.earlier(RECAP), Long.MAX_VALUE, null));
    return () -> {
      Exchange exchange = all.next();
      while (exchange != null && exchange.time < recording.start()) {
        exchange = all.next();
      }
      if (exchange != null && exchange.hasError() && exchange.isUndersampled(port)) {
        exchange.blameSampleRate();
      }
      return exchange;
    };
  }

  @Override
  public final boolean carries(Device device) {
    return device instanceof PacketDevice packets && packets.bus() == this;
  }

  @Override
  public final boolean namesDevices() {
    return true;
  }

  @Override
  public final Feed<Packet> packets(
      Port port, Recording recording, Feed<Frame> frames, LongPredicate unsettled) {
    return new PacketListing(this, port, recording, frames, unsettled);
  }

  @Override
  public final List<Proposal> propose(Channels channels, List<Device> devices) {
    List<Port> wirings = wirings(channels);
    long budget = WiringTrial.budgetAmong(wirings.size());
    List<PortSample> found = new ArrayList<>();
    for (Port port : wirings) {
      // The more channels there are, the likelier it is that some fit by luck.
      int lines = port.lines().size();
      double luck = lines * log2(Math.max(1, (double) channels.moving().size() / lines));
      double evidence = WiringTrial.of(this, port, channels.recording(), budget).evidence() - luck;
      if (evidence > RARITY) {
        found.add(new PortSample(this, port, RARITY - Math.min(CERTAIN, evidence), channels));
      }
    }
    return found.isEmpty() ? List.of() : proposals(found, channels, devices);
  }

  private static List<Proposal> proposals(
      List<PortSample> found, Channels channels, List<Device> devices) {
    found.sort(PortSample::betterFirst);
    List<PortSample> ports = new ArrayList<>();
    for (PortSample sample : found) {
      if (!sample.isEchoAmong(found)
          && ports.stream().noneMatch(kept -> kept.isSameAs(sample, channels))) {
        ports.add(sample);
      }
    }
    ports.sort(PortSample::firstHeard);
    List<Proposal> proposals = new ArrayList<>();
    for (PortSample sample : ports) {
      proposals.add(sample.propose(ports, devices));
    }
    return proposals;
  }

  static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  @Override
  public final void time(Port port, @Nullable Device device, Recording recording, Stopwatch watch) {
    watch.expect(measures().toArray(new String[0]));
    Feed<Exchange> all = converse(port, recording, Long.MAX_VALUE, watch);
    for (Exchange exchange = all.next(); exchange != null; exchange = all.next()) {
      if (device == null || exchange.input != null) {
        watch.cadence().add(exchange.time);
      }
    }
  }

  /** The sample rate that gives so many samples in a bit; 0 if the capture has no times. */
  public static long rateFor(long period, int samples, Port port) {
    // The period was itself measured in samples.
    long slack = port.sample() / (Byte.SIZE - 1);
    return port.timed() && period > 0 ? samples * SECOND / (period + slack + 1) : 0;
  }

  /** The bit period to act out: that of the cue's host if it has this bus, else the usual one's. */
  public static long periodFor(Cue cue, String... hosts) {
    boolean own = List.of(hosts).contains(cue.host().id());
    return (own ? cue.host() : Hosts.named(cue.device().sheet().host())).period();
  }

  /** When to act out the start-up that comes before a first poll, so that the poll is on time. */
  public static long startUpTime(Cue cue) {
    long early = cue.time() - START_UP * (3 - cue.port()) / 2;
    return cue.time() > START_UP ? early : cue.time();
  }

  /** The candidates that idle high, as far as a console that is off at both ends lets one tell. */
  public static List<Integer> idlingHigh(Channels channels, Role role) {
    List<Integer> idling = new ArrayList<>();
    for (int channel : candidates(channels, role)) {
      PulseCensus census = channels.census(channel);
      if (census.firstLevel()
          || channels.recording().edgeCount(channel) % 2 == 1
          || census.highs().greatest() > 2 * census.lows().quantile(0.98)) {
        idling.add(channel);
      }
    }
    return idling;
  }

  /** The moving channels that {@code --map} leaves free to have a role. */
  public static List<Integer> candidates(Channels channels, Role role) {
    List<Integer> mapped = new ArrayList<>();
    List<Integer> free = new ArrayList<>();
    for (int channel : channels.moving()) {
      if (channels.mayBe(channel, role)) {
        (channels.isMapped(channel) ? mapped : free).add(channel);
      }
    }
    return mapped.isEmpty() || role.isPerPort() ? Lists.join(mapped, free) : mapped;
  }
}
