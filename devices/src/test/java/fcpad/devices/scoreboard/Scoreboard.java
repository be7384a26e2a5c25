package fcpad.devices.scoreboard;

import fcpad.formats.CaptureWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Scores identification over seeded trials. tools/scoreboard runs it. */
public final class Scoreboard {
  private final Map<BenchTrial.Group, Map<Judgement.Grade, Long>> grades =
      new EnumMap<>(BenchTrial.Group.class);
  private final Map<String, Map<String, Long>> confusion = new TreeMap<>();
  private final Map<Long, String> misses = new TreeMap<>();
  private long falseAlarms;

  /** {@code devices} is a pattern for the ids to try. */
  static Scoreboard of(long firstSeed, long count, String devices) {
    Scoreboard board = new Scoreboard();
    LongStream.range(firstSeed, firstSeed + count)
        .parallel()
        .forEach(seed -> board.run(seed, devices));
    return board;
  }

  private void run(long seed, String devices) {
    try {
      BenchTrial trial = TrialMaker.of(seed, id -> id.matches(devices));
      add(seed, trial, Judgement.of(trial));
    } catch (RuntimeException e) {
      throw new IllegalStateException("seed " + seed, e);
    }
  }

  private synchronized void add(long seed, BenchTrial trial, Judgement judgement) {
    grades
        .computeIfAbsent(trial.group(), group -> new EnumMap<>(Judgement.Grade.class))
        .merge(judgement.grade(), 1L, Long::sum);
    confusion
        .computeIfAbsent(trial.truth(), truth -> new TreeMap<>())
        .merge(judgement.answer(), 1L, Long::sum);
    falseAlarms += judgement.falseAlarm() ? 1 : 0;
    if (judgement.grade() != Judgement.Grade.RIGHT) {
      misses.put(
          seed,
          seed
              + " "
              + judgement.grade()
              + " "
              + trial.group()
              + " "
              + trial.about()
              + " -> "
              + judgement.said());
    }
  }

  long count(Judgement.Grade grade) {
    return grades.values().stream().mapToLong(counts -> counts.getOrDefault(grade, 0L)).sum();
  }

  long falseAlarms() {
    return falseAlarms;
  }

  Collection<String> misses() {
    return misses.values();
  }

  private boolean print(PrintStream out, long total) {
    misses().forEach(out::println);
    out.println("\n| On the wire | Named as |\n|---|---|");
    confusion.forEach(
        (truth, answers) ->
            out.println(
                "| "
                    + truth
                    + " | "
                    + answers.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .map(answer -> answer.getKey() + " " + answer.getValue())
                        .collect(Collectors.joining(", "))
                    + " |"));
    out.println("\n| Captures | Right | Unsure | Confidently wrong |\n|---|---|---|---|");
    grades.forEach(
        (group, counts) ->
            out.printf(
                "| %s | %d | %d | %d |%n",
                group.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                counts.getOrDefault(Judgement.Grade.RIGHT, 0L),
                counts.getOrDefault(Judgement.Grade.UNSURE, 0L),
                counts.getOrDefault(Judgement.Grade.WRONG, 0L)));
    double right = 100.0 * (double) count(Judgement.Grade.RIGHT) / (double) total;
    double wrong = 100.0 * (double) count(Judgement.Grade.WRONG) / (double) total;
    out.printf(
        Locale.ROOT,
        "%n%d captures: %.2f %% right, %.2f %% confidently wrong, %d errors in healthy ones%n",
        total,
        right,
        wrong,
        falseAlarms);
    return right >= 98 && wrong <= 0.1 && falseAlarms == 0;
  }

  /**
   * Takes the first seed, the number of trials and a pattern of devices; then any file for the
   * first.
   */
  public static void main(String[] args) throws IOException {
    long first = Long.parseLong(args[0]);
    long count = Long.parseLong(args[1]);
    if (args.length > 3) {
      try (OutputStream out = Files.newOutputStream(Path.of(args[3]))) {
        CaptureWriter.VCD.write(TrialMaker.of(first, id -> id.matches(args[2])).recording(), out);
      }
    }
    System.exit(of(first, count, args[2]).print(System.out, count) ? 0 : 1);
  }
}
