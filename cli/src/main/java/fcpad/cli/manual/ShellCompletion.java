package fcpad.cli.manual;

import fcpad.cli.command.RootCommand;
import fcpad.devices.Catalog;
import fcpad.devices.Host;
import fcpad.devices.Sheet;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Completion scripts for bash and zsh. */
final class ShellCompletion {
  private static final Set<String> FILES = Set.of("CAPTURE", "SCRIPT", "FILE", "OUT");

  private ShellCompletion() {}

  static String bash() {
    CommandLine line = RootCommand.commandLine();
    CommandLine copy = new CommandLine(withCandidates(line.getCommandSpec()));
    line.getSubcommands()
        .forEach((name, sub) -> copy.addSubcommand(name, withCandidates(sub.getCommandSpec())));
    // The script is sourced, so it needs no interpreter line.
    return AutoComplete.bash("fcpad", copy).replaceFirst("#!.*\n", "");
  }

  /** The commands take files as strings, and list no ids, which would slow their start-up. */
  private static CommandSpec withCandidates(CommandSpec command) {
    CommandSpec copy = CommandSpec.create().name(command.name());
    for (OptionSpec option : ManPage.options(command)) {
      copy.addOption(
          OptionSpec.builder(option.names())
              .type(type(option))
              .paramLabel(option.longestName())
              .completionCandidates(candidates(option))
              .build());
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      copy.addPositional(
          PositionalParamSpec.builder()
              .index("0..*")
              .type(type(parameter))
              .completionCandidates(candidates(parameter))
              .build());
    }
    return copy;
  }

  private static Class<?> type(ArgSpec arg) {
    if (FILES.contains(arg.paramLabel())) {
      return File.class;
    }
    return arg.arity().max() == 0 ? boolean.class : String.class;
  }

  private static @Nullable List<String> candidates(ArgSpec arg) {
    if (arg instanceof OptionSpec option && option.longestName().equals("--host")) {
      return Host.ALL.stream().map(Host::id).toList();
    } else if (arg.paramLabel().equals("ID")) {
      return Catalog.sheets().stream().map(Sheet::id).toList();
    } else if (arg.type().isEnum()) {
      return List.of(arg.type().getEnumConstants()).stream().map(String::valueOf).toList();
    }
    return null;
  }

  /** picocli's script can run in zsh, but not from its fpath, and it shows no descriptions. */
  static String zsh() {
    CommandLine line = RootCommand.commandLine();
    List<String> commands = new ArrayList<>();
    StringBuilder cases = new StringBuilder();
    for (CommandLine sub : line.getSubcommands().values()) {
      CommandSpec command = sub.getCommandSpec();
      commands.add(quote(command.name() + ":" + ManPage.summary(command)));
      cases.append("  " + command.name() + ") _arguments -S " + specs(command) + " ;;\n");
    }
    return """
    #compdef fcpad

    local -a commands=(
      %s
    )
    if ((CURRENT == 2)); then
      _arguments %s \\
        '1:command:{_describe command commands}'
      return
    fi
    shift words
    ((CURRENT--))
    case $words[1] in
    %sesac
    """
        .formatted(String.join("\n  ", commands), specs(line.getCommandSpec()), cases);
  }

  private static String specs(CommandSpec command) {
    List<String> specs = new ArrayList<>();
    for (OptionSpec option : ManPage.options(command)) {
      String help = "[" + String.join(" ", option.description()).replace("]", "\\]") + "]";
      for (String name : option.names()) {
        String joint = name.startsWith("--") ? "=" : "+";
        String spec = option.arity().max() == 0 ? name + help : name + joint + help + value(option);
        specs.add(quote(option.isMultiValue() ? "*" + spec : spec));
      }
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      specs.add(quote((parameter.isMultiValue() ? "*" : "") + value(parameter)));
    }
    return "\\\n    " + String.join(" \\\n    ", specs);
  }

  private static String value(ArgSpec arg) {
    List<String> words = candidates(arg);
    String action = words == null ? " " : "(" + String.join(" ", words) + ")";
    return ":"
        + arg.paramLabel().replace(":", "\\:")
        + ":"
        + (FILES.contains(arg.paramLabel()) ? "_files" : action);
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
