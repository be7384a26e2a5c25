package fcpad.cli.manual;

import fcpad.cli.command.RootCommand;
import fcpad.cli.option.UnitConverters;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the source of the table by which simple command lines are parsed without picocli. */
public final class OptionTableSource {
  private static final String TEMPLATE =
      """
      package fcpad.cli.command;

      /** Generated from the commands' annotations by tools/man, for {@link QuickParser}. */
      final class OptionTable {
        /** Stands in a row for the words that are no options. */
        static final String OPERANDS = "...";

        /** Each is a command, an option, the field that takes it, and any converter. */
        static final String ROWS =
            \"""

      %s      \""";

        private OptionTable() {}
      }
      """;

  private OptionTableSource() {}

  /** The one argument is the file to write. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), text());
  }

  static String text() {
    StringBuilder rows = new StringBuilder();
    for (CommandLine line : RootCommand.commandLine().getSubcommands().values()) {
      CommandSpec command = line.getCommandSpec();
      if (isSimple(command)) {
        rows.append(row(command, "...", command.positionalParameters().get(0)));
        for (OptionSpec option : command.options()) {
          if (isSimple(option)) {
            for (String name : option.names()) {
              rows.append(row(command, name, option));
            }
          }
        }
      }
    }
    return TEMPLATE.formatted(rows);
  }

  /** Whether any of its options can be left out, and its field then be left as it is. */
  private static boolean isSimple(CommandSpec command) {
    return command.positionalParameters().size() == 1
        && command.argGroups().isEmpty()
        && command.options().stream()
            .noneMatch(option -> option.required() || option.defaultValue() != null);
  }

  private static boolean isSimple(OptionSpec option) {
    return !option.usageHelp()
        && option.splitRegex().isEmpty()
        && !option.negatable()
        && option.arity().min() == option.arity().max()
        && option.arity().max() <= 1
        && (!option.isMultiValue() || option.auxiliaryTypes()[0] == String.class)
        && Stream.of(option.converters()).allMatch(UnitConverters.Converter.class::isInstance);
  }

  private static String row(CommandSpec command, String name, ArgSpec arg) {
    Field field = (Field) arg.userObject();
    String mixin =
        command.mixins().entrySet().stream()
            .filter(each -> field.getDeclaringClass().isInstance(each.getValue().userObject()))
            .map(each -> each.getKey() + ".")
            .findFirst()
            .orElse("");
    String converter =
        arg.converters().length == 0 ? "" : " " + arg.converters()[0].getClass().getName();
    return "      "
        + command.name()
        + " "
        + name
        + " "
        + mixin
        + field.getName()
        + converter
        + "\n";
  }
}
