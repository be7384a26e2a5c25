package fcpad.devices.sega;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import fcpad.formats.Edges;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes the scans of a Genesis pad, following the six-button pad's counter. */
final class GenesisFrames implements Feed<Frame> {
  private static final String FOURTH_NOT_HIGH =
      "the fourth low phase is not all high: a host that tests it, not the third, takes this for a"
          + " three-button pad";
  private static final String TOO_SLOW =
      "the scan is so slow that a six-button pad would time out before its extra buttons are read";

  /** Notes that tell of the pad or the host, and so are summed up for the whole capture. */
  static final List<String> HABITS = List.of(FOURTH_NOT_HIGH, TOO_SLOW);

  /** Hosts read 1 to 2 us after they move TH. */
  private static final long PATIENCE = 2 * US;

  private final Genesis device;
  private final Port port;
  private final GenesisScans scans;
  private long number;
  private long lastRise = Long.MIN_VALUE;

  GenesisFrames(Genesis device, Port port, GenesisScans scans) {
    this.device = device;
    this.port = port;
    this.scans = scans;
  }

  @Override
  public @Nullable Frame next() {
    GenesisScans.Scan scan = scans.next();
    if (scan == null) {
      return null;
    }
    List<Phase> phases = new ArrayList<>(scan.phases());
    // Counted from a resting high, the marker is phase 5; from a resting low, phase 4.
    int marker = phases.get(0).isHigh(Role.TH) ? 5 : 4;
    boolean endsEarly = phases.size() == marker || phases.size() == marker + 1;
    Phase after = scan.after();
    if (after != null && endsEarly && after.length() > PATIENCE) {
      phases.add(after);
    }
    FrameDraft draft = new FrameDraft(device.sheet(), port.number(), number, phases.get(0).end());
    boolean marked = phases.size() > marker && isMarker(phases, marker);
    int rises = 0;
    for (int index = 0; index < phases.size(); index++) {
      Phase phase = phases.get(index);
      rises += index > 0 && phase.isHigh(Role.TH) ? 1 : 0;
      List<Slot> page =
          Genesis.page(rises, phase.isHigh(Role.TH), marked && (device.counts() || index > marker));
      if (!phase.last() || phase.length() > PATIENCE) {
        device.take(
            phase,
            index,
            device.counts() || !marked || index <= marker ? page : Genesis.FOURTH_LOW,
            sampleTime(phases, index),
            true,
            draft);
      }
      if (index > 0 && !phase.isHigh(Role.TH)) {
        checkDelay(
            phase, index + 1 < phases.size() ? phases.get(index + 1) : after, index, page, draft);
      }
    }
    boolean cut = after == null || (after.last() && after.length() < 2 * phases.get(1).length());
    boolean complete =
        checkCounter(phases, marker, marked, cut, draft) && port.hasAll(device.needs());
    lastRise =
        after != null && after.isHigh(Role.TH)
            ? after.start()
            : scan.phases().get(scan.phases().size() - 1).start();
    return device.finish(
        draft, complete && (after != null || phases.get(1).length() > PATIENCE), number++);
  }

  /** Only the last phase can be one in which TH was left, and a single slow pulse is not that. */
  private static long sampleTime(List<Phase> phases, int index) {
    Phase phase = phases.get(index);
    return index > 1 && index == phases.size() - 1
        ? phase.sampleTime(phases.get(index - 1).length())
        : phase.end() - 1;
  }

  /** Up with Down would look the same, but then the low before shows them too. */
  private boolean isMarker(List<Phase> phases, int marker) {
    if (!port.has(Role.PIN1) && !port.has(Role.PIN2)) {
      return false;
    }
    return upAndDown(phases, marker) && (!upAndDown(phases, marker - 2) || device.counts());
  }

  private static boolean upAndDown(List<Phase> phases, int index) {
    return !isHigh(phases, index, Role.PIN1) && !isHigh(phases, index, Role.PIN2);
  }

  private static boolean isHigh(List<Phase> phases, int index, Role pin) {
    Waveform trace = phases.get(index).traces().get(pin);
    return trace != null && trace.at(sampleTime(phases, index));
  }

  /** Pins 3 and 4 fall with TH whatever is pressed; a slow pad's do so only in the next phase. */
  private void checkDelay(
      Phase phase, @Nullable Phase next, int index, List<Slot> page, FrameDraft draft) {
    for (int i = 2; i < 4 && port.timed(); i++) {
      Role pin = device.dataLines().get(i);
      long fall =
          page.get(i) instanceof Slot.Fixed
              ? fallOf(pin, phase, index == 1 ? next : null)
              : Edges.NONE;
      if (fall != Edges.NONE && fall - phase.start() > PATIENCE + port.sample()) {
        draft.find(
            Kind.LATE_DATA,
            fall,
            pin,
            index,
            "data within " + Time.format(PATIENCE) + " of TH",
            "it move after " + Time.format(fall - phase.start()),
            "Consoles read 1 to 2 us after they move TH, so they get the other page; Sega's pad"
                + " takes under 100 ns.");
        return;
      }
    }
  }

