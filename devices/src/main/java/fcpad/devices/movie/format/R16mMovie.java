package fcpad.devices.movie.format;

import fcpad.devices.Inputs;
import fcpad.devices.model.InputEdits;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.MoviePad;
import fcpad.devices.movie.MoviePort;
import fcpad.devices.movie.Pace;
import fcpad.devices.movie.WritableFormat;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * For SNES replay devices: no header, and at each latch four words for each port, which are the
 * sockets of a multitap. A lone pad is the first. Source: TAStm32.
 */
final class R16mMovie implements WritableFormat {
  private static final int PORTS = 2;
  private static final MoviePort TAP = MoviePort.SNES_MULTITAP;
  private static final MoviePort PAD =
      new MoviePort(MoviePad.SNES, TAP.sockets(), MoviePad.SNES.device());
  private static final int WORD = RecordLayout.SNES.size();

  /** In a word's second byte. */
  private static final int ID_BITS = 0x0f;

  @Override
  public String name() {
    return "r16m";
  }

  @Override
  public boolean recognises(byte[] head) {
    return false;
  }

  @Override
  public boolean headerless() {
    return true;
  }

  @Override
  public Pace pace() {
    return Pace.LATCH;
  }

  @Override
  public List<MoviePort> holds() {
    return List.of(PAD, TAP);
  }

  @Override
  public InputLog read(BufferedInputStream in) throws IOException {
    MovieBytes bytes = new MovieBytes(in);
    MovieRecords records = new MovieRecords(pace(), "record");
    Map<Integer, MoviePort> plugged = new HashMap<>(Map.of(1, PAD, 2, PAD));
    int firstId = -1;
    for (byte[] record = new byte[PORTS * TAP.sockets() * WORD]; bytes.next(record); ) {
      Map<Integer, Inputs> ports = new HashMap<>();
      for (int port = 1, offset = 0; port <= PORTS; port++) {
        List<Inputs> pads = new ArrayList<>();
        for (int socket = 0; socket < TAP.sockets(); socket++, offset += WORD) {
          pads.add(RecordLayout.SNES.read(record, offset));
          if (socket > 0 && !pads.get(socket).pressed().isEmpty()) {
            plugged.put(port, TAP);
          }
          if (firstId < 0 && (record[offset + 1] & ID_BITS) != 0) {
            firstId = records.count();
          }
        }
        ports.put(port, MoviePort.join(pads));
      }
      records.add(ports);
    }
    // A movie that sets ID bits sends raw data down both data lines, and needs no multitap for it.
    InputLog log = records.finish(firstId < 0 ? plugged : Map.of(1, PAD, 2, PAD));
    if (firstId >= 0) {
      log.remark(idBits("record " + firstId));
    }
    return log;
  }

  static String idBits(String place) {
    return "from "
        + place
        + " the movie sets the four ID bits after R, which no pad can; they are left out";
  }

  @Override
  public RecordWriter open(Setup setup, OutputStream out, Consumer<String> remarks) {
    return ports -> {
      for (int port = 1; port <= PORTS; port++) {
        for (int socket = 0; socket < TAP.sockets(); socket++) {
          Inputs pad = TAP.socket(socket, ports.getOrDefault(port, InputEdits.IDLE));
          out.write(RecordLayout.SNES.write(pad));
        }
      }
    };
  }
}
