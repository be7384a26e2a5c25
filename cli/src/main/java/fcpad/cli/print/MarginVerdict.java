package fcpad.cli.print;

import fcpad.cli.text.Wording;
import fcpad.devices.Diff;
import fcpad.devices.Finding;
import fcpad.devices.Host;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.Survey;
import fcpad.devices.Timing;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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

  /** One for each timing, in their order. */
  public static List<MarginVerdict> of(Survey survey, List<Timing> timings) {
    Map<Integer, Map<Kind, Finding>> firsts = new HashMap<>();
    Diff diff = new Diff(survey);
    for (Finding finding = diff.next(); finding != null; finding = diff.next()) {
      firsts
          .computeIfAbsent(finding.port(), port -> new EnumMap<>(Kind.class))
          .putIfAbsent(finding.kind(), finding);
    }
    List<MarginVerdict> verdicts = new ArrayList<>();
    for (Timing timing : timings) {
      Sheet sheet = timing.device() == null ? null : survey.devices().sheet(timing.device());
      Map<Kind, Finding> found = firsts.getOrDefault(timing.port(), Map.of());
      verdicts.add(judge(timing, sheet, found, diff.blankFrames()));
    }
    return verdicts;
  }

  private static MarginVerdict judge(
      Timing timing, @Nullable Sheet sheet, Map<Kind, Finding> found, long unread) {
    for (Kind kind : TIMING_FAULTS) {
      Finding fault = found.get(kind);
      if (fault != null) {
        return new MarginVerdict(
            Margin.NOT_ENOUGH,
            "fcpad diff finds "
                + kind.id()
                + ", first in frame "
                + fault.frame()
                + ". "
                + fault.detail().cause());
      }
    }
    Finding coarse = found.get(Kind.UNDERSAMPLED);
    if (coarse != null) {
      return cannotTell("The sample rate is too low to show it. " + coarse.detail().cause());
    }
    if (sheet == null) {
      return cannotTell("No known device answers this host.");
    }
    MarginVerdict measured = measure(timing, sheet);
    List<Kind> faults =
        found.keySet().stream().filter(kind -> kind.error() || kind == Kind.UNREAD).toList();
    String named = faults.stream().map(Kind::id).collect(Collectors.joining(", "));
    if (measured.margin != Margin.NO_DEADLINE && !UNRELATED.containsAll(faults)) {
      return cannotTell("fcpad diff finds " + named + ", which may hide a late answer: run it.");
    }
    if (measured.margin != Margin.NO_DEADLINE && unread > 0) {
      return cannotTell(Wording.count(unread, "frame") + " could not be read: run fcpad diff.");
    }
    Finding slow = found.get(Kind.SLOW_RISE);
    if (slow != null && (measured.margin == Margin.ENOUGH || measured.margin == Margin.THIN)) {
      return new MarginVerdict(
          Margin.THIN,
          "Nothing is late yet, but fcpad diff finds slow-rise. " + slow.detail().cause());
    }
    return faults.isEmpty()
        ? measured
        : measured.and("Apart from that, fcpad diff finds " + named + ".");
  }

  private static MarginVerdict measure(Timing timing, Sheet sheet) {
    Timing.Measure margin = time(timing, "data margin");
    if (margin != null) {
      return ofMargin(timing, sheet, margin.least());
    }
    if (time(timing, "reply delay") != null || time(timing, "pause before read") != null) {
      return timing.resolution() > Time.SECOND / sheet.leastRate()
          ? cannotTell(
              "The sample rate is too low to show it: capture at "
                  + Time.formatRate(sheet.leastRate())
                  + " or more.")
          : new MarginVerdict(
              Margin.ENOUGH,
              "Every command was answered, and fcpad diff finds no fault in the timing. This bus"
                  + " has no single margin to measure.");
    }
    if (time(timing, "data delay") != null) {
      return cannotTell("The wire does not show when the host reads; go by the data delay.");
    }
    return time(timing, "bit period") != null || time(timing, "select phase") != null
        ? cannotTell("The data never moves in answer to the host: capture while pressing buttons.")
        : new MarginVerdict(
            Margin.NO_DEADLINE, "Nothing on the wire shows when the host reads this device.");
  }

  private static MarginVerdict ofMargin(Timing timing, Sheet sheet, long least) {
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
                    : " before the host moves on, though the wire does not show when it reads."));
    for (Host console : Host.ALL) {
      if (period != null && delay > 0 && console.id().equals(sheet.host())) {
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
