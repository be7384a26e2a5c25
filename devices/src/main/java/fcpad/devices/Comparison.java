package fcpad.devices;

import static java.util.Objects.requireNonNull;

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
final class Comparison {
  /** One way to set the two runs side by side. */
  private record View(String how, Run seen, Run expected, List<Alignment.Edit> edits) {}

  private final Recording recording;
  private final Attachment port;
  private final Device device;
  private final States states;
  private final Run expected;
  private final @Nullable Movie movie;
  private final Run polls = new Run();
  private final Run latches = new Run();
  private final List<View> views = new ArrayList<>();
  private long videoFrame;
  private boolean endsCut;

  /** {@code movie} is null if the expected run comes from a capture. */
  Comparison(Survey survey, Attachment port, States states, Run expected, @Nullable Movie movie) {
    this.port = port;
    this.states = states;
    this.expected = expected;
    this.movie = movie;
    recording = survey.recording();
    device = requireNonNull(port.device);
    Feed<Frame> frames = new PortFrames(port, recording, true);
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      int state = states.number(frame);
      polls.add(state, frame.number(), frame.time());
      endsCut = !frame.complete();
      while (is(Movie.Format.R08) && latches.size() <= frame.strobe()) {
        latches.add(
            latches.size() == frame.strobe() ? state : States.UNSEEN, frame.number(), frame.time());
      }
    }
  }

  private boolean is(Movie.Format format) {
    return movie != null && movie.format() == format;
  }

  Feed<Finding> findings(Consumer<String> remarks) {
    addViews();
    View view = Collections.min(views, Comparator.comparingInt(each -> each.edits().size()));
    if (!view.how().isEmpty()) {
      remarks.accept("port " + port.port.number() + " is compared " + view.how());
    }
    boolean shifted = isShiftedByOne(view);
    Iterator<Alignment.Edit> edits = view.edits().iterator();
    return () -> edits.hasNext() ? finding(view, edits.next(), shifted) : null;
  }

  private void addViews() {
    Cadence cadence = polls.cadence();
    boolean timed = recording.header().timed() && !device.reportsChanges();
    if (is(Movie.Format.FM2) && timed && cadence.looseFrame() > 0) {
      videoFrame = cadence.looseFrame();
      addVideoViews(polls.byVideoFrame(videoFrame));
      return;
    }
    if (is(Movie.Format.R08) && latches.size() > polls.size()) {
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
    } else if (timed && expected.cadence().period() > 0 && expected.cadence().rereads()) {
      add("with the expected inputs' re-reads merged", polls, expected.byVideoFrame(0));
    }
  }

  /** A movie starts at power-on, some frames before the game first polls. */
  private void addVideoViews(Run seen) {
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

  private int firstPress(Run run) {
    int index = 0;
    while (index < run.size() && isIdle(run, index)) {
      index++;
    }
    return index;
  }

  private boolean isIdle(Run run, int index) {
    return states.inputs(run.state(index)).pressed().isEmpty();
  }

  private void add(String how, Run seen, Run wanted) {
    if (!views.isEmpty() && views.get(views.size() - 1).edits().isEmpty()) {
      return;
    }
    List<Alignment.Edit> edits = Alignment.of(states, seen, wanted);
    boolean excused = !edits.isEmpty() && isExcused(edits.get(edits.size() - 1), seen, wanted);
    views.add(new View(how, seen, wanted, excused ? edits.subList(0, edits.size() - 1) : edits));
  }

  /** Whether a difference at the very end says nothing about the inputs. */
  private boolean isExcused(Alignment.Edit last, Run seen, Run wanted) {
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

  /** Whether each expected button shows as the one before it on the wire. */
  private boolean isShiftedByOne(View view) {
    if (!(device instanceof Shifted shifted)
        || !shifted.serialLines().contains(Role.DATA)
        || view.edits().size() < 2) {
      return false;
    }
    Register register = shifted.register(Role.DATA, 0);
    for (int direction : new int[] {1, -1}) {
      int pressed = 0;
      boolean fits = true;
      for (int i = 0; i < Math.min(view.seen().size(), view.expected().size()) && fits; i++) {
        pressed += isIdle(view.expected(), i) ? 0 : 1;
        for (int bit = Math.max(0, -direction);
            bit < shifted.length() - Math.max(0, direction)
                && view.seen().state(i) != States.UNSEEN;
            bit++) {
          fits &=
              register.slot(bit).level(states.inputs(view.seen().state(i)))
                      == register
                          .slot(bit + direction)
                          .level(states.inputs(view.expected().state(i)))
                  || !(register.slot(bit) instanceof Slot.Button);
        }
      }
      if (fits && pressed >= 2) {
        return true;
      }
    }
    return false;
  }

  private Finding finding(View view, Alignment.Edit edit, boolean shifted) {
    Run seen = view.seen();
    int at = Math.min(edit.seen(), seen.size() - 1);
    String frames = edit.length() == 1 ? "a frame of " : edit.length() + " frames, from ";
    Finding.Detail detail =
        switch (edit.type()) {
          case CHANGED ->
              Finding.Detail.of(
                  wanted(view, edit),
                  describe(seen, at),
                  "The frame differs from the expected inputs.");
          case MISSING ->
              Finding.Detail.of(
                  frames + wanted(view, edit),
                  edit.seen() == seen.size()
                      ? "the end of the capture"
                      : "it go on to " + describe(seen, at),
                  edit.seen() == seen.size()
                      ? "Frames are missing: the capture ends before the expected inputs do."
                      : "Frames are missing here, or among the equal ones just before: a dropped"
                          + " poll, or less lag.");
          case EXTRA ->
              Finding.Detail.of(
                  edit.expected() == view.expected().size()
                      ? "the end of the inputs"
                      : wanted(view, edit),
                  frames + describe(seen, at),
                  edit.expected() == view.expected().size()
                      ? "Frames are extra: the capture goes on after the expected inputs end."
                      : "Frames are extra here, or among the equal ones just before: a doubled"
                          + " poll, or more lag.");
        };
    if (shifted) {
      detail =
          Finding.Detail.of(
              detail.expected(),
              detail.seen(),
              "The reply is shifted by one bit all through, so each button shows as its"
                  + " neighbour.");
    }
    long number = at < 0 ? 0 : seen.place(at) + (edit.seen() == seen.size() ? 1 : 0);
    return new Finding(
        Kind.INPUT_MISMATCH,
        at < 0 ? recording.start() : seen.time(at),
        number,
        port.port.number(),
        detail);
  }

  private String wanted(View view, Alignment.Edit edit) {
    String unit = movie == null ? "its frame " : is(Movie.Format.R08) ? "record " : "line ";
    return describe(view.expected(), edit.expected())
        + " ("
        + unit
        + view.expected().place(edit.expected())
        + ")";
  }

  private String describe(Run run, int index) {
    return run.state(index) == States.UNSEEN
        ? "no reading"
        : states.inputs(run.state(index)).describe();
  }
}
