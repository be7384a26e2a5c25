package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.print.InfoPrinter;
import fcpad.cli.print.OutputFormat;
import fcpad.cli.print.Remarks;
import fcpad.cli.print.ResultPrinter;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "info",
    header = "Show a capture's format, rate, duration and channels.",
    description =
        "Works on any capture, of a controller or not. Edges are changes of level, unfiltered.",
    footer = "  fcpad info capture.sr",
    exitCodeList = {ExitStatus.HELP_DONE, ExitStatus.HELP_FAILED})
final class InfoCommand extends MultiFileCommand {
  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = OutputFormat.HELP)
  OutputFormat format = OutputFormat.TEXT;

  /** Taken so that one set of options serves every command. */
  @Option(
      names = {"--device", "--map"},
      hidden = true)
  List<String> unused = new ArrayList<>();

  @Override
  Answer prepare(Console console) {
    ResultPrinter results = new ResultPrinter(console, format, several());
    return input -> {
      Recording recording = input.readAllChannels(console);
      new Remarks(console, input).warnings(recording);
      InfoPrinter.print(recording, input, results);
      return ExitStatus.DONE;
    };
  }
}
