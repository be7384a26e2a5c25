package fcpad.devices.bus.shift.find;

import fcpad.devices.bus.Bus;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.shift.PollPlayer;
import fcpad.devices.bus.shift.PollTiming;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ports on which a strobe loads a register and a clock shifts it out. */
public final class ShiftBus implements Bus {
  private static final int MOST_TURNED_OVER = 16;

  @Override
  public boolean carries(Device device) {
    return device instanceof ShiftDevice;
  }

  @Override
  public List<Proposal> propose(Channels channels, List<Device> devices) {
    List<Proposal> proposals = ports(channels, devices, -1);
    if (proposals.stream().anyMatch(proposal -> !proposal.suspects().isEmpty())) {
      return proposals;
    }
    // Where nothing answers a host, the rarer wirings are worth the time that they take.
    for (int latch :
        channels.moving().size() > MOST_TURNED_OVER
            ? channels.named(Role.LATCH)
            : channels.moving()) {
      if (channels.moves(latch) && channels.census(latch).rests(true)) {
        BitSet flip = new BitSet();
        flip.set(latch);
        proposals.addAll(ports(channels.flipped(flip), devices, latch));
      }
    }
    proposals.addAll(PartialPorts.propose(channels));
    return proposals;
  }

  /** {@code inverted} is a channel that has been turned over to serve as the latch, or -1. */
  private static List<Proposal> ports(Channels channels, List<Device> devices, int inverted) {
    List<Proposal> proposals = new ArrayList<>();
    for (List<HostHabits> hosts : HostFinder.find(channels, inverted)) {
      proposals.addAll(LatchPorts.propose(channels, hosts, devices, inverted >= 0));
      // If the second clock is only a floating probe, lines that seem to be two ports' may be
      // one's.
      if (hosts.size() == 2 && hosts.get(1).copies(hosts.get(0))) {
        LatchPorts.propose(channels, hosts.subList(0, 1), devices, inverted >= 0).stream()
            .filter(proposal -> proposal.wiring().port().serialLines().size() > 1)
            .forEach(proposals::add);
      }
    }
    return proposals;
  }

  @Override
  public void time(Port port, @Nullable Device device, Recording recording, Stopwatch watch) {
    if (port.hasAll(List.of(Role.LATCH, Role.CLOCK))) {
      PollTiming.measure(port, recording, watch);
    }
  }

  @Override
  public void play(List<Cue> cues) {
    PollPlayer.play(cues);
  }

  @Override
  public boolean shares(Role role) {
    return role == Role.LATCH || role == Role.CLOCK || role == Role.OUT1 || role == Role.OUT2;
  }
}
