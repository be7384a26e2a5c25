package fcpad.devices;

import fcpad.devices.identify.Chooser;
import fcpad.devices.identify.ExplainedPort;
import fcpad.devices.identify.Explanation;
import fcpad.devices.identify.span.PortSpan;
import fcpad.devices.learn.Learner;
import fcpad.devices.support.MergedFeed;
import fcpad.devices.wire.ChannelName;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which channel is which line, and what is on each port; and from that, the frames. */
public final class Survey {
  private final Channels channels;
  private final Explanation explanation;

  private Survey(Channels channels) {
    this.channels = channels;
    explanation = Chooser.explain(channels, devices().catalog());
  }

  public static Survey of(Recording recording, Hints hints) {

    BitSet inverted = new BitSet();
    List<String> roles = new ArrayList<>();
    for (String word : hints.invert()) {
      int channel = Channels.channel(recording, word);
      if (channel >= 0) {
        inverted.set(channel);
      } else if (word.equalsIgnoreCase("all")) {
        inverted.set(0, recording.channels().size());
      } else {
        roles.add(word);
      }
    }
    Survey survey = new Survey(new Channels(recording, hints, inverted));
    return roles.isEmpty() ? survey : new Survey(survey.channels.flipped(survey.channelsOf(roles)));
  }

  private BitSet channelsOf(List<String> roles) {
    BitSet chosen = new BitSet();
    for (String word : roles) {
      ChannelName name = ChannelName.ofRole(word);
      List<Integer> found = new ArrayList<>();
      for (Role role : name.roles()) {
        found.addAll(channels.named(role).stream().filter(channels::isMapped).toList());
        for (ExplainedPort explained : explanation.all()) {
          Port port = explained.port();
          if (port.has(role)
              && (explanation.all().size() == 1
                  || !role.isPerPort()
                  || port.number() == Math.max(1, name.port()))) {
            found.add(port.line(role).channel());
          }
        }
        found.addAll(channels.named(role));
      }
      if (found.isEmpty()) {
        throw new BadRequest(
            "--invert: no line was found in that role, and "
                + Channels.noChannel(recording(), word));
      }
      chosen.set(found.get(0));
    }
    return chosen;
  }

  public Recording recording() {
    return channels.recording();
  }

  /** Those that it chose from. */
  public DeviceSet devices() {
    return hints().devices();
  }

  /** One for each port, in order; one with the verdict {@code NONE} if nothing was found. */
  public List<Identity> identities() {
    return explanation.all().stream().map(this::identity).toList();
  }

  private Identity identity(ExplainedPort explained) {
    Port port = explained.port();
    List<Identity.Wire> wires = new ArrayList<>();
    for (Role role : Role.values()) {
      if (port.has(role)) {
        PortLine line = port.line(role);
        wires.add(
            new Identity.Wire(
                port.label(role),
                line.channel(),
                channels.name(line.channel()),
                line.inverted(),
                explained.guessedPins().contains(role)));
      }
    }
    List<Identity.Span> spans = new ArrayList<>();
    for (PortSpan span : explained.spans()) {
      spans.add(
          new Identity.Span(
              span.from(),
              Math.min(span.to(), recording().end()),
              span.state(),
              span.suspect() != null && span.fits() ? span.suspect().device().id() : null));
    }
    Identity.Verdict verdict =
        explained.settled() ? Identity.Verdict.UNIQUE : Identity.Verdict.AMBIGUOUS;
    return new Identity(
        port.number(),
        explained.candidates().isEmpty() ? Identity.Verdict.NONE : verdict,
        wires,
        explained.device() == null ? null : explained.device().id(),
        explained.readable(),
        explained.candidates(),
        explained.notes().remarks(),
        explained.patterns(),
        explained.notes().advice(),
        spans);
  }

  /**
   * Never true: a port is decoded even where its pins must be guessed. See {@link
   * Identity.Wire#guessed}.
   */
  public boolean needsMap() {
    return false;
  }

  /** Whether any port has a device that fits it. */
  public boolean readable() {
    return !explanation.ports(false).isEmpty();
  }

  /** The frames of every port that a device fits, in order of time. */
  public Feed<Frame> frames() {
    return explanation.frames();
  }

  /** As {@link #frames}, and also those of ports that no device fits, held to the nearest. */
  public Feed<Frame> nearestFrames() {
    return explanation.frames(recording(), true);
  }

  /** Whether a port has commands and replies, whether or not any reply is a frame. */
  public boolean hasPackets() {
    return explanation.all().stream().anyMatch(port -> port.packets(recording()) != null);
  }

  /** Every command with its reply, on the ports that have such things, in order of time. */
  public Feed<Packet> packets() {
    return packetsFrom(recording().start());
  }

  /** As {@link #packets}, from a time on; packets and frames are numbered afresh from there. */
  public Feed<Packet> packetsFrom(long time) {
    List<Feed<Packet>> feeds = new ArrayList<>();
    for (ExplainedPort port : explanation.all()) {
      Feed<Packet> packets = port.packets(recording().from(time));
      if (packets != null) {
        feeds.add(packets);
      }
    }
    return MergedFeed.of(feeds, Packet::time);
  }

  /**
   * Works out a port's layout with no device in mind. Null if no host polls a shift register or a
   * select line that answers.
   */
  public @Nullable Lesson learn(Lesson.Names names) {
    return Learner.learn(channels, explanation, names);
  }

  Hints hints() {
    return channels.hints();
  }

  Explanation explanation() {
    return explanation;
  }

  /** How many pulses were filtered from each line that had any, by its role. */
  public Map<String, Long> glitches() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (ExplainedPort explained : explanation.ports(true)) {
      for (Map.Entry<Role, PortLine> line : explained.port().lines().entrySet()) {
        Feed<CleanEdges.Glitch> glitches = line.getValue().glitches(recording());
        long count = 0;
        while (glitches.next() != null) {
          count++;
        }
        if (count > 0) {
          counts.put(explained.port().label(line.getKey()), count);
        }
      }
    }
    return counts;
  }
}
