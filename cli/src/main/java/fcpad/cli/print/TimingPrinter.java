package fcpad.cli.print;

import fcpad.cli.file.NamedCapture;
import fcpad.cli.text.Columns;
import fcpad.cli.text.Wording;
import fcpad.devices.Timing;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints the times measured on a port. */
public final class TimingPrinter {
  private TimingPrinter() {}

  public static void print(
      Timing timing,
      MarginVerdict verdict,
      Recording recording,
      NamedCapture input,
      ResultPrinter results) {
    String margin = verdict.margin().id();
    switch (results.format()) {
      case TEXT -> {
        text(timing).forEach(line -> results.line(input, line));
        results.paragraph(input, "verdict: ", verdict.margin().words() + ". " + verdict.reason());
      }
      case JSONL -> results.row(input, json(timing, recording).with("verdict", margin));
      case CSV ->
          csv(timing, recording).forEach(row -> results.row(input, row.with("verdict", margin)));
    }
  }

  /** The table of times, with its heading row. */
  public static List<List<String>> table(Timing timing) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("", "least", "median", "greatest", "count")));
    for (Timing.Measure time : timing.times()) {
      rows.add(
          List.of(
              time.name(),
              Time.format(time.least()),
              Time.format(time.median()),
              Time.format(time.greatest()),
              String.valueOf(time.count())));
    }
    Timing.Measure polls = timing.perFrame();
    if (polls != null) {
      rows.add(
          List.of(
              polls.name(),
              String.valueOf(polls.least()),
              String.valueOf(polls.median()),
              String.valueOf(polls.greatest()),
              String.valueOf(polls.count())));
    }
    return rows;
  }

  /** The poll rate and the resolution, a sentence each. */
  public static List<String> summary(Timing timing) {
    String video =
        timing.standard() == null
            ? "not in step with NTSC or PAL video"
            : "video frames at " + hertz(timing.frameRate()) + " Hz suggest " + timing.standard();
    return List.of(
        timing.rate() == 0
            ? "poll rate: unknown, "
                + (timing.readings() == 1
                    ? "from one reading"
                    : "as the wire does not show when switches are read")
            : "poll rate: " + hertz(timing.rate()) + " Hz; " + video,
        timing.resolution() == 0
            ? "resolution: unknown, as the file states no sample rate"
            : "resolution: "
                + Time.format(timing.resolution())
                + ", one sample; each time may be out by that much");
  }

  private static List<String> text(Timing timing) {
    List<String> lines = new ArrayList<>(Columns.table(table(timing), 1));
    lines.addAll(summary(timing));
    lines.replaceAll(line -> "  " + line);
    lines.add(
        0,
        "port "
            + timing.port()
            + ": "
            + (timing.device() == null ? "" : timing.device() + ", ")
            + Wording.count(timing.readings(), "reading"));
    return lines;
  }

  private static BigDecimal hertz(double rate) {
    return BigDecimal.valueOf(rate).setScale(2, RoundingMode.HALF_UP);
  }

  private static String key(Timing.Measure measure) {
    return measure.name().toLowerCase(Locale.ROOT).replace(' ', '_');
  }

  private static ResultRow seconds(ResultRow row, Timing.Measure time, Recording recording) {
    return row.time("least", time.least(), recording)
        .time("median", time.median(), recording)
        .time("greatest", time.greatest(), recording)
        .with("count", time.count());
  }

  private static ResultRow counts(ResultRow row, Timing.Measure polls) {
    return row.with("least", polls.least())
        .with("median", polls.median())
        .with("greatest", polls.greatest())
        .with("count", polls.count());
  }

  private static ResultRow rates(ResultRow row, Timing timing, Recording recording) {
    row.with("poll_rate", timing.rate() == 0 ? null : hertz(timing.rate()))
        .with("frame_rate", timing.frameRate() == 0 ? null : hertz(timing.frameRate()))
        .with("standard", timing.standard());
    return timing.resolution() == 0
        ? row.with("resolution", null)
        : row.time("resolution", timing.resolution(), recording);
  }

  private static ResultRow json(Timing timing, Recording recording) {
    ResultRow row =
        new ResultRow()
            .with("port", timing.port())
            .with("device", timing.device())
            .with("readings", timing.readings());
    timing.times().forEach(time -> row.with(key(time), seconds(new ResultRow(), time, recording)));
    Timing.Measure polls = timing.perFrame();
    return rates(
        row.with("polls_per_frame", polls == null ? null : counts(new ResultRow(), polls)),
        timing,
        recording);
  }

  private static List<ResultRow> csv(Timing timing, Recording recording) {
    List<ResultRow> rows = new ArrayList<>();
    timing
        .times()
        .forEach(
            time ->
                rows.add(
                    seconds(
                        new ResultRow().with("port", timing.port()).with("measure", key(time)),
                        time,
                        recording)));
    Timing.Measure polls = timing.perFrame();
    if (polls != null) {
      rows.add(
          counts(new ResultRow().with("port", timing.port()).with("measure", key(polls)), polls));
    }
    rows.forEach(row -> rates(row, timing, recording));
    return rows;
  }
}
