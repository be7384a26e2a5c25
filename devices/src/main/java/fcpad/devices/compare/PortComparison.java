package fcpad.devices.compare;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Sheet;
import fcpad.devices.movie.CapturedPort;
import fcpad.devices.movie.FrameGrid;
import fcpad.devices.movie.Pace;
import fcpad.devices.wire.Cadence;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.Iterator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One port's frames against the inputs expected. There are a few ways to set them side by side for
 * each {@link Pace}, and the one that leaves the fewest differences stands.
 */
final class PortComparison {
  private static final String BY_VIDEO_FRAME =
      "by the last poll in each video frame; a frame with no poll matches any input";

  private final Recording recording;
  private final CapturedPort port;
  private final ExpectedRun expected;
  private final StateTable states;
  private final StateSequence polls = new StateSequence();
  private final StateSequence latches = new StateSequence();
  private @Nullable SequencePairing best;
  private @Nullable Frame sample;
  private boolean endsCut;

  PortComparison(Recording recording, CapturedPort port, ExpectedRun expected) {
    this.recording = recording;
    this.port = port;
    this.expected = expected;
    states = expected.states();
    Feed<Frame> frames = port.frames().get();
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      int state = states.number(frame);
      polls.add(state, frame.number(), frame.time());
      endsCut = !frame.complete();
      sample = sample == null && frame.complete() ? frame : sample;
      while (expected.pace() == Pace.LATCH && latches.size() <= frame.strobe()) {
        latches.add(
            latches.size() == frame.strobe() ? state : StateTable.UNSEEN,
            frame.number(),
            frame.time());
      }
    }
    pair();
  }

  /** Leaves a gap that both ports have to the one that places it better. */
  static void shareGaps(PortComparison first, PortComparison second) {
    SequencePairing one = first.best().withGapsOf(second.best(), first.states);
    SequencePairing two = second.best().withGapsOf(first.best(), second.states);
    if (one.edits().size() + second.best().edits().size()
        < two.edits().size() + first.best().edits().size()) {
      first.best = one;
    } else {
      second.best = two;
    }
  }

  private SequencePairing best() {
    return requireNonNull(best);
  }

  Feed<Finding> findings(Consumer<String> remarks) {
    if (!best().how().isEmpty()) {
      remarks.accept("port " + port.number() + " is compared " + best().how());
    }
    boolean shifted = sample != null && ShiftedReply.shows(best(), states, sample, port.device());
    MismatchWording wording =
        new MismatchWording(best(), expected, port.number(), recording.start(), shifted);
    Iterator<Alignment.Edit> edits = best().edits().iterator();
    return () -> edits.hasNext() ? wording.finding(edits.next()) : null;
  }

  private void pair() {
    boolean timed = recording.header().timed();
    if (port.device().reportsChanges()
        && port.device().sheet().values().stream().anyMatch(Sheet.Quantity::motion)) {
      add(
          "by how far it moves between changes of its buttons",
          polls.travels(states),
          expected.run().travels(states),
          0);
    } else if (port.device().reportsChanges()) {
      pairChanges("", expected.run().changes());
    } else if (expected.pace() == Pace.UNEVEN) {
      pairChanges(
          "by the order of its changes, as the movie does not mark its frames",
          expected.run().changes());
    } else if (expected.pace() == Pace.VIDEO_FRAME && timed) {
      pairVideoFrames();
    } else {
      pairPolls(timed);
    }
  }

  /** A stick is at rest before anyone touches it, whatever the inputs start with. */
  private void pairChanges(String how, StateSequence wanted) {
    StateSequence seen = polls.changes();
    boolean restsFirst =
        seen.size() > 0 && wanted.size() > 0 && isIdle(seen, 0) && !isIdle(wanted, 0);
    add(how, restsFirst ? seen.from(1) : seen, wanted, 0);
  }

  private void pairPolls(boolean timed) {
    StateSequence wanted = expected.run();
    if (timed && expected.window() > 0) {
      String how =
          "with the latches within "
              + Time.format(expected.window())
              + " merged, as the movie asks";
      add(how, polls.byBurst(expected.window(), 0, false), wanted, 0);
      return;
    } else if (latches.size() > polls.size()) {
      add("latch by latch, counting those with no clocks", latches, wanted, 0);
    }
    add("", polls, wanted, 0);
    if (timed && polls.cadence().rereads()) {
      add(
          "with the re-reads in each video frame merged",
          polls.byBurst(Cadence.BURST, 0, false),
          wanted,
          0);
    } else if (timed && wanted.cadence().period() > 0 && wanted.cadence().rereads()) {
      add(
          "with the expected inputs' re-reads merged",
          polls,
          wanted.byBurst(Cadence.BURST, 0, false),
          0);
    }
  }

  private void pairVideoFrames() {
    // A movie may have several records in a frame; then each read that differs counts.
    StateSequence wanted = expected.run().byBurst(0, 0, true);
    boolean subframes = expected.run().byBurst(0, 0, false).size() < expected.run().size();
    long frame = polls.cadence().looseFrame();
    if (frame > 0) {
      pairFromPowerOn(polls.byBurst(Cadence.BURST, frame, subframes), wanted, frame);
    }
    if (frame == 0 || subframes) {
      pairPolls(true);
    }
    for (FrameGrid grid :
        isSettled() ? List.<FrameGrid>of() : FrameGrid.fit(polls.times(), frame)) {
      pairFromPowerOn(polls.byGrid(grid, subframes), wanted, grid.length());
    }
  }

  /** A movie starts at power-on, some frames before the game first polls. */
  private void pairFromPowerOn(StateSequence seen, StateSequence wanted, long frame) {
    add(BY_VIDEO_FRAME, seen, wanted, frame);
    int silent = (int) Math.min(wanted.size(), (seen.time(0) - recording.start()) / frame);
    int idle =
        firstPress(wanted) < wanted.size() && firstPress(seen) < seen.size()
            ? firstPress(wanted) - firstPress(seen)
            : 0;
    for (int skipped : new TreeSet<>(List.of(silent, idle))) {
      if (skipped > 0) {
        add(
            BY_VIDEO_FRAME + ", from the movie's frame " + skipped,
            seen,
            wanted.from(skipped),
            frame);
      }
    }
  }

  private int firstPress(StateSequence run) {
    int index = 0;
    while (index < run.size() && isIdle(run, index)) {
      index++;
    }
    return index;
  }

  private boolean isIdle(StateSequence run, int index) {
    return states.isIdle(run.state(index));
  }

  private boolean isSettled() {
    return best != null && best.edits().isEmpty();
  }

  /** {@code frame} is the length of a video frame if the two are counted in those, or else 0. */
  private void add(String how, StateSequence seen, StateSequence wanted, long frame) {
    if (isSettled()) {
      return;
    }
    List<Alignment.Edit> edits = Alignment.of(states, seen, wanted);
    if (!edits.isEmpty() && isExcused(edits.get(edits.size() - 1), seen, wanted, frame)) {
      edits = edits.subList(0, edits.size() - 1);
    }
    if (best == null || edits.size() < best.edits().size()) {
      best = new SequencePairing(how, seen, wanted, edits);
    }
  }

  /** Whether a difference at the very end says nothing about the inputs. */
  private boolean isExcused(
      Alignment.Edit last, StateSequence seen, StateSequence wanted, long frame) {
    if (last.type() == Alignment.Type.MISSING && last.seen() == seen.size()) {
      return frame > 0
          && (last.length() + 1L) * frame < recording.end() - seen.time(seen.size() - 1);
    } else if (last.type() != Alignment.Type.EXTRA
        || last.expected() < wanted.size()
        || wanted.size() == 0) {
      return false;
    }
    boolean holdsLast =
        expected.openEnded()
            && IntStream.range(last.seen(), seen.size())
                .allMatch(i -> states.match(seen.state(i), wanted.state(wanted.size() - 1)));
    return holdsLast
        || (last.length() == 1
            && (endsCut || (port.device().reportsChanges() && isIdle(seen, last.seen()))));
  }
}
