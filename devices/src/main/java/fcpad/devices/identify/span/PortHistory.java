package fcpad.devices.identify.span;

import static fcpad.formats.Time.MS;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.bus.Bus;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Reading;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.Wiring;
import fcpad.devices.identify.price.Lineup;
import fcpad.devices.identify.price.NamePrices;
import fcpad.devices.identify.price.Observation;
import fcpad.devices.identify.price.ReadingRuns;
import fcpad.devices.identify.price.Stretch;
import fcpad.devices.identify.price.SuspectAccount;
import fcpad.devices.identify.price.SuspectObserver;
import fcpad.devices.support.Lookahead;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cheapest run of spans on one proposed port, and what that costs. */
public final class PortHistory {
  /** A stretch with a device in it. */
  public record Stay(Stretch stretch, Lineup lineup) {}

  /** Whatever the replies, lines that are plainly a port are worth reporting as one. */
  private static final double MOST_FOR_REPLIES = 16;

  private static final long RAMP = 20 * MS;

  /** Each further line that answers could be a port of its own, with a reply of its own. */
  private static final double FURTHER_LINE = 28;

  /** A line answers if it earns this by its timing alone. */
  private static final double ANSWERING = -14;

  private final Bus bus;
  private final Proposal proposal;
  private final Recording recording;
  private final boolean everyCandidate;
  private final List<SuspectObserver> observers = new ArrayList<>();
  private final List<Stretch> unpowered;
  private final List<Stay> stays = new ArrayList<>();

  public PortHistory(Bus bus, Proposal proposal, Channels channels) {
    this.bus = bus;
    this.proposal = proposal;
    recording = channels.recording();
    // A device that is asked for is held to be wrong only if it is ruled out.
    everyCandidate = channels.hints().everyCandidate() || !channels.askedFor().isEmpty();
    Wiring wiring = proposal.wiring();
    for (Suspect suspect : proposal.suspects()) {
      observers.add(new SuspectObserver(suspect, NamePrices.prior(channels, wiring, suspect)));
    }
    unpowered =
        wiring.lowWhenOff() && channels.timed()
            ? PowerGaps.of(wiring.port(), recording)
            : List.of();
    long from = recording.start();
    for (Stretch off : unpowered) {
      divide(new Stretch(from, off.from(), from > recording.start(), true));
      from = off.to();
    }
    divide(new Stretch(from, recording.end() + 1, !unpowered.isEmpty(), false));
  }

  private void divide(Stretch powered) {
    if (bus.namesDevices()) {
      Feed<Reading> readings = proposal.readings().apply(powered.of(recording));
      for (NamedSpans.Part part : NamedSpans.of(readings, observers, powered)) {
        keep(stay(part.stretch(), part.observers()));
      }
      return;
    }
    Stay whole =
        powered.to() > powered.from() && !observers.isEmpty() ? stay(powered, observers) : null;
    if (whole == null) {
      return;
    }
    double cheapest = observers.stream().mapToDouble(SuspectObserver::prior).min().orElse(0);
    SuspectAccount lead = whole.lineup().lead();
    // More spans cost a plug at least, so they cannot better an account that is cheaper than that.
    List<Stretch> parts = List.of(powered);
    boolean mayChange = lead.faults().strikes() > 0 || lead.replies() < lead.faults().readings();
    if (mayChange && lead.charges() - cheapest > Math.min(SpanSearch.PLUG, bus.modeChange())) {
      List<SuspectObserver> tried =
          observers.stream()
              .filter(
                  each -> each.suspect().fault() == null || each.suspect().equals(lead.suspect()))
              .toList();
      parts =
          SpanSearch.occupied(
              new ReadingRuns(proposal, recording, powered.core()),
              tried,
              bus.modeChange(),
              powered);
    }
    for (Stretch part : parts) {
      keep(part.equals(powered) ? whole : stay(part, observers));
    }
  }

  private void keep(@Nullable Stay stay) {
    if (stay != null) {
      stays.add(new Stay(withoutBounce(stay), stay.lineup()));
    }
  }

  private @Nullable Stay stay(Stretch stretch, List<SuspectObserver> tried) {
    Lineup lineup = lineup(stretch.core(), tried);
    lineup = lineup.isEmpty() ? lineup(stretch, tried) : lineup;
    return lineup.isEmpty() ? null : new Stay(stretch, lineup);
  }

  private Lineup lineup(Stretch stretch, List<SuspectObserver> tried) {
    return new Lineup(tried, () -> new ReadingRuns(proposal, recording, stretch), everyCandidate);
  }

