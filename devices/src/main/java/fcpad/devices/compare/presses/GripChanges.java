package fcpad.devices.compare.presses;

import static fcpad.formats.Time.SECOND;

import fcpad.devices.Cell;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.movie.CapturedPort;
import fcpad.devices.support.MergedFeed;
import fcpad.formats.Recording;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is held on all ports together: the first state, then each change. */
final class GripChanges implements Feed<Grip> {
  /** With no timing, polls are taken to come once a video frame, and changes far apart. */
  private static final long UNTIMED_POLL = SECOND / 60;

  private final Feed<Frame> frames;
  private final List<PlayerButton> buttons;
  private final Recording recording;
  private final long untimedStep;
  private final Set<PlayerButton> read = new HashSet<>();
  private final Set<PlayerButton> down = new HashSet<>();
  private final Set<PlayerButton> neverUp;
  private @Nullable Grip latest;

  GripChanges(List<CapturedPort> ports, List<PlayerButton> buttons, Recording recording) {
    this.buttons = buttons;
    this.recording = recording;
    neverUp = new HashSet<>(buttons);
    frames = MergedFeed.of(ports.stream().map(port -> port.frames().get()).toList(), Frame::time);
    untimedStep = ports.get(0).device().reportsChanges() ? SECOND : UNTIMED_POLL;
  }

  @Override
  public @Nullable Grip next() {
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      boolean changed = take(frame) || latest == null;
      long clock = recording.header().timed() ? frame.time() : frame.number() * untimedStep;
      Set<PlayerButton> held = changed || latest == null ? Set.copyOf(down) : latest.down();
      latest = new Grip(held, frame.time(), clock, frame.number());
      if (changed) {
        return latest;
      }
    }
    return null;
  }

  /** A button that a short reading leaves out stays as it was. */
  private boolean take(Frame frame) {
    List<String> labels =
        frame.complete()
            ? List.of()
            : frame.cells().stream().filter(Cell::read).map(Cell::label).toList();
    boolean changed = false;
    for (PlayerButton button : buttons) {
      if (button.port() == frame.port() && (frame.complete() || labels.contains(button.name()))) {
        read.add(button);
        if (frame.inputs().pressed().contains(button.name())) {
          changed |= down.add(button);
        } else {
          neverUp.remove(button);
          changed |= down.remove(button);
        }
      }
    }
    return changed;
  }

  /** Whether any frame so far could have shown it. */
  boolean wasRead(PlayerButton button) {
    return read.contains(button);
  }

  boolean wasAlwaysDown(PlayerButton button) {
    return wasRead(button) && neverUp.contains(button);
  }

  /** The last frame so far. */
  Grip last() {
    return latest == null ? new Grip(Set.of(), recording.start(), recording.start(), 0) : latest;
  }

  /** The clock at the end of the capture. */
  long end() {
    return recording.header().timed() ? recording.end() : last().clock() + untimedStep;
  }
}
