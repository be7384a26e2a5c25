package fcpad.devices.modelfile;

import fcpad.devices.BadRequest;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.TextLines;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One statement of a model file.
 *
 * @param keyword its first word, in lower case
 * @param rest all that follows, with any comment
 */
record ModelLine(int number, String keyword, String rest) {
  private static final Pattern PARTS = Pattern.compile("(?sU)([^\\s:=#]*)\\s*(.*)");
  private static final Pattern GAP = Pattern.compile("(?U)[\\s,]+");

  /** In prose, a hash that touches a word is part of it, as in "pad #2". */
  private static final Pattern PROSE_COMMENT = Pattern.compile("(^|\\s)#(\\s|$)");

  /** Null for a blank line or a comment. */
  static @Nullable ModelLine of(int number, String line) {
    Matcher parts = PARTS.matcher(line.strip());
    if (line.isBlank() || line.strip().startsWith("#") || !parts.matches()) {
      return null;
    }
    return new ModelLine(number, parts.group(1).toLowerCase(Locale.ROOT), parts.group(2));
  }

  /** What follows the keyword, as prose. */
  String text() {
    String text = PROSE_COMMENT.split(afterMark(), 2)[0].strip().replace('\t', ' ');
    if (text.isEmpty()) {
      throw error("nothing follows " + keyword);
    }
    return text;
  }

  /** What follows the keyword, word by word. */
  List<String> words() {
    return split(afterMark());
  }

  /** The words of a table's line between its keyword and its colon. */
  List<String> heading() {
    return split(halves()[0]);
  }

  /** The words of a table's line after its colon. */
  List<String> body() {
    return split(halves()[1]);
  }

  private String[] halves() {
    String[] halves = rest.split("#", 2)[0].split(":", 2);
    if (halves.length < 2) {
      throw error("a colon must come before the bits, as in 'data: A B HH then L'");
    }
    return halves;
  }

  /** People write "id: pad" and "id = pad" too. */
  private String afterMark() {
    return rest.startsWith(":") || rest.startsWith("=") ? rest.substring(1) : rest;
  }

  private static List<String> split(String text) {
    return GAP.splitAsStream(text.split("#", 2)[0]).filter(word -> !word.isEmpty()).toList();
  }

  int integer(String word, int least, int greatest) {
    String hex = word.replaceFirst("^(\\$|0[xX])", "");
    if (hex.matches(hex.equals(word) ? "[-+]?\\d{1,9}" : "\\p{XDigit}{1,7}")) {
      int value = Integer.parseInt(hex, hex.equals(word) ? 10 : 16);
      if (value >= least && value <= greatest) {
        return value;
      }
    }
    throw error(
        "expected a whole number from "
            + least
            + " to "
            + greatest
            + ", but found "
            + Phrases.quote(word));
  }

  /** Runs a step that refuses bad input without knowing its line. */
  <T> T attempt(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadRequest | IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  BadRequest error(String cause) {
    return TextLines.errorAt(number, cause);
  }
}
