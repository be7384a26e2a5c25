package fcpad.devices.movie.format;

import fcpad.devices.BadRequest;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.MovieFormat;
import fcpad.devices.movie.WritableFormat;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** The formats of inputs, and which of them a file is in. */
public final class MovieFormats {
  public static final int HEAD = 8192;

  private static final List<MovieFormat> ALL =
      List.of(
          SynthScript.FORMAT,
          JsonFrames.FORMAT,
          new Fm2Movie(),
          new R08Movie(),
          new R16mMovie(),
          new Bk2Movie(),
          new LsmvMovie(),
          new GmvMovie(),
          new M64Movie(),
          new DtmMovie(),
          new TasdMovie());

  private MovieFormats() {}

  /** Content decides. A name counts if there is no header, or if that header is damaged. */
  public static Optional<MovieFormat> formatOf(String name, byte[] head) {
    Optional<MovieFormat> named =
        first(format -> name.toLowerCase(Locale.ROOT).endsWith("." + format.name()));
    return named
        .filter(MovieFormat::headerless)
        .or(() -> first(format -> format.recognises(head)))
        .or(() -> named);
  }

  private static Optional<MovieFormat> first(Predicate<MovieFormat> test) {
    return ALL.stream().filter(test).findFirst();
  }

  /** Reads a file of inputs. One of no known kind is taken for a script, to say what is wrong. */
  public static InputLog read(String name, InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream, HEAD);
    in.mark(HEAD);
    MovieFormat format = formatOf(name, in.readNBytes(HEAD)).orElse(SynthScript.FORMAT);
    in.reset();
    return format.read(in);
  }

  public static WritableFormat writable(String name) {
    if (first(format -> format.name().equals(name)).orElse(null) instanceof WritableFormat format) {
      return format;
    }
    throw new BadRequest("'" + name + "' is not a movie format that can be written");
  }
}
