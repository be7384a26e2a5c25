package fcpad.cli.print;

import fcpad.cli.text.Wording;
import fcpad.devices.Diff;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Host;
import fcpad.devices.Kind;
import fcpad.devices.Packet;
import fcpad.devices.Sheet;
import fcpad.devices.Survey;
import fcpad.devices.Timing;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whether the device on a port answers in time. Diff's findings come before the measured times, so
 * that the two commands never disagree.
 *
 * @param reason whole sentences
 */
public record MarginVerdict(Margin margin, String reason) {
  public enum Margin {
    ENOUGH,
    THIN,
    NOT_ENOUGH,
    CANNOT_TELL,
    NO_DEADLINE;

    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String words() {
      return switch (this) {
        case ENOUGH -> "ENOUGH margin for this host";
        case THIN -> "THIN margin for this host";
        case NOT_ENOUGH -> "NOT ENOUGH margin for this host";
        case CANNOT_TELL -> "CANNOT TELL";
        case NO_DEADLINE -> "NO DEADLINE to meet";
      };
    }
  }

  private static final List<Kind> TIMING_FAULTS = List.of(Kind.LATE_DATA, Kind.BIT_TIMING);

  /** Errors that a late answer can neither cause nor hide behind. */
  private static final Set<Kind> UNRELATED = EnumSet.of(Kind.EXTRA_CLOCK, Kind.RANGE);

  /** A margin is thin if a device slower by one part in this many would miss it. */
  private static final int THIN_SHARE = 4;

  /** With fewer, the quarter of a bit that tells a 1 from a 0 can fall between samples. */
  private static final int SAMPLES_IN_A_BIT = 4;

  private static final String TOO_COARSE = "The sample rate is too low to show the margin.";

  /** One for each timing, in their order. */
  public static List<MarginVerdict> of(Survey survey, List<Timing> timings) {
    Map<Integer, Map<Kind, Finding>> firsts = new HashMap<>();
    Diff diff = new Diff(survey);
    for (Finding finding = diff.next(); finding != null; finding = diff.next()) {
      firsts
          .computeIfAbsent(finding.port(), port -> new EnumMap<>(Kind.class))
          .putIfAbsent(finding.kind(), finding);
    }
    Set<Integer> packetPorts = packetPorts(survey, timings.size());
    List<MarginVerdict> verdicts = new ArrayList<>();
    for (Timing timing : timings) {
      MarginVerdict measured =
          timing.device() == null
              ? cannotTell("No known device answers this host.")
              : measure(
                  timing,
                  survey.devices().sheet(timing.device()),
                  packetPorts.contains(timing.port()));
      verdicts.add(
          measured.heldTo(firsts.getOrDefault(timing.port(), Map.of()), diff.blankFrames()));
    }
    return verdicts;
  }

  private static Set<Integer> packetPorts(Survey survey, int most) {
    Set<Integer> ports = new HashSet<>();
    Feed<Packet> packets = survey.packets();
    for (Packet next = packets.next(); next != null && ports.size() < most; next = packets.next()) {
      ports.add(next.port());
    }
    return ports;
  }

  /** What is left of this verdict, given the first finding of each kind. */
  private MarginVerdict heldTo(Map<Kind, Finding> found, long blankFrames) {
    for (Kind kind : TIMING_FAULTS) {
      Finding fault = found.get(kind);
      if (fault != null) {
        String place = "fcpad diff finds " + kind.id() + ", first in frame " + fault.frame() + ".";
        return new MarginVerdict(Margin.NOT_ENOUGH, place).and(fault.detail().cause());
      }
    }
    Finding coarse = found.get(Kind.UNDERSAMPLED);
    if (coarse != null) {
      return cannotTell(TOO_COARSE).and(coarse.detail().cause());
    }
    List<Kind> errors = found.keySet().stream().filter(Kind::error).toList();
    String named = Wording.list(errors.stream().map(Kind::id).toList(), "and");
    if (margin != Margin.NO_DEADLINE && !UNRELATED.containsAll(errors)) {
      return cannotTell("fcpad diff finds " + named + ", which may hide a late answer: run it.");
    }
    Finding doubt = found.get(Kind.UNREAD);
    if (doubt != null) {
      return cannotTell(doubt.detail().cause());
    }
    if (margin != Margin.NO_DEADLINE && blankFrames > 0) {
      return cannotTell(
          Wording.count(blankFrames, "frame") + " could not be read: run fcpad diff.");
    }
    Finding slow = found.get(Kind.SLOW_RISE);
    if (slow != null && (margin == Margin.ENOUGH || margin == Margin.THIN)) {
      return new MarginVerdict(Margin.THIN, "Nothing is late yet, but fcpad diff finds slow-rise.")
          .and(slow.detail().cause());
    }
    return errors.isEmpty() ? this : and("Apart from that, fcpad diff finds " + named + ".");
  }

