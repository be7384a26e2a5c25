package fcpad.devices.identify;

import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.model.Device;
import fcpad.devices.nintendo.nes.Zapper;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;

/** Tries each kind of port in turn, those with the plainest signs first. */
public final class Finders {
  private Finders() {}

  /** The ports in order; if there is none, one attachment that says why. */
  public static List<Attachment> find(Channels probes) {
    // Pairing every bit of a core's registers takes long, and finds ports by chance.
    if (probes.moving().stream().filter(probes::isBusBit).count() > 32) {
      List<Attachment> plain = findAmong(probes.withoutBuses());
      if (plain.stream().anyMatch(port -> port.standing == Attachment.Standing.READABLE)) {
        return plain;
      }
    }
    return findAmong(probes);
  }

  private static List<Attachment> findAmong(Channels probes) {
    Attachment paged = MatrixFinder.find(probes);
    paged = paged == null ? De9Finder.findGenesis(probes) : paged;
    if (paged != null && paged.standing != Attachment.Standing.UNMAPPED) {
      return List.of(paged);
    }
    boolean open = AskedDevices.forced(probes, Device.class).isEmpty();
    boolean zapper = open || AskedDevices.forced(probes, Device.class).containsAll(Zapper.VARIANTS);
    boolean shifted = open || !AskedDevices.forced(probes, ShiftDevice.class).isEmpty();
    List<Attachment> polled = shifted || zapper ? ShiftedFinder.find(probes) : List.of();
    // A mahjong controller's row lines can pass for the select lines of a paged port.
    if (paged != null && polled.stream().noneMatch(Finders::isBeyondDoubt)) {
      return List.of(paged);
    }
    List<Attachment> answered = new ArrayList<>();
    for (Attachment port : polled) {
      if (port.standing != Attachment.Standing.SILENT || port.port.has(Role.D3)) {
        answered.add(port);
      }
    }
    // A game strobes and clocks the Zapper's port too, and gets no answer.
    Attachment gun = zapper && answered.size() < 2 ? ZapperFinder.find(probes, answered) : null;
    if (gun != null) {
      answered.add(gun.port.number() == 1 ? 0 : answered.size(), gun);
      return answered;
    } else if (!answered.isEmpty()) {
      return polled;
    }
    Attachment other = polled.isEmpty() ? De9Finder.findDirect(probes) : null;
    other = other == null && shifted ? InvertedFinder.find(probes) : other;
    return other != null
        ? List.of(other)
        : polled.isEmpty() ? List.of(Silence.explain(probes)) : polled;
  }

  private static boolean isBeyondDoubt(Attachment port) {
    return port.standing == Attachment.Standing.READABLE
        && port.patterns.isEmpty()
        && (port.plainlyAPad || port.port.has(Role.OUT1));
  }
}
