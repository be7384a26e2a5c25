package fcpad.cli;

import fcpad.formats.Header;
import fcpad.formats.Recording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Small pieces of text output. */
final class Words {
  private Words() {}

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String left(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  static String right(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  /** To the microsecond, on the capture's own axis; a row's number if it has no timing. */
  static String when(long time, Recording recording) {
    return recording.header().timed()
        ? BigDecimal.valueOf(time, 12).setScale(6, RoundingMode.HALF_UP).toPlainString() + " s"
        : "row " + time / Header.UNTIMED_ROW;
  }

  /** Rows of cells in aligned columns; those from {@code firstRight} on are set to the right. */
  static List<String> table(List<List<String>> rows, int firstRight) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], plain(row.get(column)).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String cell = plain(row.get(column));
        line.add(column < firstRight ? left(cell, widths[column]) : right(cell, widths[column]));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** Text from a file or its name, with anything that a terminal would act on made visible. */
  static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int type = Character.getType(c);
      if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        plain.append(String.format(c < 0x100 ? "\\x%02x" : "\\u%04x", (int) c));
      } else {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
