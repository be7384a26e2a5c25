package fcpad.devices.movie.format;

import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.MovieFormat;
import fcpad.devices.movie.MoviePad;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Mupen64 movies: each poll's reply, as on the wire. Sources: TASVideos' parser; TAStm32. */
final class M64Movie implements MovieFormat {
  private static final String MAGIC = "M64\032";
  private static final int OLD_HEADER = 0x200;
  private static final int HEADER = 0x400;
  private static final int VERSION = 0x04;
  private static final int LATEST = 3;
  private static final int FRAME_RATE = 0x14;
  private static final int PAL_RATE = 50;
  private static final int SAMPLES = 0x18;
  private static final int CONTROLLERS = 0x20;

  @Override
  public String name() {
    return "m64";
  }

  @Override
  public boolean recognises(byte[] head) {
    return MovieBytes.startsWith(head, MAGIC);
  }

  @Override
  public InputLog read(BufferedInputStream in) throws IOException {
    MovieBytes bytes = new MovieBytes(in);
    ByteBuffer header = bytes.header(MAGIC, OLD_HEADER);
    int version = header.getInt(VERSION);
    int present = header.get(CONTROLLERS) & PollRecords.PORTS;
    if (version < 1 || version > LATEST) {
      throw MovieBytes.errorAt(VERSION, "version " + version + " is not one of 1 to " + LATEST);
    } else if (present == 0) {
      throw MovieBytes.errorAt(CONTROLLERS, "the header lists no controller");
    }
    bytes.skip(version == LATEST ? HEADER - OLD_HEADER : 0, "its header");
    // Emulators differ on whether a sample is one controller's or a round of them all.
    long samples = present == Integer.lowestOneBit(present) ? header.getInt(SAMPLES) : 0;
    InputLog log = PollRecords.read(bytes, MoviePad.N64, RecordLayout.N64, present, samples);
    log.markPal(header.get(FRAME_RATE) == PAL_RATE);
    return log;
  }
}
