package fcpad.cli;

import fcpad.devices.BadRequest;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Parses the command line, runs one subcommand, and turns what goes wrong into a message and a
 * status.
 */
@Command(
    name = "fcpad",
    description = "Decode, identify and check logic-analyzer captures of game-controller ports.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  fcpad decode capture.csv",
      "  fcpad diff capture.sr --expect movie.fm2",
      "  fcpad decode --help"
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      Status.HELP_DONE,
      "1:a negative answer: diff found an error, or there is no controller traffic",
      Status.HELP_FAILED
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "decode",
          "identify",
          "diff",
          "timing",
          "info",
          "synth",
          "convert",
          "plot",
          "capture",
          "devices");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    int status = run(List.of(args), Console.system());
    if (!Interruption.happened()) {
      System.exit(status);
    }
  }

  private static Subcommand create(String name) {
    return switch (name) {
      case "decode" -> new DecodeCommand();
      case "identify" -> new IdentifyCommand();
      case "diff" -> new DiffCommand();
      case "timing" -> new TimingCommand();
      case "info" -> new InfoCommand();
      case "synth" -> new SynthCommand();
      case "convert" -> new ConvertCommand();
      case "plot" -> new PlotCommand();
      case "capture" -> new CaptureCommand();
      default -> new DevicesCommand();
    };
  }

  /** Reflecting on a subcommand costs start-up time, so only those in {@code names} are built. */
  static CommandLine commandLine(List<String> names) {
    // No option is a date or of JDBC, and picocli would load 150 classes for those.
    System.setProperty("picocli.converters.excludes", "java.(time|sql).*");
    CommandLine line = new CommandLine(new Main());
    for (String name : names) {
      line.addSubcommand(name, create(name));
    }
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true);
  }

  static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  static int run(List<String> args, Console console) {
    try {
      try {
        return dispatch(args, console);
      } finally {
        console.finish();
      }
    } catch (Console.Closed e) {
      return Status.DONE;
    } catch (ParameterException e) {
      console.say(Usage.explain(e));
    } catch (Failure | BadRequest | UncheckedIOException e) {
      console.say(Failure.explain(e));
    } catch (OutOfMemoryError e) {
      console.say("out of memory; give Java more, as with FCPAD_JAVA_OPTS=-Xmx2g");
    } catch (RuntimeException e) {
      console.say(
          "internal error, please report it with the capture: "
              + e
              + (e.getStackTrace().length > 0 ? " at " + e.getStackTrace()[0] : ""));
    }
    return Status.FAILED;
  }

  private static int dispatch(List<String> words, Console console) {
    List<String> args = new ArrayList<>(words);
    if (!args.isEmpty() && args.get(0).equals("help")) {
      args.remove(0);
      args.add("--help");
    }
    boolean named = !args.isEmpty() && COMMANDS.contains(args.get(0));
    if (named
        && create(args.get(0)) instanceof CapturesCommand command
        && command.takesAsFiles(args.subList(1, args.size()))) {
      return command.run(console);
    }
    CommandLine line = commandLine(named ? args.subList(0, 1) : COMMANDS);
    ParseResult parsed = line.parseArgs(args.toArray(new String[0]));
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      console.print(last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (line.<Main>getCommand().version) {
      console.println(
          "fcpad "
              + Objects.requireNonNullElse(
                  Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
    } else if (last.commandSpec().userObject() instanceof Subcommand command) {
      return command.run(console);
    } else {
      console.usage(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return Status.FAILED;
    }
    return Status.DONE;
  }
}
