package fcpad.devices.bus.direct.find;

import fcpad.devices.bus.SpareChannels;
import fcpad.devices.wire.ChannelName;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.LineShapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The channels that no name or {@code --map} has spoken for, and which of them are switches. */
final class FreeChannels {
  /** An analyzer has no more channels; among a simulator's, anything turns up by chance. */
  private static final int MOST_PROBES = 32;

  private final Channels channels;
  private final Map<Integer, Boolean> switches = new HashMap<>();
  private final List<Integer> free = new ArrayList<>();

  FreeChannels(Channels channels) {
    this.channels = channels;
    for (int channel :
        channels.moving().size() <= MOST_PROBES && channels.timed()
            ? channels.moving()
            : List.<Integer>of()) {
      if (channels.roles(channel).isEmpty()
          && !ChannelName.isOfAnotherBus(channels.name(channel))) {
        free.add(channel);
      }
    }
  }

  /** Those with any name that is not of a simulator's net. */
  List<Integer> probes(Placement placement) {
    return free.stream()
        .filter(channel -> !placement.uses(channel))
        .filter(channel -> placement.isVouchedFor() || !isNet(channel))
        .toList();
  }

  private boolean isNet(int channel) {
    return channels.name(channel).contains(".") || channels.isBusBit(channel);
  }

  /** A channel that someone has called LED or RESET is that, unless the user says otherwise. */
  List<Integer> unnamed(Placement placement) {
    return probes(placement).stream()
        .filter(channel -> placement.isVouchedFor() || channels.isStock(channel))
        .toList();
  }

  List<Integer> switches(Placement placement) {
    return SpareChannels.withoutCopies(
        channels,
        unnamed(placement).stream().filter(this::isSwitch).toList(),
        placement.channels());
  }

  boolean isSwitch(int channel) {
    return switches.computeIfAbsent(channel, unknown -> LineShapes.isSwitch(channels, channel));
  }
}
