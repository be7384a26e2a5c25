package fcpad.devices.movie;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;

/**
 * The files of replay devices: no header, and a byte for each port at each latch. Source: TAStm32.
 */
final class R08Movie {
  private R08Movie() {}

  static InputLog read(InputStream in) throws IOException {
    InputLog movie = new InputLog(InputLog.Format.R08);
    movie.cast(1, "nes-pad");
    movie.usePort(1);
    for (int first = in.read(); first >= 0; first = in.read()) {
      int second = in.read();
      if (second < 0) {
        throw new BadRequest(
            "byte " + (2L * movie.steps().size() + 1) + ": the file ends inside a two-byte record");
      }
      movie.usePort(second == 0 ? 1 : 2);
      movie.add(
          InputStep.once(
              new TreeMap<>(Map.of(1, pad(first), 2, pad(second))), movie.steps().size()));
    }
    return movie;
  }

  private static Inputs pad(int pad) {
    return new Inputs(PadByte.buttons(pad, ""), Map.of());
  }
}
