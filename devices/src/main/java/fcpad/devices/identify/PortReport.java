package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Identity;
import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Suspect;
import fcpad.devices.identify.price.Lineup;
import fcpad.devices.identify.price.Stretch;
import fcpad.devices.identify.price.SuspectAccount;
import fcpad.devices.identify.span.PortHistory;
import fcpad.devices.identify.span.PortSpan;
import fcpad.devices.identify.span.SpanGaps;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts what was chosen for a port into spans, candidates and words. */
final class PortReport {
  private static final int MOST_SPANS_TOLD = 6;
  private static final int MOST_RIVALS_ADVISED = 3;
  private static final String LEARN =
      "If it is a device of its own, fcpad learn works out its layout.";

  private final Channels channels;

  /** What the capture shows by itself. */
  private final PortHistory free;

  private final AskedDevices.@Nullable Demand demand;
  private final Map<Suspect, Suspect> placings = new HashMap<>();
  private PortNotes notes;

  PortReport(Channels channels, PortHistory free, AskedDevices.@Nullable Demand demand) {
    this.channels = channels;

    this.free = free;
    this.demand = demand;
    notes = WeakLevels.notes(free.port(), channels.recording()).plus(free.proposal().notes());
  }

  static ExplainedPort nothing(Channels channels, PortNotes hints) {
    int moving = channels.moving().size();
    PortNotes notes =
        PortNotes.NONE
            .remark(
                moving == 0
                    ? "no controller traffic: no channel ever changes"
                    : "no controller traffic: no lines move like those of any known port; "
                        + moving
                        + (moving == 1 ? " channel moves" : " channels move"))
            .advise(
                "fcpad devices ID lists the lines that a controller needs, and the sample rate."
                    + " Check those and the ground; if all are there, name the lines with --map.");
    return new ExplainedPort(
        null, channels.port(1, Map.of()), null, List.of(), List.of(), true, notes.plus(hints));
  }

  /** {@code doubts} are added if a device fits and the user has named none. */
  ExplainedPort explain(int number, PortNotes doubts) {
    Lineup main = free.main();
    if (main == null) {
      return new ExplainedPort(
          free.bus(), free.port().numbered(number), null, List.of(), notes.guesses(), false, notes);
    }
    PortHistory told = demand == null ? free : demand.history();
    if (demand != null) {
      checkDemand(demand, main);
    }
    List<PortSpan> spans = told == null ? List.of() : spans(told);
    for (PortHistory.Stay stay : told == null ? List.<PortHistory.Stay>of() : told.stays()) {
      remarkOn(stay);
    }
    remarkOn(spans);
    notes = demand == null && main.fits() ? notes.plus(doubts) : notes;
    List<SuspectAccount> possible = main.fits() ? main.notRuledOut() : List.of();
    possible.stream()
        .skip(1)
        .limit(MOST_RIVALS_ADVISED)
        .forEach(
            rival ->
                notes =
                    notes.advise(
                        "To rule "
                            + rival.device().id()
                            + " in or out, capture "
                            + rival.device().sheet().proof()
                            + "."));
    return new ExplainedPort(
        free.bus(),
        (told == null ? free.port() : placed(requireNonNull(told.main())).port()).numbered(number),
        told == null ? null : requireNonNull(told.main()).lead().device(),
        spans,
        candidates(main),
        possible.size() == 1 && !main.mayBeUnknown() && !hasLookAlikes(main),
        distinct(notes));
  }

  /** The lead of a lineup, with its open pins placed; alike in each stay that it has. */
  private Suspect placed(Lineup lineup) {
    return placings.computeIfAbsent(
        lineup.lead().suspect(),
        lead -> PinGuesses.place(channels, lineup, free.proposal().notes()));
  }

  /** Whether the lead itself says that a device of another bus could be taken for it. */
  private static boolean hasLookAlikes(Lineup lineup) {
    return !lineup.lead().suspect().notes().guesses().isEmpty();
  }

