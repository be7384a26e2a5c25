package fcpad.cli.command;

import fcpad.cli.console.Console;
import picocli.CommandLine.Command;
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

  final int start(Console console) {
    if (quiet) {
      console.hush();
    }
    return run(console);
  }

  /** Gives the exit status. */
  abstract int run(Console console);
}
