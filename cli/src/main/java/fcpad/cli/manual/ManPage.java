package fcpad.cli.manual;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * One command's help, in the man macros. picocli's own generator writes AsciiDoc, which would bring
 * Ruby into the build.
 */
final class ManPage {
  private static final List<Map.Entry<String, String>> ENVIRONMENT =
      List.of(
          Map.entry("JAVA_HOME", "The Java to run, 17 or later. Default: java on the PATH."),
          Map.entry("JAVA_OPTS", "Options for Java."),
          Map.entry("FCPAD_JAVA_OPTS", "More options for Java, such as -Xmx64m. These come last."),
          Map.entry("TMPDIR", "Where a long capture is kept while fcpad works on it."),
          Map.entry("COLUMNS", "The width for plots and messages. Default: the terminal's."),
          Map.entry("NO_COLOR", "If set, plots have no colour."),
          Map.entry(
              "XDG_CACHE_HOME",
              "Holds the folder fcpad, whose class-data archive shortens start-up and may be"
                  + " deleted. Default: ~/.cache."));

  private final CommandSpec command;
  private final UsageMessageSpec usage;
  private final StringBuilder roff = new StringBuilder();

  private ManPage(CommandSpec command) {
    this.command = command;
    usage = command.usageMessage();
  }

  static String name(CommandSpec command) {
    return command.qualifiedName("-");
  }

  /** The line that says what a command is for. */
  static String summary(CommandSpec command) {
    UsageMessageSpec usage = command.usageMessage();
    return usage.header().length > 0 ? usage.header()[0] : usage.description()[0];
  }

  static String of(CommandSpec command, LocalDate date) {
    ManPage page = new ManPage(command);
    page.heading(date);
    page.synopsis();
    page.description();
    page.arguments();
    page.ending();
    return page.roff.toString();
  }

  private void heading(LocalDate date) {
    line(".\\\" Generated from the command's annotations by tools/man.");
    line(".TH " + name(command).toUpperCase(Locale.ROOT) + " 1 " + date + " fcpad");
    line(".SH NAME");
    String summary = summary(command).replaceFirst("\\.$", "");
    text(name(command) + " - " + Character.toLowerCase(summary.charAt(0)) + summary.substring(1));
  }

  private void synopsis() {
    line(".SH SYNOPSIS");
    List<String> words = new ArrayList<>(List.of(bold(command.qualifiedName())));
    words.add("[" + italic("OPTIONS") + "]");
    options(command).stream()
        .filter(OptionSpec::required)
        .forEach(option -> words.add(shortest(option)));
    command.positionalParameters().forEach(parameter -> words.add(label(parameter)));
    if (!command.subcommands().isEmpty()) {
      words.add(italic("COMMAND") + " [" + italic("ARGUMENTS") + "]");
    }
    line(String.join(" ", words));
  }

  private void description() {
    line(".SH DESCRIPTION");
    paragraphs(usage.header());
    if (usage.header().length > 0 && usage.description().length > 0) {
      line(".PP");
    }
    paragraphs(usage.description());
    if (!command.subcommands().isEmpty()) {
      line(".SH COMMANDS");
      command.subcommands().forEach((name, sub) -> item(bold(name), summary(sub.getCommandSpec())));
    }
  }

  private void arguments() {
    if (!command.positionalParameters().isEmpty()) {
      line(".SH ARGUMENTS");
      for (PositionalParamSpec parameter : command.positionalParameters()) {
        item(italic(parameter.paramLabel()), String.join(" ", parameter.description()));
      }
    }
    line(".SH OPTIONS");
    for (OptionSpec option : options(command)) {
      List<String> names = List.of(option.names()).stream().map(ManPage::bold).toList();
      item(String.join(", ", names) + value(option), String.join(" ", option.description()));
    }
  }

  private void ending() {
    if (command.parent() == null) {
      line(".SH ENVIRONMENT");
      ENVIRONMENT.forEach(variable -> item(bold(variable.getKey()), variable.getValue()));
    }
    line(".SH EXIT STATUS");
    usage.exitCodeList().forEach((status, meaning) -> item(bold(status), meaning));
    line(".SH EXAMPLES");
    paragraphs(usage.footer());
    line(".SH SEE ALSO");
    List<CommandSpec> others =
        command.parent() == null
            ? command.subcommands().values().stream().map(CommandLine::getCommandSpec).toList()
            : List.of(command.parent());
    line(String.join(",\n", others.stream().map(other -> bold(name(other)) + "(1)").toList()));
  }

  /** Those that the help shows, in its order. */
  static List<OptionSpec> options(CommandSpec command) {
    return command.options().stream()
        .filter(option -> !option.hidden())
        .sorted(Comparator.comparingInt(OptionSpec::order))
        .toList();
  }

  private static String shortest(OptionSpec option) {
    return bold(option.shortestName()) + value(option);
  }

  private static String value(OptionSpec option) {
    return option.arity().max() == 0 ? "" : " " + italic(option.paramLabel());
  }

  private static String label(PositionalParamSpec parameter) {
    String label = italic(parameter.paramLabel()) + (parameter.arity().max() > 1 ? "..." : "");
    return parameter.arity().min() == 0 ? "[" + label + "]" : label;
  }

  /** As in the help, indented lines are shown as they stand. */
  private void paragraphs(String[] lines) {
    boolean verbatim = false;
    for (String line : String.join("\n", lines).replace("%n", "\n").lines().toList()) {
      if (verbatim != line.startsWith(" ")) {
        verbatim = !verbatim;
        line(verbatim ? ".EX" : ".EE");
      }
      if (line.isEmpty()) {
        line(".PP");
      } else {
        text(line);
      }
    }
    if (verbatim) {
      line(".EE");
    }
  }

  private void item(String tag, String text) {
    line(".TP");
    line(tag);
    text(text);
  }

  /** Prose is broken before 80 columns, as mandoc asks. */
  private void text(String text) {
    String escaped = escape(text);
    String broken =
        text.startsWith(" ") ? escaped : escaped.replaceAll("(.{1,72})(?: +|$)", "$1\n");
    broken.lines().forEach(line -> line(line.startsWith(".") ? "\\&" + line : line));
  }

  private void line(String line) {
    roff.append(line).append('\n');
  }

  private static String bold(String text) {
    return "\\fB" + escape(text) + "\\fR";
  }

  private static String italic(String text) {
    return "\\fI" + escape(text) + "\\fR";
  }

  /** roff would set these as typographic marks, which a shell does not take. */
  private static String escape(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("'", "\\(aq")
        .replace("`", "\\(ga")
        .replace("~", "\\(ti")
        .replace("^", "\\(ha");
  }
}
