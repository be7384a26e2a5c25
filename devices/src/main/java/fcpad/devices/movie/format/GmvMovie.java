package fcpad.devices.movie.format;

import fcpad.devices.Inputs;
import fcpad.devices.model.InputEdits;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.MovieFormat;
import fcpad.devices.movie.MoviePad;
import fcpad.devices.movie.MoviePort;
import fcpad.devices.movie.Pace;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/**
 * Gens movies: three bytes a video frame. The third has the extra buttons of two six-button pads,
 * or a third player. Sources: BizHawk's importer; TASVideos' parser.
 */
final class GmvMovie implements MovieFormat {
  private static final String MAGIC = "Gens Movie TEST";
  private static final int HEADER = 64;
  private static final int VERSION = 0x0f;
  private static final int PAD_TYPES = 0x14;
  private static final int FLAGS = 0x16;
  private static final int FIFTY_HERTZ = 0x80;
  private static final int THREE_PLAYERS = 0x20;

  private static final RecordLayout PAD =
      RecordLayout.of("Start C B A Right Left Down Up").inverted();
  private static final List<RecordLayout> EXTRAS =
      List.of(
          RecordLayout.of(". . . . Mode Z Y X").inverted(),
          RecordLayout.of("Mode Z Y X . . . .").inverted());

  @Override
  public String name() {
    return "gmv";
  }

  @Override
  public boolean recognises(byte[] head) {
    return MovieBytes.startsWith(head, MAGIC);
  }

  @Override
  public InputLog read(BufferedInputStream in) throws IOException {
    MovieBytes bytes = new MovieBytes(in);
    ByteBuffer header = bytes.header(MAGIC, HEADER);
    // The flags came with version A.
    int flags = header.get(VERSION) >= 'A' ? header.get(FLAGS) : 0;
    boolean third = (flags & THREE_PLAYERS) != 0;
    boolean[] six = {
      !third && header.get(PAD_TYPES) == '6', !third && header.get(PAD_TYPES + 1) == '6'
    };
    MovieRecords records = new MovieRecords(Pace.VIDEO_FRAME, "frame");
    for (byte[] record = new byte[3]; bytes.next(record); ) {
      records.add(Map.of(1, pad(record, 0, six[0]), 2, pad(record, 1, six[1])));
    }
    InputLog log = records.finish(Map.of(1, port(six[0]), 2, port(six[1])));
    log.markPal((flags & FIFTY_HERTZ) != 0);
    if (third) {
      log.remark("the movie's third player is left out");
    }
    return log;
  }

  private static Inputs pad(byte[] record, int index, boolean six) {
    Inputs pad = PAD.read(record, index);
    return six ? InputEdits.withButtons(pad, EXTRAS.get(index).read(record, 2).pressed()) : pad;
  }

  private static MoviePort port(boolean six) {
    return MoviePort.of(six ? MoviePad.GENESIS_6 : MoviePad.GENESIS_3);
  }
}
