package fcpad.devices.bus.packet.playstation;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;

import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.bus.packet.PacketBus;
import fcpad.devices.bus.packet.WiringTrial;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CopiedChannels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Finds the lines one at a time: an ATT and a clock that frame whole bytes, the line on which those
 * spell a pad's commands, the one that answers, and the one that pulses between bytes.
 */
final class PlayStationFinder {
  /** How many transfers to look for acknowledges in. */
  private static final int TRANSFERS = 48;

  /** Shorter than this, an acknowledge is a spike; one of 2 us is the least that works. */
  private static final long ACK_GLITCH = 200 * NS;

  /** A memory card's transfer, or a slow sketch's poll, still fits in a video frame. */
  private static final long LONGEST_TRANSFER = 15 * MS;

  private final Channels channels;
  private final Recording recording;

  PlayStationFinder(Channels channels) {
    this.channels = channels;
    recording = channels.recording();
  }

  List<Port> ports() {
    List<Port> ports = new ArrayList<>();
    List<Integer> selects = new ArrayList<>();
    for (int att : PacketBus.idlingHigh(channels, Role.ATT)) {
      if (!channels.timed() || channels.census(att).lows().quantile(0.3) <= LONGEST_TRANSFER) {
        selects.add(att);
      }
    }
    for (int clock : PacketBus.idlingHigh(channels, Role.CLOCK)) {
      // The clock's low half hardly varies.
      Quantiles lows = channels.census(clock).lows();
      if (lows.count() >= PlayStationDialogue.HEADER * Byte.SIZE
          && lows.quantile(0.9) <= 5 * lows.quantile(PacketBus.ABOVE_NOISE)) {
        ports.addAll(portsOn(clock, selects, lows.quantile(PacketBus.ABOVE_NOISE) / 4));
      }
    }
    return ports;
  }

  /**
   * {@code glitch} is a quarter of the clock's low time, so half of it at the PS2's faster speed.
   */
  private List<Port> portsOn(int clock, List<Integer> selects, long glitch) {
    List<Port> asked = new ArrayList<>();
    for (int att : selects) {
      if (realEdges(att, glitch) * Byte.SIZE > recording.edgeCount(clock)) {
        continue;
      }
      Port bare =
          channels.port(
              1,
              Map.of(
                  Role.ATT,
                  line(att, Role.ATT, glitch),
                  Role.CLOCK,
                  line(clock, Role.CLOCK, glitch)));
      Port asking = withCommands(bare, glitch);
      if (asking.has(Role.CMD)) {
        asked.add(asking);
      }
    }
    List<Port> ports = new ArrayList<>();
    for (Port asking : asked) {
      if (asked.stream().noneMatch(other -> surrounds(asking, other))) {
        Port answered = withReplies(asking, glitch);
        ports.add(answered.has(Role.DATA) ? withAck(answered) : answered);
      }
    }
    return ports;
  }

  /** Two ports are never selected together, so a wider pulse around a port's ATT is no ATT. */
  private boolean surrounds(Port outer, Port inner) {
    PortLine wide = outer.line(Role.ATT);
    PortLine narrow = inner.line(Role.ATT);
    if (channels.isMapped(wide.channel())
        || channels.census(wide.channel()).lows().quantile(0.7)
            <= channels.census(narrow.channel()).lows().quantile(0.7)) {
      return false;
    }
    Edges line = narrow.open(recording);
    List<long[]> openings = new TransferOpenings(outer, recording).find();
    int together = 0;
    for (long[] reads : openings) {
      together += line.advanceTo(reads[0]) ? 0 : 1;
    }
    return 3 * together > openings.size() && !CopiedChannels.areTwins(channels, wide, narrow);
  }

  /** About how many of a channel's edges are no glitch: the clock can spike ATT again and again. */
  private long realEdges(int channel, long glitch) {
    PulseCensus census = channels.census(channel);
    long pulses = Math.max(1, census.highs().count());
    return recording.edgeCount(channel)
        * (pulses - census.highs().countBetween(0, glitch))
        / pulses;
  }

  private PortLine line(int channel, Role role, long glitch) {
    return channels.line(channel, role, glitch, glitch, PortLine.Noise.NONE);
  }

