package fcpad.devices.compare;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.identify.ExplainedPort;
import fcpad.devices.identify.Explanation;
import fcpad.devices.model.Device;
import fcpad.devices.movie.InputLog;
import fcpad.devices.wire.Cadence;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One port's frames against the inputs expected, counted in the way that suits their file. */
final class PortComparison {
  private final Recording recording;
  private final ExplainedPort port;
  private final Device device;
  private final StateTable states;
  private final StateSequence expected;
  private final @Nullable InputLog movie;
  private final StateSequence polls = new StateSequence();
  private final StateSequence latches = new StateSequence();
  private final List<SequencePairing> pairings = new ArrayList<>();
  private SequencePairing best;
  private long videoFrame;
  private boolean endsCut;

  /** {@code movie} is null if the expected run comes from a capture. */
  PortComparison(
      Explanation survey,
      ExplainedPort port,
      StateTable states,
      StateSequence expected,
      @Nullable InputLog movie) {
    this.port = port;
    this.states = states;
    this.expected = expected;
    this.movie = movie;
    recording = survey.recording();
    device = requireNonNull(port.device());
    Feed<Frame> frames = port.frames(recording);
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      int state = states.number(frame);
      polls.add(state, frame.number(), frame.time());
      endsCut = !frame.complete();
      while (is(InputLog.Format.R08) && latches.size() <= frame.strobe()) {
        latches.add(
            latches.size() == frame.strobe() ? state : StateTable.UNSEEN,
            frame.number(),
            frame.time());
      }
    }
    pair();
    best = Collections.min(pairings, Comparator.comparingInt(each -> each.edits().size()));
  }

  /** Leaves a gap that both ports have to the one that places it better. */
  static void shareGaps(PortComparison first, PortComparison second) {
    SequencePairing one = first.best.withGapsOf(second.best, first.states);
    SequencePairing two = second.best.withGapsOf(first.best, second.states);
    if (one.edits().size() + second.best.edits().size()
        < two.edits().size() + first.best.edits().size()) {
      first.best = one;
    } else {
      second.best = two;
    }
  }

  private boolean is(InputLog.Format format) {
    return movie != null && movie.format() == format;
  }

  Feed<Finding> findings(Consumer<String> remarks) {
    if (!best.how().isEmpty()) {
      remarks.accept("port " + port.port().number() + " is compared " + best.how());
    }
    MismatchWording mismatches = new MismatchWording(best, states, port, unit(), recording.start());
    Iterator<Alignment.Edit> edits = best.edits().iterator();
    return () -> edits.hasNext() ? mismatches.finding(edits.next()) : null;
  }

  private String unit() {
    if (movie == null) {
      return "its frame ";
    }
    return is(InputLog.Format.R08) ? "record " : "line ";
  }

  private void pair() {
    Cadence cadence = polls.cadence();
    boolean timed = recording.header().timed() && !device.reportsChanges();
    if (is(InputLog.Format.FM2) && timed && cadence.looseFrame() > 0) {
      videoFrame = cadence.looseFrame();
      pairByVideoFrame(polls.byVideoFrame(videoFrame));
      return;
    }
    if (is(InputLog.Format.R08) && latches.size() > polls.size()) {
      add("latch by latch, counting strobes with no clocks", latches, expected);
    }
    // A stick is at rest before anyone touches it, whatever a script starts with.
    boolean restsFirst =
        device.reportsChanges()
            && polls.size() > 0
            && expected.size() > 0
            && isIdle(polls, 0)
            && !isIdle(expected, 0);
    add("", restsFirst ? polls.from(1) : polls, expected);
    if (timed && cadence.rereads()) {
      add("with the re-reads in each video frame merged", polls.byVideoFrame(0), expected);
    } else if (timed && expectsRereads()) {
      add("with the expected inputs' re-reads merged", polls, expected.byVideoFrame(0));
    }
  }

  /** Inputs with no times have no period. */
  private boolean expectsRereads() {
    Cadence cadence = expected.cadence();
    return cadence.period() > 0 && cadence.rereads();
  }

  /** A movie starts at power-on, some frames before the game first polls. */
  private void pairByVideoFrame(StateSequence seen) {
    String how =
        "video frame by video frame, with re-reads merged and any input allowed in lag frames";
    add(how, seen, expected);
    int silent = (int) Math.min(expected.size(), (seen.time(0) - recording.start()) / videoFrame);
    int idle =
        firstPress(expected) < expected.size() && firstPress(seen) < seen.size()
            ? firstPress(expected) - firstPress(seen)
            : 0;
    for (int skipped : new TreeSet<>(List.of(silent, idle))) {
      if (skipped > 0) {
        add(how + ", from the movie's frame " + skipped, seen, expected.from(skipped));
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

  private void add(String how, StateSequence seen, StateSequence wanted) {
    if (!pairings.isEmpty() && pairings.get(pairings.size() - 1).edits().isEmpty()) {
      return;
    }
    List<Alignment.Edit> edits = Alignment.of(states, seen, wanted);
    boolean excused = !edits.isEmpty() && isExcused(edits.get(edits.size() - 1), seen, wanted);
    pairings.add(
        new SequencePairing(
            how, seen, wanted, excused ? edits.subList(0, edits.size() - 1) : edits));
  }

  /** Whether a difference at the very end says nothing about the inputs. */
  private boolean isExcused(Alignment.Edit last, StateSequence seen, StateSequence wanted) {
    if (last.type() == Alignment.Type.MISSING && last.seen() == seen.size()) {
      return videoFrame > 0
          && (last.length() + 1L) * videoFrame < recording.end() - seen.time(seen.size() - 1);
    } else if (last.type() != Alignment.Type.EXTRA
        || last.expected() < wanted.size()
        || wanted.size() == 0) {
      return false;
    }
    boolean holdsLast =
        movie != null
            && movie.changesOnly()
            && IntStream.range(last.seen(), seen.size())
                .allMatch(i -> states.match(seen.state(i), wanted.state(wanted.size() - 1)));
    return holdsLast
        || (last.length() == 1
            && (endsCut || (device.reportsChanges() && isIdle(seen, last.seen()))));
  }
}
