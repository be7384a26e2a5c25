package fcpad.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
@SuppressWarnings("ArrayRecordComponent") // runs are never compared
public record CommandRun(int status, byte[] bytes, String err) {
  public static CommandRun of(Object... args) {
    return withInput(new byte[0], args);
  }

  public static CommandRun withInput(String stdin, Object... args) {
    return withInput(stdin.getBytes(UTF_8), args);
  }

  /** With stdout and stderr on a terminal. */
  public static CommandRun inTerminal(Map<String, String> environment, Object... args) {
    return run(new byte[0], true, environment, args);
  }

  public static CommandRun withInput(byte[] stdin, Object... args) {
    return run(stdin, false, Map.of(), args);
  }

  private static CommandRun run(
      byte[] stdin, boolean terminal, Map<String, String> environment, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new ByteArrayInputStream(stdin), out, err, terminal, terminal, environment);
    int status = Main.run(Stream.of(args).map(String::valueOf).toList(), console);
    return new CommandRun(status, out.toByteArray(), err.toString(UTF_8));
  }

  /** Synthesises a capture from a script, and gives its path. */
  public static Path synth(Path file, String device, String script, Object... options) {
    Stream<Object> command = Stream.of("synth", "--device", device, "-", "-o", file);
    CommandRun run = withInput(script, Stream.concat(command, Stream.of(options)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return file;
  }

  public String out() {
    return new String(bytes, UTF_8);
  }

  public List<String> lines() {
    return out().lines().toList();
  }
}
