package fcpad.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
@SuppressWarnings("ArrayRecordComponent") // runs are never compared
record Run(int status, byte[] bytes, String err) {
  static Run of(Object... args) {
    return withInput(new byte[0], args);
  }

  static Run withInput(String stdin, Object... args) {
    return withInput(stdin.getBytes(UTF_8), args);
  }

  static Run withInput(byte[] stdin, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new ByteArrayInputStream(stdin), out, err, false, false, Map.of());
    int status = Main.run(Stream.of(args).map(String::valueOf).toList(), console);
    return new Run(status, out.toByteArray(), err.toString(UTF_8));
  }

  /** Synthesises a capture from a script, and gives its path. */
  static Path synth(Path file, String device, String script, Object... options) {
    Stream<Object> command = Stream.of("synth", "--device", device, "-", "-o", file);
    Run run = withInput(script, Stream.concat(command, Stream.of(options)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return file;
  }

  String out() {
    return new String(bytes, UTF_8);
  }

  List<String> lines() {
    return out().lines().toList();
  }
}
