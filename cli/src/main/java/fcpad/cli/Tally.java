package fcpad.cli;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Survey;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The frames and findings in a range, counted before a page is written. */
final class Tally {
  final Repeats repeats = new Repeats();

  /** In how many frames each fault is found. */
  final Map<Repeats.Group, Long> spoiled = new HashMap<>();

  long frames;

  /** Frames that could not be read, and so could hide any fault. */
  long blank;

  /** Frames whose inputs differ from those before. */
  long changes;

  /** Levels read, in all. */
  long cells;

  Tally(Survey survey, View.Range range) {
    repeats.with(survey.identities());
    Map<Integer, Frame> latest = new HashMap<>();
    Feed<Frame> feed = survey.nearestFrames();
    for (Frame frame = feed.next(); frame != null; frame = feed.next()) {
      Frame before = latest.put(frame.port(), frame);
      if (range.has(frame.time())) {
        frames++;
        blank += frame.blank() ? 1 : 0;
        changes += differs(before, frame) ? 1 : 0;
        cells += frame.cells().size();
        frame.findings().forEach(finding -> repeats.add(finding, false));
        groups(frame).forEach(group -> spoiled.merge(group, 1L, Long::sum));
      }
    }
  }

  static boolean differs(@Nullable Frame before, Frame frame) {
    return before == null
        || before.blank() != frame.blank()
        || !before.inputs().equals(frame.inputs());
  }

  Set<Repeats.Group> groups(Frame frame) {
    Set<Repeats.Group> groups = new LinkedHashSet<>();
    for (Finding finding : frame.findings()) {
      groups.add(repeats.of(finding, false));
    }
    return groups;
  }

  Verdict verdict(boolean readable) {
    long errors = count(true);
    return new Verdict(errors > 0 || !readable, errors, count(false), frames, blank);
  }

  private long count(boolean errors) {
    return repeats.groups().stream()
        .filter(group -> group.error() == errors)
        .mapToLong(group -> group.count)
        .sum();
  }
}