  /** Leaves out the troubled frames next to a plug or a power switch, and any beyond them. */
  private Stretch withoutBounce(Stay stay) {
    Stretch stretch = stay.stretch();
    Stretch core = stretch.core();
    SuspectAccount lead = stay.lineup().lead();
    long from = stretch.from();
    long to = stretch.to();
    if (stretch.afterPlug()) {
      Lookahead<Frame> frames = framesOf(lead, stretch.of(recording));
      for (Frame frame = frames.next();
          frame != null && frame.time() < core.from();
          frame = frames.next()) {
        Frame next = frames.peek(0);
        if (lead.device().reportsChanges() && isRamp(frame, stretch.from(), lead)) {
          from = stretch.from() + RAMP;
        } else if (next != null
            && (isTroubled(frame, lead) || isRamp(frame, stretch.from(), lead))) {
          from = next.time();
        }
      }
    }
    if (stretch.beforePull()) {
      Feed<Frame> frames =
          framesOf(
              lead,
              new Stretch(from, to, false, false).of(recording).from(core.to() - Stretch.SETTLING));
      for (Frame frame = frames.next(); frame != null && frame.time() < to; frame = frames.next()) {
        boolean troubled = isTroubled(frame, lead) || isRamp(frame, stretch.to(), lead);
        to = frame.time() >= core.to() && troubled ? lastGoodTime(frame, lead) : to;
      }
    }
    return new Stretch(Math.min(from, to), to, stretch.afterPlug(), stretch.beforePull());
  }

  private static Lookahead<Frame> framesOf(SuspectAccount lead, Recording part) {
    return new Lookahead<>(lead.device().read(lead.suspect().port(), part));
  }

  /**
   * Lines cross the threshold one by one as a supply ramps, which a bare switch shows as presses.
   */
  private boolean isRamp(Frame frame, long edge, SuspectAccount lead) {
    return (lead.device().reportsChanges() || !frame.inputs().pressed().isEmpty())
        && Math.abs(frame.time() - edge) < RAMP
        && unpowered.stream().anyMatch(off -> off.from() == edge || off.to() == edge);
  }

  /** Whether a frame has something wrong with it that the rest of its span has not. */
  private static boolean isTroubled(Frame frame, SuspectAccount lead) {
    Observation seen = Observation.of(lead.device(), frame, false);
    return !lead.faults().kinds().containsAll(seen.kinds())
        || (!seen.wrong().isEmpty()
            && lead.faults().contradictions() == 0
            && lead.suspect().fault() == null);
  }

  public Bus bus() {
    return bus;
  }

  public Proposal proposal() {
    return proposal;
  }

  public List<Stretch> unpowered() {
    return unpowered;
  }

  public List<Stay> stays() {
    return stays;
  }

  /**
   * The lineup of the stay with the most replies, of those that fit; null if there is no reading.
   */
  public @Nullable Lineup main() {
    Lineup main = null;
    for (Stay stay : stays) {
      Lineup other = stay.lineup();
      if (main == null
          || (other.fits() == main.fits()
              ? other.lead().replies() > main.lead().replies()
              : other.fits())) {
        main = other;
      }
    }
    return main;
  }

  /** The lines that its main device uses. */
  public Port port() {
    Lineup main = main();
    Port wired = proposal.wiring().port();
    if (main == null) {
      return wired;
    }
    // A device that does not fit says nothing about which port this is.
    Port own = main.lead().suspect().port();
    return main.fits() ? own : own.numbered(wired.number());
  }

  /** Whether a device answers, as against a port that is empty or only partly seen. */
  public boolean hasReplies() {
    Lineup main = main();
    return main != null && main.lead().replies() > 0;
  }

  /**
   * Of the spans, without the wiring. Plain play is credited once, so that cutting gains nothing.
   */
  public double cost() {
    if (stays.isEmpty()) {
      return observers.isEmpty() ? 0 : Suspect.RULED_OUT;
    }
    double charges = SpanSearch.PLUG * Math.max(0, stays.size() - 1 - unpowered.size());
    double credit = 0;
    for (Stay stay : stays) {
      double cost = stay.lineup().lead().cost();
      charges += Math.max(0, cost);
      credit = Math.min(credit, cost);
    }
    long answering =
        proposal.wiring().lineCosts().values().stream().filter(cost -> cost <= ANSWERING).count();
    return Math.min(
        MOST_FOR_REPLIES + FURTHER_LINE * (double) Math.max(0, answering - 1), charges + credit);
  }

  /** A frame is whole if all that is wrong with it came after its last bit. */
  private static long lastGoodTime(Frame frame, SuspectAccount lead) {
    boolean whole =
        !frame.findings().isEmpty()
            && Observation.of(lead.device(), frame, false).wrong().isEmpty()
            && frame.findings().stream().allMatch(finding -> finding.time() > frame.end());
    return whole ? frame.end() + 1 : frame.time();
  }
}
