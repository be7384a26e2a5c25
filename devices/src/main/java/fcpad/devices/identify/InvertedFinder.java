package fcpad.devices.identify;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Kind;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a shifted port whose latch is upside down, and perhaps its other lines too. */
final class InvertedFinder {
  private InvertedFinder() {}

  static @Nullable Attachment find(Channels probes) {
    for (int latch : probes.moving().size() > 16 ? probes.named(Role.LATCH) : probes.moving()) {
      if (!probes.moves(latch) || !probes.census(latch).rests(true)) {
        continue;
      }
      BitSet flip = new BitSet();
      flip.set(latch);
      for (Attachment found : ShiftedFinder.find(probes.flipped(flip))) {
        if (found.standing == Attachment.Standing.READABLE
            && found.port.line(Role.LATCH).channel() == latch
            && found.deadFrom == Long.MAX_VALUE) {
          return offerInversion(probes, found);
        }
      }
    }
    return null;
  }

  private static @Nullable Attachment offerInversion(Channels probes, Attachment found) {
    PortLine latch = found.port.line(Role.LATCH);
    HostHabits host = new HostHabits(probes, latch, found.port.line(Role.CLOCK).channel());
    if (!host.named() && !(found.plainlyAPad && host.usualBits() % 4 == 0)) {
      return null;
    }
    List<Role> roles = new ArrayList<>(List.of(Role.LATCH));
    if (found.port.clocking().restsLow()) {
      roles.add(Role.CLOCK);
    }
    if (found.dataInverted) {
      roles.addAll(((ShiftDevice) requireNonNull(found.device)).serialLines());
    }
    Attachment attachment = new Attachment(found.port.with(Role.LATCH, latch.flipped()));
    String option =
        "--invert "
            + String.join(
                ",",
                roles.stream().map(role -> probes.word(found.port.line(role).channel())).toList());
    attachment.remarks.add(
        "no polls as it stands, but it looks like a controller port with "
            + Phrases.list(roles.stream().map(Role::label).toList(), "and")
            + " inverted");
    attachment.advice.add("Give " + option + " to decode it.");
    attachment.pattern(
        Kind.FIXED_BIT,
        probes.recording().start(),
        Role.LATCH,
        "a line that rests low",
        "one that rests high",
        "The lines are inverted, as behind an inverting buffer; if that is meant, give "
            + option
            + ".");
    return attachment;
  }
}