  private static long fallOf(Role pin, Phase phase, @Nullable Phase next) {
    Waveform trace = phase.traces().get(pin);
    if (trace == null || trace.size() > 1) {
      return Edges.NONE;
    } else if (!trace.at(phase.end() - 1)) {
      return trace.size() == 1 ? trace.edge(0) : Edges.NONE;
    }
    Waveform later = next == null || trace.size() > 0 ? null : next.traces().get(pin);
    // Sooner than that, it is the next page showing Left or Right.
    boolean overdue =
        later != null
            && later.size() > 0
            && later.edge(0) - phase.end() > 300 * NS
            && later.edge(0) - phase.start() <= Phase.SLOWEST;
    return later != null && overdue ? later.edge(0) : Edges.NONE;
  }

  /** Whether all the buttons were read. */
  private boolean checkCounter(
      List<Phase> phases, int marker, boolean marked, boolean cut, FrameDraft draft) {
    boolean reached = phases.size() > marker;
    long span =
        reached
            ? sampleTime(phases, Math.min(marker + 1, phases.size() - 1))
                - phases.get(marker - 3).start()
            : 0;
    boolean slow = port.timed() && span > Genesis.SOONEST_TIMEOUT;
    if (!device.counts()) {
      if (marked) {
        draft.find(
            Kind.FIXED_BIT,
            sampleTime(phases, marker),
            Role.PIN1,
            marker,
            "Up and Down as in the other phases",
            "pins 1 to 4 all low",
            "That is the six-button marker: this is a genesis-6.");
      } else if (slow) {
        draft.note(TOO_SLOW);
      }
      return true;
    }
    if (marked && phases.size() > marker + 1) {
      return checkExtra(phases, marker, slow, draft);
    }
    if (cut) {
      draft.note("the capture ends inside this scan");
    } else if (!reached || marked) {
      draft.note("the host stopped before X, Y, Z and Mode");
      draft.find(
          Kind.SHORT_POLL,
          "3 or more low pulses of TH",
          "fewer",
          "The host reads this as a three-button pad and never sees X, Y, Z or Mode.");
    } else if (port.timed() && lastRise > phases.get(0).end() - Genesis.LATEST_TIMEOUT) {
      draft.note(
          "this scan came before the pad's counter had timed out, so X, Y, Z and Mode are hidden");
    } else {
      draft.note("no six-button marker, so X, Y, Z and Mode are unknown");
      draft.find(
          Kind.FIXED_BIT,
          sampleTime(phases, marker),
          Role.PIN1,
          marker,
          "pins 1 to 4 low in the third low phase",
          "a three-button reply",
          slow
              ? "The pad's counter timed out mid-scan: the host must finish its pulses within 1.1"
                  + " ms."
              : "The pad's counter timed out mid-scan (some last only 0.1 ms), or Mode was held at"
                  + " power-on, or this is a three-button pad.");
    }
    return false;
  }

  private boolean checkExtra(List<Phase> phases, int marker, boolean slow, FrameDraft draft) {
    int fourth = marker + 2;
    if (phases.size() <= fourth || !port.hasAll(device.needs())) {
      return true;
    }
    boolean allHigh = true;
    boolean startedOver = true;
    for (Role pin : device.dataLines().subList(0, 4)) {
      allHigh &= isHigh(phases, fourth, pin);
      startedOver &=
          isHigh(phases, fourth, pin) == isHigh(phases, marker - 2, pin)
              && isHigh(phases, marker + 1, pin) == isHigh(phases, marker - 1, pin);
    }
    if (startedOver && slow) {
      draft.forget(Phrases.words("X Y Z Mode"));
      draft.note("the pad timed out after its marker, so X, Y, Z and Mode are unknown");
      draft.find(
          Kind.FIXED_BIT,
          sampleTime(phases, fourth),
          Role.PIN3,
          fourth,
          "the extra page, then pins 1 to 4 high",
          "the ordinary pages",
          "The pad's counter timed out mid-scan, so the host takes directions for X, Y, Z and Mode:"
              + " it must finish its pulses within 1.1 ms.");
      return false;
    }
    if (!allHigh) {
      draft.note(FOURTH_NOT_HIGH);
    }
    return true;
  }
}
