package fcpad.devices.movie.format;

import fcpad.devices.model.InputEdits;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.MoviePad;
import fcpad.devices.movie.MoviePort;
import fcpad.devices.movie.Pace;
import fcpad.devices.movie.WritableFormat;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** For NES replay devices: no header, and a byte for each port at each latch. Source: TAStm32. */
final class R08Movie implements WritableFormat {
  private static final MoviePort PAD = MoviePort.of(MoviePad.NES);

  @Override
  public String name() {
    return "r08";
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
    return List.of(PAD);
  }

  @Override
  public InputLog read(BufferedInputStream in) throws IOException {
    MovieBytes bytes = new MovieBytes(in);
    MovieRecords records = new MovieRecords(pace(), "record");
    for (byte[] record = new byte[2]; bytes.next(record); ) {
      records.add(Map.of(1, RecordLayout.NES.read(record, 0), 2, RecordLayout.NES.read(record, 1)));
    }
    return records.finish(Map.of(1, PAD, 2, PAD));
  }

  @Override
  public RecordWriter open(Setup setup, OutputStream out, Consumer<String> remarks) {
    return ports -> {
      out.write(RecordLayout.NES.write(ports.getOrDefault(1, InputEdits.IDLE)));
      out.write(RecordLayout.NES.write(ports.getOrDefault(2, InputEdits.IDLE)));
    };
  }
}
