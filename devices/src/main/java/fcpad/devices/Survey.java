package fcpad.devices;

import fcpad.devices.identify.Attachment;
import fcpad.devices.identify.Explanation;
import fcpad.devices.identify.Finders;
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

/** Which channel is which line, and what is on each port; and from that, the frames. */
public final class Survey {
  private final Channels probes;
  private final List<Attachment> attachments;

  private Survey(Channels probes) {
    this.probes = probes;
    attachments = Finders.find(probes);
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
    return roles.isEmpty() ? survey : new Survey(survey.probes.flipped(survey.channelsOf(roles)));
  }

  private BitSet channelsOf(List<String> roles) {
    BitSet channels = new BitSet();
    for (String word : roles) {
      ChannelName name = ChannelName.ofRole(word);
      List<Integer> found = new ArrayList<>();
      for (Role role : name.roles()) {
        found.addAll(probes.named(role).stream().filter(probes::isMapped).toList());
        attachments.stream()
            .map(attachment -> attachment.port)
            .filter(
                port ->
                    port.has(role)
                        && (attachments.size() == 1
                            || !role.label(2).equals(role.label() + 2)
                            || port.number() == Math.max(1, name.port())))
            .forEach(port -> found.add(port.line(role).channel()));
        found.addAll(probes.named(role));
      }
      if (found.isEmpty()) {
        throw new BadRequest(
            "--invert: no line was found in that role, and "
                + Channels.noChannel(probes.recording(), word));
      }
      channels.set(found.get(0));
    }
    return channels;
  }

  public Recording recording() {
    return probes.recording();
  }

  /** One for each port, in order; one with the verdict {@code NONE} if nothing was found. */
  public List<Identity> identities() {
    List<Identity> identities = new ArrayList<>();
    for (Attachment attachment : attachments) {
      Port port = attachment.port;
      List<Identity.Wire> wires = new ArrayList<>();
      for (Role role : Role.values()) {
        if (port.has(role)) {
          PortLine line = port.line(role);
          wires.add(
              new Identity.Wire(
                  role.label(port.number()),
                  line.channel(),
                  probes.name(line.channel()),
                  line.inverted()));
        }
      }
      boolean open =
          attachment.candidates.size() > 1 || attachment.standing == Attachment.Standing.UNMAPPED;
      Identity.Verdict verdict =
          attachment.candidates.isEmpty()
              ? Identity.Verdict.NONE
              : open ? Identity.Verdict.AMBIGUOUS : Identity.Verdict.UNIQUE;
      identities.add(
          new Identity(
              port.number(),
              verdict,
              wires,
              attachment.device == null ? null : attachment.device.id(),
              attachment.standing == Attachment.Standing.READABLE,
              attachment.candidates,
              attachment.remarks,
              attachment.patterns,
              attachment.advice));
    }
    return identities;
  }

  /** Whether a port was recognised, but the user must say which line is which. */
  public boolean needsMap() {
    return attachments.get(0).standing == Attachment.Standing.UNMAPPED;
  }

  /** Whether any port has a device that fits it. */
  public boolean readable() {
    return !explanation().ports(false).isEmpty();
  }

  /** The frames of every port that a device fits, in order of time. */
  public Feed<Frame> frames() {
    return explanation().frames(recording(), false);
  }

  /** As {@link #frames}, and also those of ports that no device fits, held to the nearest. */
  public Feed<Frame> nearestFrames() {
    return explanation().frames(recording(), true);
  }

  Explanation explanation() {
    return new Explanation(recording(), attachments);
  }

  /** How many pulses were filtered from each line that had any, by its role. */
  public Map<String, Long> glitches() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Attachment attachment : explanation().ports(true)) {
      attachment
          .port
          .lines()
          .forEach(
              (role, line) -> {
                Feed<CleanEdges.Glitch> glitches = line.glitches(recording());
                long count = 0;
                while (glitches.next() != null) {
                  count++;
                }
                if (count > 0) {
                  counts.put(role.label(attachment.port.number()), count);
                }
              });
    }
    return counts;
  }
}
