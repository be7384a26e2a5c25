package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.print.OutputFormat;
import fcpad.cli.print.ResultPrinter;
import fcpad.cli.print.SheetPrinter;
import fcpad.cli.text.Printable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "devices",
    header = "List the devices, or show where to clip the probes for one.",
    description =
        "For one device: the pins to probe, a drawing of the connector with its ground and supply,"
            + " the least sample rate, the button names and the order in which they are sent.",
    footer = {
      "  fcpad devices",
      "  fcpad devices pachinko",
      "  fcpad devices snes-pad --format model > my-pad.model"
    },
    exitCodeList = {ExitStatus.HELP_DONE, ExitStatus.HELP_FAILED})
final class DevicesCommand extends Subcommand {
  enum Listing {
    TEXT,
    JSONL,
    CSV,
    MODEL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(paramLabel = "ID", arity = "0..1", description = "The device to show.")
  @Nullable String id;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description =
          "text (the default), jsonl or csv; or model, for a file to edit and give to --model.")
  Listing format = Listing.TEXT;

  @Override
  int run(Console console) {
    if (format == Listing.MODEL) {
      if (id == null) {
        throw new Failure(
            "--format model needs a device, as in fcpad devices nes-pad --format model");
      }
      devices.modelFile(id).lines().map(Printable::of).forEach(console::println);
      return ExitStatus.DONE;
    }
    SheetPrinter printer =
        new SheetPrinter(
            devices, new ResultPrinter(console, OutputFormat.valueOf(format.name()), false));
    if (id == null) {
      printer.list();
    } else {
      printer.print(devices.sheet(id));
    }
    return ExitStatus.DONE;
  }
}
