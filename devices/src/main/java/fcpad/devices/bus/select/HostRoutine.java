package fcpad.devices.bus.select;

import static fcpad.formats.Time.US;

import fcpad.devices.model.SynthBoard;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the usual host scans a device. Synth plays it, and the finder knows the select lines by it;
 * other hosts may take the pages in any order that the device allows.
 *
 * @param rest the select levels between scans, as in {@code HL}
 * @param steps those of each phase of a scan
 * @param opening a scan starts as the select lines come to match this; null if only pauses and
 *     repeats divide scans
 * @param pace the length of a phase
 * @param delay from a select edge to the device's answer
 * @param slowest data that moves later than this was moved by a finger, not by the select lines
 * @param shortest a shorter phase is not read: the host is only passing through
 * @param patience hosts read this soon after a select edge; 0 if that is not known
 */
public record HostRoutine(
    String rest,
    List<String> steps,
    @Nullable Levels opening,
    long pace,
    long delay,
    long slowest,
    long shortest,
    long patience) {
  private static final long USUAL_PACE = 12 * US;

  /** Slower than any multiplexer that a console can read, so that late data is still an answer. */
  private static final long SLOWEST = 10 * US;

  /** {@code steps} have spaces between them. */
  public static HostRoutine of(String rest, String steps) {
    return new HostRoutine(
        rest, Phrases.words(steps.strip()), null, USUAL_PACE, SynthBoard.DELAY, SLOWEST, 0, 0);
  }

  public HostRoutine openedBy(String levels) {
    return new HostRoutine(
        rest, steps, Levels.of(levels), pace, delay, slowest, shortest, patience);
  }

  public HostRoutine paced(long phase, long briefest) {
    return new HostRoutine(rest, steps, opening, phase, delay, slowest, briefest, patience);
  }

  public HostRoutine answered(long usually, long atWorst) {
    return new HostRoutine(rest, steps, opening, pace, usually, atWorst, shortest, patience);
  }

  public HostRoutine readingAfter(long wait) {
    return new HostRoutine(rest, steps, opening, pace, delay, slowest, shortest, wait);
  }

  /** How often a select line moves in one scan. */
  public int edges(int line) {
    int edges = 0;
    String before = rest;
    for (String step : Lists.join(steps, List.of(rest))) {
      edges += step.charAt(line) == before.charAt(line) ? 0 : 1;
      before = step;
    }
    return edges;
  }

  /** Whether each edge of a select line comes together with one of another. */
  public boolean neverMovesAlone(int line) {
    int before = Levels.of(rest).high();
    for (String step : Lists.join(steps, List.of(rest))) {
      if ((Levels.of(step).high() ^ before) == 1 << line) {
        return false;
      }
      before = Levels.of(step).high();
    }
    return true;
  }

  /** How many times one scan passes through the opening. */
  int openings() {
    int openings = 0;
    String before = rest;
    for (String step : steps) {
      openings += opens(Levels.of(before).high(), Levels.of(step).high()) ? 1 : 0;
      before = step;
    }
    return openings;
  }

  boolean opens(int before, int now) {
    return opening != null && opening.match(now) && !opening.match(before);
  }
}
