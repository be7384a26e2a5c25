package fcpad.cli.console;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stdout and stderr, and what each system lets Java know of where they lead. */
enum StandardStream {
  OUT("stdout", "/proc/self/fd/1"),
  ERR("stderr", "/proc/self/fd/2");

  private final String name;
  private final String linuxLink;

  StandardStream(String name, String linuxLink) {
    this.name = name;
    this.linuxLink = linuxLink;
  }

  OutputStream open() {
    return new FileOutputStream(this == OUT ? FileDescriptor.out : FileDescriptor.err);
  }

  Terminal terminal(Map<String, String> environment) {
    boolean present = isTerminal();
    return new Terminal(present, present ? charset() : UTF_8, environment);
  }

  /** The message is in the user's language, so ask the system too. */
  boolean lostItsReader(IOException failure) {
    return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")
        || String.valueOf(target()).startsWith("pipe:");
  }

  private boolean isTerminal() {
    String target = target();
    if (target != null) {
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    }
    // Up to 18, Java names an encoding only for a stream that is a terminal.
    return Runtime.version().feature() <= 18 ? encoding() != null : hasConsole();
  }

  /** Whether stdin and stdout are both terminals, which is all that a later Java tells. */
  @SuppressWarnings("SystemConsoleNull") // only Java 22 to 24 have a console in a pipe too
  private static boolean hasConsole() {
    int java = Runtime.version().feature();
    return (java < 22 || java > 24) && System.console() != null;
  }

  private @Nullable String encoding() {
    return System.getProperty(name + ".encoding", System.getProperty("sun." + name + ".encoding"));
  }

  /** On Windows, the console's code page. */
  private Charset charset() {
    String encoding = encoding();
    try {
      // Java 17 does not know Windows' name for UTF-8.
      return encoding == null || encoding.equals("cp65001") ? UTF_8 : Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      return US_ASCII;
    }
  }

  private @Nullable String target() {
    try {
      return Files.readSymbolicLink(Path.of(linuxLink)).toString();
    } catch (IOException | UnsupportedOperationException e) {
      return null;
    }
  }
}