  /** The port with the channel on which most transfers open with a pad's address and command. */
  private Port withCommands(Port port, long glitch) {
    List<long[]> openings = new TransferOpenings(port, recording).find();
    Port best = port;
    int most = 0;
    for (int channel : openings.isEmpty() ? List.<Integer>of() : free(port, Role.CMD)) {
      PortLine line = line(channel, Role.CMD, glitch);
      int polls = TransferOpenings.countPolls(openings, line, recording);
      if (polls > most || (polls == most && polls > 0 && channels.says(channel, Role.CMD))) {
        best = port.with(Role.CMD, line);
        most = polls;
      }
    }
    // Memory cards and a multitap take their share of the transfers.
    return Byte.SIZE * most >= openings.size() ? best : port;
  }

  /** The port with the channel that best answers the commands, if any does. */
  private Port withReplies(Port port, long glitch) {
    Port best = port;
    double most = 0;
    for (int channel : free(port, Role.DATA)) {
      Port with = port.with(Role.DATA, line(channel, Role.DATA, glitch));
      // A pad may be plugged in late, so look where the line moves.
      Recording part = recording.from(channels.census(channel).firstEdge() - LONGEST_TRANSFER);
      double gain = Math.max(answers(with, part), answers(with, recording.from(middleOf(channel))));
      boolean named = channels.says(channel, Role.DATA);
      if (gain > most || (gain == most && gain > 0 && named) || channels.isMapped(channel)) {
        best = with;
        most = gain;
      }
    }
    return best;
  }

  private long middleOf(int channel) {
    return channels.census(channel).firstEdge() / 2 + recording.lastEdge(channel) / 2;
  }

  /** The evidence in the replies alone; none unless most transfers begin with DAT let go. */
  private static double answers(Port port, Recording part) {
    double evidence = 0;
    for (Exchange exchange : WiringTrial.from(PlayStationBus.BUS, port, part).exchanges()) {
      if (exchange.answered) {
        evidence += exchange.signature - PlayStationDialogue.ASKED - 1;
      }
    }
    return evidence;
  }

  /** The channels not yet taken that move no more than a line that the clock shifts can. */
  private List<Integer> free(Port port, Role role) {
    long clocks = recording.edgeCount(port.line(Role.CLOCK).channel());
    List<Integer> free = new ArrayList<>();
    for (int channel : PacketBus.candidates(channels, role)) {
      if (2 * recording.edgeCount(channel) <= PacketBus.RINGING * clocks) {
        free.add(channel);
      }
    }
    for (PortLine line : port.lines().values()) {
      free.remove(Integer.valueOf(line.channel()));
    }
    return free;
  }

  /** A channel named for ACK is believed even if it never moves: that is the fault. */
  private Port withAck(Port port) {
    Port best = port;
    int most = 0;
    long bytes =
        recording.edgeCount(port.line(Role.CLOCK).channel()) / TransferOpenings.EDGES_PER_BYTE;
    for (int channel : free(port, Role.ACK)) {
      Port with = port.with(Role.ACK, line(channel, Role.ACK, ACK_GLITCH));
      int count =
          recording.edgeCount(channel) > 2 * PacketBus.RINGING * bytes
              ? 0
              : acknowledges(with, channel);
      if (count > most || (count == most && count > 0 && channels.says(channel, Role.ACK))) {
        best = with;
        most = count;
      }
    }
    List<Integer> named = channels.named(Role.ACK);
    return named.isEmpty() || (best.has(Role.ACK) && !channels.isMapped(named.get(0)))
        ? best
        : port.with(Role.ACK, line(named.get(0), Role.ACK, ACK_GLITCH));
  }

  /** How many pulses follow a byte and end before the next does, less those that do not. */
  private int acknowledges(Port port, int channel) {
    Recording part = recording.from(channels.census(channel).firstEdge() - LONGEST_TRANSFER);
    TransferReader reader = new TransferReader(port, part, null);
    int fitting = 0;
    int bytes = 0;
    int transfers = 0;
    for (Transfer next = reader.next();
        next != null && transfers++ < TRANSFERS;
        next = reader.next()) {
      Message command = next.exchange.command;
      bytes += next.exchange.reply.isAll(1, PlayStationDialogue.IDLE) ? 0 : command.length() - 1;
      for (int index = 0; index < command.length() - 1; index++) {
        Transfer.Ack ack = next.acks.get(index);
        if (ack != null) {
          fitting += ack.rise() <= command.byteEnd(index + 1) ? 1 : -1;
        }
      }
    }
    return 5 * fitting >= bytes ? fitting : 0;
  }
}
