package fcpad.devices.bus.shift.find;

import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.PollSegmenter;
import fcpad.devices.bus.shift.poll.Slips;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CopiedChannels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Finds the lines that go with a shifted port but bypass its register. */
final class SideLines {
  private SideLines() {}

  /**
   * Row and bank selects, a microphone and a fire button, among the channels that are left. {@code
   * loneRow} if OUT1 is of use without OUT2.
   */
  static Map<Role, PortLine> find(
      Channels channels,
      HostHabits host,
      List<Integer> spare,
      List<Integer> serial,
      boolean loneRow) {
    Map<Role, PortLine> lines = rows(channels, host, spare);
    if (!lines.containsKey(Role.OUT2) && !loneRow) {
      lines.clear();
    }
    List<Integer> rest = new ArrayList<>(spare);
    lines.values().forEach(line -> rest.remove(Integer.valueOf(line.channel())));
    int bank =
        serial.size() < 2
            ? -1
            : single(
                channels,
                channels.named(Role.IOBIT),
                rest,
                channel -> switchesBanks(channels, host, channel));
    if (bank >= 0) {
      lines.put(Role.IOBIT, GlitchLimits.data(channels, bank, Role.IOBIT, host.period()));
    }
    int mic =
        single(
            channels,
            channels.named(Role.MIC),
            rest,
            channel -> LineShapes.isAudio(channels, channel));
    if (mic >= 0) {
      lines.put(Role.MIC, GlitchLimits.audio(channels, mic));
    }
    List<Integer> named = Lists.join(channels.named(Role.FIRE), channels.named(Role.D3));
    named.removeAll(serial);
    int fire = single(channels, named, rest, channel -> LineShapes.isSwitch(channels, channel));
    if (fire >= 0) {
      lines.put(Role.FIRE, GlitchLimits.contact(channels, fire, Role.FIRE));
    }
    return lines;
  }

  /** OUT1 and OUT2, OUT1 alone, or neither. */
  static Map<Role, PortLine> rows(Channels channels, HostHabits host, List<Integer> spare) {
    List<RowSelectResponse> unnamed = new ArrayList<>();
    for (int channel : spare) {
      if (!channels.isMapped(channel)
          && !channels.says(channel, Role.OUT1)
          && !channels.says(channel, Role.OUT2)) {
        unnamed.add(new RowSelectResponse(channels, host, channel));
      }
    }
    List<Integer> best =
        new ArrayList<>(
            unnamed.stream()
                .filter(RowSelectResponse::plausible)
                .sorted(Comparator.comparingDouble(line -> -line.score()))
                .limit(2)
                .map(RowSelectResponse::channel)
                .toList());
    if (channels.named(Role.OUT1).isEmpty() && channels.named(Role.OUT2).isEmpty()) {
      Collections.sort(best);
    }
    Map<Role, PortLine> rows = new EnumMap<>(Role.class);
    for (Role role : List.of(Role.OUT1, Role.OUT2)) {
      List<Integer> named = channels.named(role);
      if (named.isEmpty() && best.isEmpty()) {
        return rows;
      }
      rows.put(
          role,
          GlitchLimits.data(
              channels, named.isEmpty() ? best.remove(0) : named.get(0), role, host.period()));
    }
    return rows;
  }

  /** The first that is named, else the only one of that shape, bar a floating copy; else -1. */
  private static int single(
      Channels channels, List<Integer> named, List<Integer> spare, IntPredicate shape) {
    if (!named.isEmpty()) {
      return named.get(0);
    }
    List<Integer> found =
        spare.stream()
            .filter(
                channel ->
                    channels.roles(channel).isEmpty()
                        && !channels.isBusBit(channel)
                        && shape.test(channel))
            .toList();
    boolean oneWire =
        found.size() == 2
            && CopiedChannels.areTwins(
                channels,
                GlitchLimits.raw(channels, found.get(0), Role.FIRE),
                GlitchLimits.raw(channels, found.get(1), Role.FIRE));
    return found.size() == 1 || oneWire ? found.get(0) : -1;
  }

  /** Whether a line moves between the halves of a poll, and back, in most polls. */
  private static boolean switchesBanks(Channels channels, HostHabits host, int channel) {
    PollSegmenter polls =
        new PollSegmenter(
            host.port()
                .with(Role.OUT1, GlitchLimits.data(channels, channel, Role.OUT1, host.period())),
            channels.recording());
    int count = 0;
    int switched = 0;
    for (Poll poll = polls.next(); poll != null && count < 40; poll = polls.next(), count++) {
      Waveform line = poll.trace(Role.OUT1);
      int bit = line.size() == 0 || line.size() > 2 ? 0 : Slips.bitAfter(poll, line.edge(0));
      switched += bit >= 16 && bit <= 17 && poll.bits() > bit ? 1 : 0;
    }
    return 2 * switched > count;
  }
}