  private static MarginVerdict measure(Timing timing, Sheet sheet, boolean packets) {
    Timing.Measure margin = time(timing, "data margin");
    Timing.Measure period = time(timing, "bit period");
    if (margin != null) {
      // How soon a console reads is known only for these; on other ports each game sets its pace.
      boolean known = packets || time(timing, "latch to first clock") != null;
      return ofMargin(timing, margin.least(), known ? sheet.host() : null);
    }
    if (packets) {
      return period == null || period.median() < SAMPLES_IN_A_BIT * timing.resolution()
          ? cannotTell(TOO_COARSE).and("Capture at a higher rate.")
          : new MarginVerdict(
              Margin.ENOUGH,
              "This bus has no single margin to measure, and fcpad diff finds no late, missed or"
                  + " badly timed reply.");
    }
    return period != null || time(timing, "select phase") != null
        ? cannotTell("The data never moves in answer to the host: capture while pressing buttons.")
        : new MarginVerdict(
            Margin.NO_DEADLINE, "Nothing on the wire shows when the host reads this device.");
  }

  private static MarginVerdict ofMargin(Timing timing, long least, @Nullable String host) {
    long sample = timing.resolution();
    if (least < -sample) {
      return cannotTell(
          "The data once moved "
              + Time.format(-least)
              + " after the host's read, but fcpad diff does not take that for a late answer.");
    }
    if (least <= sample) {
      return cannotTell(
          "The least margin is no more than one sample, so this sample rate cannot show it:"
              + " capture at a higher rate.");
    }
    long delay = slowestAnswer(timing);
    Timing.Measure period = time(timing, "bit period");
    MarginVerdict verdict =
        new MarginVerdict(
            THIN_SHARE * (least - sample) < delay ? Margin.THIN : Margin.ENOUGH,
            "At worst the data is ready "
                + Time.format(least)
                + (period != null
                    ? " before it is read, at a bit every " + Time.format(period.median()) + "."
                    : " before the select line moves again. The host may read sooner than that."));
    for (Host console : Host.ALL) {
      if (delay > 0 && console.id().equals(host)) {
        return verdict.and(onConsole(console, delay, sample));
      }
    }
    return verdict;
  }

  /** A bench host may be much slower than the console that the device is meant for. */
  private static String onConsole(Host console, long delay, long sample) {
    long allowed = console.period() - console.low();
    String outcome =
        delay + sample < allowed
            ? "so it is fast enough for that too"
            : delay - sample > allowed
                ? "so it is TOO SLOW for that"
                : "which is too close to call";
    return "The device takes up to "
        + Time.format(delay)
        + ", and a console ("
        + console.name().split(",", -1)[0]
        + ") allows about "
        + Time.format(allowed)
        + ", "
        + outcome
        + ".";
  }

  private static long slowestAnswer(Timing timing) {
    return timing.times().stream()
        .filter(time -> time.name().startsWith("data ") && time.name().endsWith(" delay"))
        .mapToLong(Timing.Measure::greatest)
        .max()
        .orElse(0);
  }

  /** Joybus and Maple put the sender's name before some. */
  private static Timing.@Nullable Measure time(Timing timing, String name) {
    return timing.times().stream()
        .filter(time -> time.name().endsWith(name))
        .findFirst()
        .orElse(null);
  }

  private static MarginVerdict cannotTell(String reason) {
    return new MarginVerdict(Margin.CANNOT_TELL, reason);
  }

  private MarginVerdict and(String sentence) {
    return new MarginVerdict(margin, reason + " " + sentence);
  }
}
