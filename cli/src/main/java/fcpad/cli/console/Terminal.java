package fcpad.cli.console;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import org.jspecify.annotations.Nullable;

/** What the user's terminal can show. */
public final class Terminal {
  private static final int USUAL_WIDTH = 80;

  private Terminal() {}

  public static boolean hasColour(Console console) {
    String refusal = console.variable("NO_COLOR");
    return console.isTerminal()
        && (refusal == null || refusal.isEmpty())
        && !"dumb".equals(console.variable("TERM"));
  }

  public static int width(Console console) {
    int width = number(console.variable("COLUMNS"));
    if (width == 0 && console.isTerminal()) {
      width = askStty();
    }
    return width == 0 ? USUAL_WIDTH : width;
  }

  /** Java 17 has no call for the size of a terminal. Gives 0 if stty cannot tell either. */
  private static int askStty() {
    ProcessBuilder stty =
        new ProcessBuilder("stty", "size")
            .redirectInput(new File("/dev/tty"))
            .redirectError(Redirect.DISCARD);
    try (InputStream answer = stty.start().getInputStream()) {
      String size = new String(answer.readAllBytes(), US_ASCII);
      return number(size.substring(size.indexOf(' ') + 1));
    } catch (IOException e) {
      return 0;
    }
  }

  private static int number(@Nullable String text) {
    return text != null && text.strip().matches("\\d{1,6}") ? Integer.parseInt(text.strip()) : 0;
  }
}
