package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.option.ReadFlags;
import fcpad.devices.BadRequest;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that answers for each of several captures. One that fails does not stop the rest. */
abstract class MultiFileCommand extends Subcommand {
  @Parameters(paramLabel = "CAPTURE", arity = "1..*", description = NamedCapture.HELP)
  List<String> files = new ArrayList<>();

  @Mixin ReadFlags reading = new ReadFlags();

  /** Checks the options and sets up the output, before any file is read. */
  abstract Answer prepare(Console console);

  interface Answer extends AutoCloseable {
    int to(NamedCapture input);

    @Override
    default void close() {}
  }

  final boolean several() {
    return files.size() > 1;
  }

  @Override
  final int run(Console console) {
    int status = ExitStatus.DONE;
    try (Answer answer = prepare(console)) {
      for (String file : files) {
        status = Math.max(status, answer(answer, file, console));
      }
    }
    return status;
  }

  private int answer(Answer answer, String file, Console console) {
    try (NamedCapture input = reading.open(file, console)) {
      return answer.to(input);
    } catch (Failure | BadRequest | UncheckedIOException e) {
      console.complain(
          (e instanceof Failure ? "" : NamedCapture.nameOf(file) + ": ") + Failure.explain(e));
      return ExitStatus.FAILED;
    }
  }
}
