package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.print.OutputFormat;
import fcpad.cli.print.ResultPrinter;
import fcpad.cli.print.SheetPrinter;
import fcpad.devices.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "devices",
    header = "List the devices, or show how to probe one.",
    description =
        "For one device: its connector, the pins to probe, the least sample rate and the bit"
            + " layout, all from the model that decodes it.",
    footer = {"  fcpad devices", "  fcpad devices pachinko"},
    exitCodeList = {ExitStatus.HELP_DONE, ExitStatus.HELP_FAILED})
final class DevicesCommand extends Subcommand {
  @Parameters(paramLabel = "ID", arity = "0..1", description = "The device to show.")
  @Nullable String id;

  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = OutputFormat.HELP)
  OutputFormat format = OutputFormat.TEXT;

  @Override
  int run(Console console) {
    ResultPrinter results = new ResultPrinter(console, format, false);
    if (id == null) {
      SheetPrinter.list(Catalog.sheets(), results);
    } else {
      SheetPrinter.print(Catalog.sheet(id), results);
    }
    return ExitStatus.DONE;
  }
}
