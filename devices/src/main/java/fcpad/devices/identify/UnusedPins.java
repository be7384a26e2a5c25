package fcpad.devices.identify;

import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.SpareChannels;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.direct.find.DirectBus;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.identify.price.Lineup;
import fcpad.devices.identify.span.PortHistory;
import fcpad.devices.model.Device;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.ChannelName;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Doubts a device that leaves moving lines unexplained: pins of its own connector, or busy unnamed
 * ones if it is itself half guessed. It may be only the part of an unknown device that looks like a
 * known one.
 */
final class UnusedPins {
  /** A console works these whatever is plugged in, and a design has many signals of these names. */
  private static final Set<Role> EVERYWHERE = EnumSet.of(Role.LATCH, Role.CLOCK, Role.DATA);

  /** More than a power switch or a plug gives. */
  private static final int BUSY = 24;

  /** Pins 7 and 8 are the supply and ground, or the host's select line. */
  private static final String BUTTON_PIN = "pin([1-69]|1[0-5])";

  private UnusedPins() {}

  static PortNotes notes(
      Channels channels, PortHistory port, List<PortHistory> cover, DeviceCatalog catalog) {
    Set<Integer> weighed = new HashSet<>();
    for (PortHistory each : cover) {
      weighed.addAll(each.proposal().wiring().port().channels());
      for (Suspect suspect : each.proposal().suspects()) {
        weighed.addAll(suspect.port().channels());
      }
    }
    boolean sketchy = isSketchy(port);
    List<String> unused = new ArrayList<>();
    for (int channel : channels.moving()) {
      if (!weighed.contains(channel)
          && channels.port(channel) <= port.port().number()
          && (channels.recording().edgeCount(channel) >= BUSY
              || mayBeAButton(channels, channel, port))
          && (channels.isStock(channel)
              ? sketchy && !SpareChannels.isBenchNoise(channels, channel, weighed)
              : isPinBeside(port.port(), channels.roles(channel), catalog)
                  && !mayFloat(channels, channel))) {
        unused.add(channels.name(channel));
      }
    }
    return unused.isEmpty()
        ? PortNotes.NONE
        : PortNotes.NONE.doubt(
            channels.recording().start(),
            "this device does not explain "
                + Phrases.list(unused, "or")
                + ", so it may be part of one that fcpad does not know",
            "Give --device if it is not.");
  }

  /** On a plug with a pin for each button, one press is all that a line need show. */
  private static boolean mayBeAButton(Channels channels, int channel, PortHistory port) {
    return port.bus() instanceof DirectBus
        && Math.max(1, channels.port(channel)) == port.port().number()
        && ChannelName.lastWord(channels.name(channel)).matches(BUTTON_PIN);
  }

  /** Whether some of a port's lines are guessed and others were not found. */
  private static boolean isSketchy(PortHistory port) {
    Lineup main = port.main();
    if (main == null) {
      return false;
    }
    Suspect lead = main.lead().suspect();
    return !lead.port().hasAll(lead.device().uses())
        && !lead.notes().plus(port.proposal().notes()).openPins().isEmpty();
  }

  /** A stick leaves some of its pins open, while a console's outputs are always driven. */
  private static boolean mayFloat(Channels channels, int channel) {
    return !Collections.disjoint(channels.roles(channel), Role.PINS)
        && LineShapes.isHum(channels, channel);
  }

  /** Whether some device has a line in one of these roles, and one of the port's too. */
  private static boolean isPinBeside(Port port, Set<Role> roles, DeviceCatalog catalog) {
    if (roles.isEmpty() || !Collections.disjoint(roles, EVERYWHERE)) {
      return false;
    }
    Set<Role> own = new HashSet<>(port.lines().keySet());
    own.removeAll(EVERYWHERE);
    for (List<Device> variants : catalog.devices()) {
      List<Role> uses = variants.get(0).uses();
      if (!Collections.disjoint(uses, roles) && !Collections.disjoint(uses, own)) {
        return true;
      }
    }
    return false;
  }
}
