package fcpad.devices.movie;

import static fcpad.formats.Time.US;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fcpad.devices.BadRequest;
import fcpad.devices.Cell;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.identify.ExplainedPort;
import fcpad.devices.identify.Explanation;
import fcpad.devices.model.Device;
import fcpad.devices.model.Hosts;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Cadence;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Writes the frames of NES pads as the input files of TAS tools. */
public final class PadExport {
  private final Explanation survey;
  private final Feed<Frame> frames;
  private final int[] pads;

  private PadExport(Explanation survey, Feed<Frame> frames, String format, boolean fourPlayers) {
    this.survey = survey;
    this.frames = frames;
    boolean four = false;
    for (ExplainedPort port : survey.ports(false)) {
      Device device = requireNonNull(port.device());
      four |= device.side() > 0;
      if (!PadByte.fits(device) || (device.side() > 0 && !fourPlayers)) {
        throw new BadRequest(
            format
                + " holds "
                + (fourPlayers ? "only NES pads" : "one NES pad on each port")
                + ", but port "
                + port.port().number()
                + " has a "
                + device.id());
      }
    }
    pads = new int[four ? 4 : 2];
  }

  /** A line for each video frame: the last read in it, or in a lag frame the line before. */
  public static void fm2(
      Explanation survey, Feed<Frame> frames, OutputStream out, Consumer<String> remarks)
      throws IOException {
    PadExport export = new PadExport(survey, frames, "fm2", true);
    if (!survey.recording().header().timed()) {
      throw new BadRequest("fm2 counts video frames, so it needs a timed capture: give --rate");
    }
    Cadence cadence = new Cadence();
    Feed<Frame> all = survey.frames();
    for (Frame frame = all.next(); frame != null; frame = all.next()) {
      cadence.add(frame.time());
    }
    long length = cadence.looseFrame() > 0 ? cadence.looseFrame() : Hosts.named("nes").frame();
    if (cadence.looseFrame() == 0 && cadence.period() > 0) {
      remarks.accept("the polls do not follow a video frame; they are sampled at NTSC's 60.1 Hz");
    }
    remarks.accept(
        "set romFilename and romChecksum in the header to the game's; the movie starts at the first"
            + " poll, so add any frames from power-on");
    out.write(Fm2Movie.header(length > 18_300 * US, export.pads.length == 4).getBytes(UTF_8));
    export.videoFrames(length, cadence.looseFrame() > 0, out, remarks);
  }

  private void videoFrames(
      long length, boolean inBursts, OutputStream out, Consumer<String> remarks)
      throws IOException {
    long partial = 0;
    Frame frame = frames.next();
    long start = frame == null ? 0 : frame.time();
    while (frame != null) {
      for (;
          frame != null && frame.time() - start <= (inBursts ? Cadence.BURST : length - 1);
          frame = frames.next()) {
        partial += take(frame) ? 0 : 1;
      }
      long lines =
          frame == null
              ? 1
              : inBursts
                  ? Cadence.frames(frame.time() - start, length)
                  : (frame.time() - start) / length;
      byte[] line = Fm2Movie.line(pads).getBytes(UTF_8);
      for (long i = 0; i < lines; i++) {
        out.write(line);
      }
      start = inBursts && frame != null ? frame.time() : start + lines * length;
    }
    remarkOn(partial, remarks);
  }

  /** A record for each latch; latches within {@code window} of the first of them share one. */
  public static void r08(
      Explanation survey,
      Feed<Frame> frames,
      long window,
      OutputStream out,
      Consumer<String> remarks)
      throws IOException {
    new PadExport(survey, frames, "r08", false).latches(window, out, remarks);
  }

  private void latches(long window, OutputStream out, Consumer<String> remarks) throws IOException {
    long partial = 0;
    Frame frame = frames.next();
    long written = frame == null || frame.number() == 0 ? 0 : frame.strobe();
    while (frame != null) {
      Frame first = frame;
      // A replay device spends a record on a strobe with no clocks too.
      for (; window == 0 && written < first.strobe(); written++) {
        record(out);
      }
      for (; frame != null && frame.time() - first.time() <= window; frame = frames.next()) {
        partial += take(frame) ? 0 : 1;
      }
      record(out);
      written++;
    }
    remarkOn(partial, remarks);
    if (window == 0 && survey.recording().header().timed() && rereads()) {
      remarks.accept(
          "the game latches more than once a frame; for a replay device in DPCM mode give"
              + " --latch-window 8ms");
    }
  }

  private boolean rereads() {
    Cadence cadence = new Cadence();
    Feed<Frame> first = survey.ports(false).get(0).frames(survey.recording());
    for (Frame frame = first.next(); frame != null && cadence.count() < 600; frame = first.next()) {
      cadence.add(frame.time());
    }
    return cadence.rereads();
  }

  private void record(OutputStream out) throws IOException {
    out.write(pads[0]);
    out.write(pads[1]);
  }

  /** False for a poll too short to hold a pad, which leaves the state as it was. */
  private boolean take(Frame frame) {
    if (frame.cells().stream().filter(Cell::read).count() < PadByte.BUTTONS.size()) {
      return false;
    }
    for (int player = frame.port(); player <= pads.length; player += 2) {
      pads[player - 1] = PadByte.of(frame, player);
    }
    return true;
  }

  private static void remarkOn(long partial, Consumer<String> remarks) {
    if (partial > 0) {
      remarks.accept(
          Phrases.count(partial, "poll")
              + " had fewer than 8 bits; the state before stands for "
              + (partial == 1 ? "it" : "them"));
    }
  }
}
