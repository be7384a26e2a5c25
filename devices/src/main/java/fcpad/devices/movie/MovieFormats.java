package fcpad.devices.movie;

import fcpad.devices.support.TextLines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells the kinds of movie apart, and reads each. */
public final class MovieFormats {
  public static final int HEAD = 8192;

  private MovieFormats() {}

  public static InputLog.@Nullable Format formatOf(String name, byte[] head) {
    if (name.toLowerCase(Locale.ROOT).endsWith(".r08")) {
      return InputLog.Format.R08; // it has no header to know it by
    }
    for (String line : TextLines.start(head).split("[\r\n]", -1)) {
      String text = line.strip();
      if (text.startsWith("{") || text.startsWith("[{") || text.equals("[")) {
        return InputLog.Format.JSONL;
      } else if (text.startsWith("version 3")) {
        return InputLog.Format.FM2;
      } else if (!text.isEmpty() && !text.startsWith("#")) {
        return SynthScript.isCommand(text) ? InputLog.Format.SCRIPT : null;
      }
    }
    return null;
  }

  /** Reads a file of inputs. One of no known kind is taken for a script, to say what is wrong. */
  public static InputLog read(String name, InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream, HEAD);
    in.mark(HEAD);
    InputLog.Format format = formatOf(name, in.readNBytes(HEAD));
    in.reset();
    return switch (format == null ? InputLog.Format.SCRIPT : format) {
      case SCRIPT -> SynthScript.read(new TextLines(in));
      case JSONL -> JsonFrames.read(new TextLines(in));
      case FM2 -> Fm2Movie.read(new TextLines(in));
      case R08 -> R08Movie.read(in);
    };
  }
}