  /** Those of the main stay, then the device of each other stay. */
  private List<Identity.Candidate> candidates(Lineup main) {
    Map<String, Identity.Candidate> byId = new LinkedHashMap<>();
    for (SuspectAccount account : main.fits() ? main.notRuledOut() : List.<SuspectAccount>of()) {
      byId.put(
          account.device().id(),
          new Identity.Candidate(
              account.device().id(), account.evidence(), main.isLikely(account)));
    }
    for (PortHistory.Stay stay : free.stays()) {
      SuspectAccount lead = stay.lineup().lead();
      if (stay.lineup().fits() && !lead.device().id().equals(main.lead().device().id())) {
        byId.put(
            lead.device().id(),
            new Identity.Candidate(
                lead.device().id(),
                Lists.join(
                    List.of(
                        "it is on the port " + when(stay.stretch().from(), stay.stretch().to())),
                    lead.evidence()),
                true));
      }
    }
    boolean open = byId.size() > 1 || (!byId.isEmpty() && hasLookAlikes(main));
    for (Identity.Candidate guess : open ? notes.guesses() : List.<Identity.Candidate>of()) {
      byId.putIfAbsent(
          guess.device(), new Identity.Candidate(guess.device(), guess.evidence(), false));
    }
    return List.copyOf(byId.values());
  }

  private List<PortSpan> spans(PortHistory history) {
    List<PortSpan> known = new ArrayList<>();
    for (Stretch off : history.unpowered()) {
      known.add(new PortSpan(off.from(), off.to(), Identity.Span.State.UNPOWERED, null, false));
    }
    for (PortHistory.Stay stay : history.stays()) {
      known.add(
          new PortSpan(
              stay.stretch().from(),
              stay.stretch().to(),
              Identity.Span.State.DEVICE,
              placed(stay.lineup()),
              stay.lineup().fits() || demand != null));
    }
    known.sort(Comparator.comparingLong(PortSpan::from));
    return SpanGaps.fill(known, channels.recording());
  }

  private void remarkOn(List<PortSpan> spans) {
    List<String> parts = new ArrayList<>();
    for (PortSpan span : spans.subList(0, Math.min(spans.size(), MOST_SPANS_TOLD))) {
      String what =
          span.suspect() == null
              ? span.state().id()
              : span.fits() ? span.suspect().device().id() : "an unknown device";
      parts.add(what + (parts.isEmpty() ? " at first" : " from " + seconds(span.from())));
    }
    if (spans.size() > 1) {
      notes =
          notes.remark(
              "the port changes: "
                  + String.join(", ", parts)
                  + (spans.size() > parts.size() ? ", and so on" : ""));
    }
  }

  private void remarkOn(PortHistory.Stay stay) {
    Lineup lineup = stay.lineup();
    SuspectAccount lead = lineup.lead();
    String id = lead.device().id();
    boolean mostlyWrong = 2 * lead.faults().strikes() > lead.faults().readings();
    if (demand == null && lineup.fits() && (lineup.mayBeUnknown() || mostlyWrong)) {
      notes = notes.advise(LEARN);
    }
    if (!lineup.fits() && demand == null) {
      String where =
          free.stays().size() > 1 ? when(stay.stretch().from(), stay.stretch().to()) + " " : "";
      notes =
          notes
              .remark(
                  where
                      + "the replies fit no device; nearest is "
                      + id
                      + ", but "
                      + String.join("; ", objections(lead)))
              .advise(
                  "Run fcpad diff for the details, or give --device "
                      + id
                      + " to decode all the same. "
                      + LEARN);
      doubt(
          stay, "No known device fits, so these frames are held only to the nearest, " + id + ".");
      return;
    }
    notes = notes.plus(placed(lineup).notes());
    notes = notes.plus(lead.habits());
    if (demand == null) {
      checkRivals(stay);
    }
    if (lead.faults().contradictions() > 0 && !lead.isFaulty()) {
      doubt(
          stay,
          "The host reads no wrong level, but a healthy "
              + id
              + " would not give this: "
              + lead.faults().summary()
              + ".");
    }
  }

