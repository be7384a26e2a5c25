package fcpad.devices.movie;

import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Inputs;
import fcpad.devices.identify.Explanation;
import fcpad.devices.model.Hosts;
import fcpad.devices.movie.WritableFormat.RecordWriter;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.Role;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Writes a capture's frames as a movie, with a record for whatever its format counts. */
public final class MovieExport {
  /** Between the video frames of NTSC and PAL. */
  private static final long PAL_FROM = 18_300 * US;

  /** To see how often a game polls. */
  private static final int ENOUGH_POLLS = 600;

  /** To find where its frames begin: over an hour, and a bound on memory. */
  private static final int MOST_FITTED = 250_000;

  private final WritableFormat format;
  private final Consumer<String> remarks;
  private final Map<Integer, ExportedPort> ports = new TreeMap<>();
  private final Cadence cadence = new Cadence();
  private final boolean timed;
  private boolean latched = true;
  private @Nullable FrameGrid grid;

  public MovieExport(WritableFormat format, Explanation capture, Consumer<String> remarks) {
    this.format = format;
    this.remarks = remarks;
    timed = capture.recording().header().timed();
    for (CapturedPort port : CapturedPort.of(capture, false)) {
      ports.put(port.number(), new ExportedPort(format, port.number(), port.device()));
      latched &= port.device().uses().contains(Role.LATCH);
    }
    if (format.pace() == Pace.VIDEO_FRAME && !timed) {
      throw new BadRequest(
          format.name() + " counts video frames, so it needs a timed capture: give --rate");
    }
    findRhythm(CapturedPort.of(capture, false).get(0).frames().get());
  }

  private void findRhythm(Feed<Frame> frames) {
    boolean byFrame = format.pace() == Pace.VIDEO_FRAME;
    LongStream.Builder polls = LongStream.builder();
    for (Frame frame = frames.next();
        frame != null && cadence.count() < (byFrame ? MOST_FITTED : ENOUGH_POLLS);
        frame = frames.next()) {
      cadence.add(frame.time());
      polls.add(frame.time());
    }
    // An adapter that polls steadily at a rate of its own has no video frames to find.
    if (byFrame && (cadence.frame() > 0 || !cadence.steady())) {
      long[] times = polls.build().toArray();
      grid =
          FrameGrid.fit(times, cadence.looseFrame()).stream()
              .filter(fit -> fit.separates(times))
              .findFirst()
              .orElse(null);
    }
  }

  /** Latches within {@code window} of the first of them share one record. */
  public void write(Feed<Frame> frames, long window, OutputStream out) throws IOException {
    Map<Integer, MoviePort> held = new TreeMap<>();
    ports.forEach((number, port) -> held.put(number, port.holds()));
    long length = grid != null ? grid.length() : cadence.looseFrame();
    RecordWriter writer =
        format.open(
            new WritableFormat.Setup(held, timed && length > PAL_FROM, window), out, remarks);
    if (format.pace() == Pace.VIDEO_FRAME) {
      videoFrames(frames, writer);
    } else if (latched) {
      latches(frames, window, writer);
    } else {
      for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
        take(frame);
        writer.write(Map.of(frame.port(), requireNonNull(state().get(frame.port()))));
      }
    }
    writer.finish();
    ports.values().forEach(port -> port.remarkOnLosses(remarks));
  }

  /** The last read in each video frame; a lag frame repeats the record before. */
  private void videoFrames(Feed<Frame> frames, RecordWriter writer) throws IOException {
    Frame frame = frames.next();
    if (frame != null && grid == null && cadence.looseFrame() == 0) {
      grid = new FrameGrid(frame.time(), Hosts.named("nes").frame());
      if (cadence.period() > 0) {
        remarks.accept("the polls do not follow a video frame; they are sampled at NTSC's 60.1 Hz");
      }
    }
    while (frame != null) {
      long start = frame.time();
      for (; frame != null && framesBetween(start, frame.time()) == 0; frame = frames.next()) {
        take(frame);
      }
      long records = frame == null ? 1 : framesBetween(start, frame.time());
      for (long i = 0; i < records; i++) {
        writer.write(state());
      }
    }
  }

  private long framesBetween(long first, long later) {
    if (grid != null) {
      return grid.frameOf(later) - grid.frameOf(first);
    }
    return later - first <= Cadence.BURST ? 0 : Cadence.frames(later - first, cadence.looseFrame());
  }

  private void latches(Feed<Frame> frames, long window, RecordWriter writer) throws IOException {
    Frame frame = frames.next();
    long written = frame == null || frame.number() == 0 ? 0 : frame.strobe();
    while (frame != null) {
      Frame first = frame;
      // A replay device spends a record on a strobe with no clocks too.
      for (; window == 0 && written < first.strobe(); written++) {
        writer.write(state());
      }
      for (; frame != null && frame.time() - first.time() <= window; frame = frames.next()) {
        take(frame);
      }
      writer.write(state());
      written++;
    }
    if (window == 0 && timed && cadence.rereads()) {
      remarks.accept(
          "the game latches more than once a frame; for a replay device that groups them (DPCM"
              + " mode) give --latch-window 8ms");
    }
  }

  private void take(Frame frame) {
    requireNonNull(ports.get(frame.port())).take(frame);
  }

  private Map<Integer, Inputs> state() {
    Map<Integer, Inputs> state = new TreeMap<>();
    ports.forEach((number, port) -> state.put(number, port.state()));
    return state;
  }
}
