package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.devices.DeviceSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** {@code fcpad} itself: lists the subcommands, and hands a command line to the one it names. */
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
      ExitStatus.HELP_DONE,
      "1:a negative answer: diff found an error, or there is no controller traffic",
      ExitStatus.HELP_FAILED
    })
public final class RootCommand {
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
          "devices",
          "learn");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  private RootCommand() {}

  static Subcommand create(String name) {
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
      case "learn" -> new LearnCommand();
      default -> new DevicesCommand();
    };
  }

  /** Reflecting on a subcommand costs start-up time, so only those in {@code names} are built. */
  static CommandLine commandLine(List<String> names) {
    CommandLine line = new CommandLine(new RootCommand());
    for (String name : names) {
      line.addSubcommand(name, create(name));
    }
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true);
  }

  public static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  /**
   * The second core can make the catalog while the first reads the options and a file. info and
   * convert seldom need it.
   */
  public static void makeDevicesAside(String command) {
    if (COMMANDS.contains(command) && !command.equals("info") && !command.equals("convert")) {
      Thread maker = new Thread(DeviceSet.BUILT_IN::sheets, "catalog");
      maker.setDaemon(true);
      maker.start();
    }
  }

  public static int dispatch(List<String> words, Console console) {
    List<String> args = new ArrayList<>(words);
    if (!args.isEmpty() && args.get(0).equals("help")) {
      args.remove(0);
      args.add("--help");
    }
    boolean named = !args.isEmpty() && COMMANDS.contains(args.get(0));
    if (named) {
      Subcommand command = create(args.get(0));
      if (QuickParser.parses(command, args)) {
        return command.start(console);
      }
    }
    CommandLine line = commandLine(named ? args.subList(0, 1) : COMMANDS);
    ParseResult parsed = line.parseArgs(args.toArray(new String[0]));
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      console.print(last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (line.<RootCommand>getCommand().version) {
      console.println(
          "fcpad "
              + Objects.requireNonNullElse(
                  RootCommand.class.getPackage().getImplementationVersion(), "(unpackaged)"));
    } else if (last.commandSpec().userObject() instanceof Subcommand command) {
      return command.start(console);
    } else {
      console.usage(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return ExitStatus.FAILED;
    }
    return ExitStatus.DONE;
  }
}