  /** Where a healthy device and a faulty or unknown one both stay likely, neither is asserted. */
  private void checkRivals(PortHistory.Stay stay) {
    SuspectAccount lead = stay.lineup().lead();
    for (SuspectAccount rival : stay.lineup().likely()) {
      if (rival.isFaulty() != lead.isFaulty()) {
        String both = "this may be " + describe(lead) + ", or " + describe(rival);
        notes = notes.remark(both);
        if (rival.isFaulty()) {
          doubt(stay, "The capture cannot tell: " + both + ". Give --device to say which.");
        }
        return;
      }
    }
    // A fault in a reading or two is no sign of another device.
    if (stay.lineup().mayBeUnknown()
        && (!lead.isFaulty() || 4 * lead.faults().contradictions() > lead.faults().readings())) {
      String both = "this may be " + describe(lead) + ", or a device that fcpad does not know";
      notes = notes.remark(both);
      doubt(stay, "The capture cannot tell: " + both + ". Give --device if it is the first.");
    }
  }

  private static String describe(SuspectAccount account) {
    return account.isFaulty()
        ? "a faulty " + account.device().id() + " (" + faultsOf(account) + ")"
        : "a healthy " + account.device().id();
  }

  private static String faultsOf(SuspectAccount account) {
    return account.suspect().fault() != null
        ? account.suspect().notes().findings().get(0).detail().seen()
        : Phrases.list(account.faults().errors(), "and");
  }

  private void doubt(PortHistory.Stay stay, String cause) {
    if (notes.explained().contains(Kind.UNREAD)) {
      return;
    }
    notes =
        notes.find(
            Kind.UNREAD,
            stay.stretch().from(),
            null,
            "one device that explains the replies",
            "room for doubt",
            cause);
  }

  private void checkDemand(AskedDevices.Demand demand, Lineup main) {
    String id = demand.device().id();
    Lineup held = demand.history() == null ? null : demand.history().main();
    boolean possible =
        main.notRuledOut().stream().anyMatch(account -> account.device().id().equals(id));
    // A few faulty readings are that device's faults, and are reported one by one.
    boolean mostlyFits =
        held != null
            && held.fits()
            && held.lead().device().isHardware()
            && 4 * held.lead().faults().strikes() <= held.lead().faults().readings();
    if ((possible && main.fits()) || mostlyFits) {
      return;
    }
    String why =
        held == null
            ? (free.bus().namesDevices() && free.bus().carries(demand.device())
                ? "no reply on the port is that device's"
                : "the lines that it needs are not there, or do not move as they should")
            : String.join("; ", objections(held.lead()));
    String instead =
        main.fits() ? "It fits " + main.lead().device().id() + "." : "No other device fits either.";
    notes =
        notes
            .remark("the capture does not fit " + id + ": " + why)
            .find(
                Kind.WRONG_DEVICE,
                channels.recording().start(),
                null,
                id,
                main.fits() ? main.lead().device().id() : "an unknown device",
                "The capture does not fit " + id + ": " + why + ". " + instead);
    if (held == null) {
      notes =
          notes.advise(
              instead
                  + " If the lines of "
                  + id
                  + " were captured, name them with --map; fcpad devices "
                  + id
                  + " lists them.");
    }
  }

  private static List<String> objections(SuspectAccount account) {
    List<String> evidence = account.evidence();
    if (account.faults().contradictions() > 0) {
      return evidence.subList(0, 1);
    }
    return account.isFaulty()
        ? List.of("it would need a fault (" + faultsOf(account) + ")")
        : Lists.join(List.of("the play would be too odd"), evidence.subList(1, evidence.size()));
  }

  private static String when(long from, long to) {
    return "from " + seconds(from) + " to " + seconds(to);
  }

  private static String seconds(long time) {
    return Time.seconds(time / MS * MS) + " s";
  }

  /** A pad that is plugged in twice has the same to say each time. */
  private static PortNotes distinct(PortNotes notes) {
    return new PortNotes(
        notes.remarks().stream().distinct().toList(),
        notes.advice().stream().distinct().toList(),
        notes.findings().stream().distinct().toList(),
        notes.explained(),
        notes.guesses(),
        notes.openPins());
  }
}
