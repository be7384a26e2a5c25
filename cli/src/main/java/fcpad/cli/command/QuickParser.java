package fcpad.cli.command;

import static java.util.Objects.requireNonNull;

import fcpad.cli.option.UnitConverters;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/**
 * Sets a command's options without picocli, whose reading of annotations would be a third of a
 * short run. It follows {@link OptionTable}, which is generated from picocli's model, and takes
 * only a plain and correct command line. Help, mistakes and all else are left to picocli.
 */
final class QuickParser {
  private final Subcommand command;
  private final String name;

  private QuickParser(Subcommand command, String name) {
    this.command = command;
    this.name = name;
  }

  /** Whether {@code command} now holds the words after its name. If not, it is half set. */
  static boolean parses(Subcommand command, List<String> words) {
    try {
      return new QuickParser(command, words.get(0)).parse(words.subList(1, words.size()));
    } catch (ReflectiveOperationException | TypeConversionException | IllegalArgumentException e) {
      return false;
    }
  }

  private boolean parse(List<String> words) throws ReflectiveOperationException {
    List<String> operands = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (!isOption(word)) {
        operands.add(word);
      } else if (!option(word, rest)) {
        return false;
      }
    }
    Target target = target(OptionTable.OPERANDS);
    if (target == null || operands.isEmpty() || (operands.size() > 1 && !target.isList())) {
      return false;
    }
    for (String operand : operands) {
      target.take(operand);
    }
    return true;
  }

  private static boolean isOption(String word) {
    return word.startsWith("-") && !word.equals("-");
  }

  private boolean option(String word, Iterator<String> rest) throws ReflectiveOperationException {
    int equals = word.indexOf('=');
    Target target = target(equals < 0 ? word : word.substring(0, equals));
    if (target == null || (target.isFlag() && equals >= 0)) {
      return false;
    }
    if (target.isFlag()) {
      target.field().set(target.owner(), true);
      return true;
    }
    String value = equals >= 0 ? word.substring(equals + 1) : rest.hasNext() ? rest.next() : "";
    if (value.isEmpty() || isOption(value)) {
      return false;
    }
    target.take(value);
    return true;
  }

  /** Where an option's value goes; null if the table does not have it. */
  private @Nullable Target target(String option) throws ReflectiveOperationException {
    String key = "\n" + name + " " + option + " ";
    int start = OptionTable.ROWS.indexOf(key);
    if (start < 0 || option.contains(" ")) {
      return null;
    }
    int end = OptionTable.ROWS.indexOf('\n', start + 1);
    String[] cells = OptionTable.ROWS.substring(start + key.length(), end).split(" ", -1);
    String[] path = cells[0].split("\\.", -1);
    Object owner =
        path.length == 1 ? command : requireNonNull(field(command, path[0]).get(command));
    return new Target(
        owner, field(owner, path[path.length - 1]), cells.length > 1 ? cells[1] : null);
  }

  private static Field field(Object owner, String name) throws NoSuchFieldException {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new NoSuchFieldException(name);
  }

  /** The field behind an option, and the class of its converter if it has one. */
  private record Target(Object owner, Field field, @Nullable String converter) {
    boolean isFlag() {
      return field.getType() == boolean.class;
    }

    boolean isList() {
      return field.getType() == List.class;
    }

    void take(String text) throws ReflectiveOperationException {
      if (isList()) {
        List<Object> more = new ArrayList<>((List<?>) requireNonNull(field.get(owner)));
        more.add(text);
        field.set(owner, more);
      } else {
        field.set(owner, convert(text));
      }
    }

    private Object convert(String text) throws ReflectiveOperationException {
      Class<?> type = field.getType();
      if (converter != null) {
        return Class.forName(converter)
            .asSubclass(UnitConverters.Converter.class)
            .getConstructor()
            .newInstance()
            .convert(text);
      } else if (type.isEnum()) {
        for (Object constant : type.getEnumConstants()) {
          if (constant.toString().equals(text)) {
            return constant;
          }
        }
      } else if (type == Long.class) {
        return Long.valueOf(text);
      } else if (type == Integer.class) {
        return Integer.valueOf(text);
      }
      // A field of any other type than String refuses this.
      return text;
    }
  }
}
