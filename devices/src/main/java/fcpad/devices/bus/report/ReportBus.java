package fcpad.devices.bus.report;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.bus.Bus;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.Wiring;
import fcpad.devices.bus.shift.PollTiming;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.model.Device;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shifted ports on which a reply runs over several polls. */
public final class ReportBus implements Bus {
  /**
   * In bits. The same lines are a plain shifted port too, at a price that rests on their shape
   * alone; a status byte and a report with its fixed bytes right must outweigh any such.
   */
  private static final double REPORTS = -72;

  private static final int MOST_PROBES = 12;
  private static final int ENOUGH_POLLS = 400;
  private static final int ENOUGH_REPORTS = 8;

  /** A busy pad sends the status byte now and then, but not a report's fixed levels after it. */
  private static final int MOST_WRONG = 2;

  /** From strobe to strobe within a report. */
  private static final long SHORTEST_BYTE = 20 * US;

  private static final long LONGEST_BYTE = 2 * MS;

  @Override
  public boolean carries(Device device) {
    return device instanceof ReportDevice;
  }

  @Override
  public List<Proposal> propose(Channels channels, List<Device> devices) {
    List<Proposal> proposals = new ArrayList<>();
    for (int latch : devices.isEmpty() ? List.<Integer>of() : candidates(channels, Role.LATCH)) {
      for (int clock :
          strobesInBursts(channels, latch)
              ? candidates(channels, Role.CLOCK)
              : List.<Integer>of()) {
        for (int data :
            clocksBytes(channels, clock, latch)
                ? candidates(channels, Role.DATA)
                : List.<Integer>of()) {
          if (data != latch && data != clock) {
            offer(channels, devices, port(channels, latch, clock, data), proposals);
          }
        }
      }
    }
    return proposals;
  }

  private static List<Integer> candidates(Channels channels, Role role) {
    List<Integer> named = channels.named(role).stream().filter(channels::moves).toList();
    return !named.isEmpty() || channels.moving().size() > MOST_PROBES
        ? named
        : channels.moving().stream().filter(channel -> channels.mayBe(channel, role)).toList();
  }

  /** Several quick strobes for each pause, where a game that re-reads its pad has one or two. */
  private static boolean strobesInBursts(Channels channels, int latch) {
    Quantiles gaps = channels.census(latch).lows();
    long quick = gaps.countBetween(SHORTEST_BYTE, LONGEST_BYTE);
    return channels.timed()
        ? quick >= Byte.SIZE / 2
            && 2 * quick > gaps.countBetween(LONGEST_BYTE, Long.MAX_VALUE)
            && channels.census(latch).highs().quantile(0.7) < gaps.quantile(0.7) / 4
        : channels.says(latch, Role.LATCH);
  }

  private static boolean clocksBytes(Channels channels, int clock, int latch) {
    return channels.recording().edgeCount(clock) > 2 * channels.recording().edgeCount(latch);
  }

  private static Port port(Channels channels, int latch, int clock, int data) {
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    lines.put(Role.LATCH, GlitchLimits.latch(channels, latch));
    lines.put(Role.CLOCK, GlitchLimits.clock(channels, clock, !channels.census(clock).rests(true)));
    lines.put(
        Role.DATA,
        GlitchLimits.data(channels, data, Role.DATA, channels.census(clock).periods().median()));
    return channels.port(Math.max(1, channels.port(data)), lines);
  }

  private static void offer(
      Channels channels, List<Device> devices, Port port, List<Proposal> proposals) {
    for (Device device : devices) {
      if (hasReports((ReportDevice) device, port, channels.recording())) {
        proposals.add(
            Proposal.of(
                Wiring.of(port, REPORTS, true),
                List.of(
                    Suspect.of(
                        device,
                        port,
                        0,
                        List.of("a status byte is followed at once by a burst of polls"))),
                PortNotes.NONE));
      }
    }
  }

  /** A pad that is read many times over gives the same byte each time. */
  private static boolean hasReports(ReportDevice device, Port port, Recording recording) {
    Reports reports = new Reports(device, port, recording).amongFirst(ENOUGH_POLLS);
    int seen = 0;
    int sound = 0;
    for (List<Poll> report = reports.next();
        report != null && seen < ENOUGH_REPORTS;
        report = reports.next()) {
      seen++;
      List<Integer> bytes = report.stream().map(Reports::byteOf).toList();
      boolean varied = bytes.stream().distinct().count() > 2;
      boolean likely = varied && device.wrongLevels(bytes) <= MOST_WRONG;
      sound += report.size() >= device.inputBytes() && likely ? 1 : 0;
    }
    return 2 * sound > seen;
  }

  @Override
  public void time(Port port, @Nullable Device device, Recording recording, Stopwatch watch) {
    PollTiming.measure(port, recording, watch);
  }
}
