package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.option.ModelFlag;
import fcpad.devices.DeviceSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command of fcpad. Its annotations give both its help and its man page. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    exitCodeListHeading = "%nExit status:%n",
    descriptionHeading = "%n",
    parameterListHeading = "%n")
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 100,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-q", "--quiet"},
      order = 99,
      description = "Print no remarks on stderr, only why a job cannot be done.")
  boolean quiet;

  @Mixin ModelFlag models = new ModelFlag();

  /** The built-in devices and those of {@code --model}. */
  DeviceSet devices = DeviceSet.BUILT_IN;

  final int start(Console console) {
    if (quiet) {
      console.hush();
    }
    devices = models.read(console);
    return run(console);
  }

  /** Gives the exit status. */
  abstract int run(Console console);
}
