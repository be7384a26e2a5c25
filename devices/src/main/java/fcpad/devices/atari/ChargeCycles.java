package fcpad.devices.atari;

import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.bus.direct.PotCharges;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.support.Lookahead;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A frame for each charge cycle of a pair of paddles, which the host dumps together. */
final class ChargeCycles implements Feed<Frame> {
  private static final class Pot {
    final Role role;
    final String value;
    final Lookahead<PotCharges.Charge> charges;
    long rise = Long.MIN_VALUE;

    Pot(Role role, String value, PotCharges charges) {
      this.role = role;
      this.value = value;
      this.charges = new Lookahead<>(charges);
    }

    long nextFall() {
      PotCharges.Charge next = charges.peek(0);
      return next == null ? Edges.NONE : next.fall();
    }
  }

  private final AtariPaddles device;
  private final Port port;
  private final List<Pot> pots = new ArrayList<>();
  private final Map<Role, CleanEdges> buttons = new LinkedHashMap<>();
  private long together;
  private long number;

  ChargeCycles(AtariPaddles device, Port port, Recording recording) {
    this.device = device;
    this.port = port;
    for (Role role : AtariPaddles.POTS) {
      if (port.has(role) && recording.edgeCount(port.line(role).channel()) > 0) {
        long chatter = PotCharges.chatter(PulseCensus.of(port.line(role).open(recording)));
        together = Math.max(together, chatter);
        String value = device.sheet().values().get(AtariPaddles.POTS.indexOf(role)).name();
        pots.add(new Pot(role, value, new PotCharges(port.line(role).open(recording), chatter)));
      }
    }
    for (Role role : device.switches().keySet()) {
      if (port.has(role)) {
        buttons.put(role, port.line(role).open(recording));
      }
    }
  }

  @Override
  public @Nullable Frame next() {
    long start = nextFall();
    if (start == Edges.NONE) {
      return null;
    }
    FrameDraft draft = new FrameDraft(device.sheet(), port.number(), number, start);
    long[] falls = new long[pots.size()];
    for (int i = 0; i < falls.length; i++) {
      Pot pot = pots.get(i);
      falls[i] = start;
      if (pot.nextFall() <= start + together) {
        PotCharges.Charge charge = requireNonNull(pot.charges.next());
        falls[i] = charge.fall();
        pot.rise = charge.rise();
      }
    }
    boolean complete = true;
    for (int i = 0; i < falls.length; i++) {
      complete &= measure(pots.get(i), falls[i], draft);
    }
    buttons.forEach(
        (role, line) ->
            draft.read(
                role,
                0,
                requireNonNull(device.switches().get(role)),
                start,
                start + together,
                line.advanceTo(start + together)));
    return device.finish(draft, complete, number++);
  }

  private boolean measure(Pot pot, long fall, FrameDraft draft) {
    if (pot.rise < fall) {
      draft.note(pot.role.label() + " never read low in this cycle: the pot is near zero");
    } else if (pot.rise == Edges.NONE && nextFall() == Edges.NONE) {
      draft.note("the capture ends before " + pot.role.label() + " rises");
    } else if (pot.rise > nextFall()) {
      draft.note(
          pot.role.label()
              + " did not rise within this cycle: the pot is near its greatest, or the probe loads"
              + " it");
    } else if (!port.timed()) {
      draft.note("a charge time needs a timed capture: give --rate");
    } else {
      draft.measure(
          pot.role,
          pot.value,
          (int) Math.min(Integer.MAX_VALUE, (pot.rise - fall + US / 2) / US),
          fall,
          pot.rise);
      return true;
    }
    return false;
  }

  private long nextFall() {
    long fall = Edges.NONE;
    for (Pot pot : pots) {
      fall = Math.min(fall, pot.nextFall());
    }
    return fall;
  }
}
