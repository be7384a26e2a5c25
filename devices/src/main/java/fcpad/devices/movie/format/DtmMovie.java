package fcpad.devices.movie.format;

import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.MovieFormat;
import fcpad.devices.movie.MoviePad;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Dolphin movies: a record for each poll of a GameCube pad. Source: Dolphin's Movie.h. */
final class DtmMovie implements MovieFormat {
  private static final String MAGIC = "DTM\032";
  private static final int HEADER = 256;
  private static final int CONTROLLERS = 0x0b;
  private static final int INPUT_COUNT = 0x15;

  private static final RecordLayout PAD =
      RecordLayout.of("Down Up Z Y X B A Start . . . . R L Right Left")
          .thenUnsigned("l r x y cx cy");

  @Override
  public String name() {
    return "dtm";
  }

  @Override
  public boolean recognises(byte[] head) {
    return MovieBytes.startsWith(head, MAGIC);
  }

  @Override
  public InputLog read(BufferedInputStream in) throws IOException {
    MovieBytes bytes = new MovieBytes(in);
    ByteBuffer header = bytes.header(MAGIC, HEADER);
    int present = Byte.toUnsignedInt(header.get(CONTROLLERS));
    if (present == 0) {
      throw MovieBytes.errorAt(CONTROLLERS, "the header lists no controller");
    } else if (present > PollRecords.PORTS) {
      throw MovieBytes.errorAt(
          CONTROLLERS, "the movie uses a Wii Remote; only movies of GameCube pads can be read");
    }
    // The count is of rounds or of records, which is the same only for one controller.
    long count = present == Integer.lowestOneBit(present) ? header.getLong(INPUT_COUNT) : 0;
    return PollRecords.read(bytes, MoviePad.GAMECUBE, PAD, present, count);
  }
}
