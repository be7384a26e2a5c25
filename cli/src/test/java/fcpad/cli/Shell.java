package fcpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs as a user would, in a folder outside the checkout that is also their cache. */
public record Shell(Path folder, Map<String, String> environment) {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("fcpad.version");

  public Shell(Path folder) {
    this(folder, Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString()));
  }

  static Path built(String name) {
    return CHECKOUT.resolve("cli/target").resolve(name);
  }

  public Shell with(String variable, Object value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value.toString());
    return new Shell(folder, changed);
  }

  Shell in(String subfolder) throws IOException {
    return new Shell(Files.createDirectories(folder.resolve(subfolder)), environment);
  }

  CommandRun run(Object... command) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
    builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "FCPAD_JAVA_OPTS"));
    builder.environment().putAll(environment);
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
      return new CommandRun(process.exitValue(), Files.readAllBytes(out), Files.readString(err));
    } finally {
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }

  public CommandRun succeed(Object... command) throws IOException, InterruptedException {
    CommandRun run = run(command);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    return run;
  }

  /** Gives the folder that holds bin and share. */
  Path unpackTarball() throws IOException, InterruptedException {
    succeed(Needs.program("tar"), "-xzf", built("fcpad-" + VERSION + ".tar.gz"));
    return folder.resolve("fcpad-" + VERSION);
  }

  /** Checks that this command decodes a capture, named relative to the folder, and no more. */
  CommandRun decodes(Object... fcpad) throws IOException, InterruptedException {
    CommandRun.synth(
        folder.resolve("my pad.sr"), "nes-pad", "hold A Right for 1\nhold Start for 1\n");
    CommandRun run =
        succeed(Stream.concat(Stream.of(fcpad), Stream.of("decode", "my pad.sr")).toArray());
    assertThat(run.lines())
        .satisfiesExactly(
            first -> assertThat(first).contains("nes-pad").endsWith(" A Right"),
            second -> assertThat(second).contains("nes-pad").endsWith(" Start"));
    return run;
  }
}
