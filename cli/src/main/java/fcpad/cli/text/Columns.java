package fcpad.cli.text;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Fits text to columns of fixed width, of which a Japanese character takes two. */
public final class Columns {
  private Columns() {}

  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += width(text.codePointAt(at));
    }
    return width;
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    boolean wide =
        UnicodeScript.of(c) == UnicodeScript.HAN
            || UnicodeScript.of(c) == UnicodeScript.HANGUL
            || (c >= 0x3000 && c <= 0x33ff) // kana and their punctuation
            || (c >= 0xff01 && c <= 0xff60) // full-width forms
            || (c >= 0x1f300 && c <= 0x1faff); // emoji
    return wide ? 2 : 1;
  }

  /** As much of the start as fits, and at least one character. */
  private static String head(String text, int columns) {
    int end = 0;
    for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += width(text.codePointAt(end));
      if (used > columns && end > 0) {
        break;
      }
    }
    return text.substring(0, end);
  }

  /** Keeps both ends of a long name, since channels often differ only in the last digit. */
  public static String clip(String text, int columns) {
    if (width(text) <= columns) {
      return text;
    }
    String backwards = new StringBuilder(text).reverse().toString();
    String tail = new StringBuilder(head(backwards, (columns - 2) / 2)).reverse().toString();
    return head(text, columns - 2 - width(tail)) + ".." + tail;
  }

  /** Breaks at spaces where it can. */
  public static List<String> wrap(String text, int columns) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (width(rest) > columns) {
      String line = head(rest, columns);
      int space = rest.lastIndexOf(' ', line.length());
      lines.add(space > 0 ? rest.substring(0, space) : line);
      rest = rest.substring(space > 0 ? space + 1 : line.length());
    }
    lines.add(rest);
    return lines;
  }

  public static String left(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  public static String right(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  /** Rows of cells in aligned columns; those from {@code firstRight} on are set to the right. */
  public static List<String> table(List<List<String>> rows, int firstRight) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], Printable.of(row.get(column)).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String cell = Printable.of(row.get(column));
        line.add(column < firstRight ? left(cell, widths[column]) : right(cell, widths[column]));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /**
   * Breaks prose at spaces only, so that a path or a {@code --map} can still be copied whole. The
   * first line starts with {@code lead}, and the others line up after it.
   */
  public static List<String> paragraph(String lead, String text, int columns) {
    List<String> lines = new ArrayList<>();
    String line = lead;
    String gap = "";
    for (String word : text.split(" ", -1)) {
      if (!gap.isEmpty() && !word.isEmpty() && width(line) + 1 + width(word) > columns) {
        lines.add(line.stripTrailing());
        line = " ".repeat(width(lead)) + word;
      } else {
        line += gap + word;
      }
      gap = " ";
    }
    lines.add(line);
    return lines;
  }
}
