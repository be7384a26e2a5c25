package fcpad.devices;

import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.format.MovieFormats;
import java.io.IOException;
import java.io.InputStream;

/** Inputs over time, read from a synth script, decode's jsonl or a TAS movie. */
public final class Movie {
  /** How much of a file {@link #recognises} wants. */
  public static final int HEAD = MovieFormats.HEAD;

  private final InputLog log;

  private Movie(InputLog log) {
    this.log = log;
  }

  /** Whether a file that starts so holds inputs, as against a capture. */
  public static boolean recognises(String name, byte[] head) {
    return MovieFormats.formatOf(name, head).isPresent();
  }

  /** Reads a file of inputs. One of no known kind is taken for a script, to say what is wrong. */
  public static Movie read(String name, InputStream stream) throws IOException {
    return new Movie(MovieFormats.read(name, stream));
  }

  InputLog log() {
    return log;
  }
}
