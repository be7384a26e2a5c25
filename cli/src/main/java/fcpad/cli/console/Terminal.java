package fcpad.cli.console;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.cli.text.Columns;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;

/** Whether an output stream goes to a terminal, and what can be shown there. */
public final class Terminal {
  private static final int USUAL_WIDTH = 80;

  private final boolean present;
  private final Charset charset;
  private final Map<String, String> environment;
  private int width;

  /** {@code charset} is the terminal's own. Files and pipes get UTF-8 on every system. */
  Terminal(boolean present, Charset charset, Map<String, String> environment) {
    this.present = present;
    this.charset = present ? charset : UTF_8;
    this.environment = environment;
  }

  public boolean isPresent() {
    return present;
  }

  Charset charset() {
    return charset;
  }

  public boolean canShow(String characters) {
    return charset.newEncoder().canEncode(characters);
  }

  /**
   * Windows' own console prints escape codes as they are. Terminals that obey them set a variable.
   */
  public boolean hasColour() {
    String kind = variable("TERM");
    boolean plainWindows =
        variable("OS").equals("Windows_NT") && kind.isEmpty() && variable("WT_SESSION").isEmpty();
    return present && variable("NO_COLOR").isEmpty() && !kind.equals("dumb") && !plainWindows;
  }

  /** In columns: {@code COLUMNS}, else the terminal's own, else 80. */
  public int width() {
    if (width == 0) {
      int known = number(variable("COLUMNS"));
      known = known == 0 && present ? askStty() : known;
      width = known == 0 ? USUAL_WIDTH : known;
    }
    return width;
  }

  /**
   * Prose as lines that fit, the first after {@code lead}. For a file or a pipe it stays one line,
   * which grep and logs need.
   */
  public List<String> wrap(String lead, String prose) {
    // Asking for the width starts a program, which a short line is not worth.
    boolean fits = variable("COLUMNS").isEmpty() && Columns.width(lead + prose) <= USUAL_WIDTH;
    return !present || fits ? List.of(lead + prose) : Columns.paragraph(lead, prose, width());
  }

  private String variable(String name) {
    return environment.getOrDefault(name, "");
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

  private static int number(String text) {
    return text.strip().matches("\\d{1,6}") ? Integer.parseInt(text.strip()) : 0;
  }
}
