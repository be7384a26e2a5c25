package fcpad.formats.table.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What stands above a column.
 *
 * @param word the name in lower case, without its unit and punctuation
 * @param unit from the name or from a row of units, in lower case; empty if there is none
 */
public record ColumnHeading(String name, String word, String unit) {
  public static final int NO_UNIT = Integer.MIN_VALUE;

  private static final int MOST_REMARKS = 64;
  private static final List<String> TIMES =
      List.of("time", "timestamp", "times", "zeit", "temps", "tiempo", "tempo", "时间", "時間");
  private static final List<String> COUNTS =
      List.of(
          "sample",
          "samples",
          "samplenumber",
          "samplenum",
          "sampleno",
          "sampleindex",
          "sampleinbuffer",
          "index",
          "sequence",
          "tick",
          "ticks");
  private static final List<String> VOLTS = List.of("v", "volt", "volts", "vdc", "voltage", "mv");

  /** Finds the unit in {@code Time [s]}, {@code 0 (Unit: mV)}, {@code time_us} and the like. */
  public static ColumnHeading of(String name, String unitCell) {
    ColumnHeading named = ofName(name, MOST_REMARKS);
    String below = String.join("", words(unitCell));
    return new ColumnHeading(name, named.word, below.isEmpty() ? named.unit : below);
  }

  private static ColumnHeading ofName(String name, int remarks) {
    int open = Math.max(name.lastIndexOf('('), name.lastIndexOf('['));
    int earlier = Math.max(name.lastIndexOf(')', open), name.lastIndexOf(']', open));
    if (remarks > 0 && earlier > 0 && !isUnit(name.substring(open))) {
      // A remark after the unit, as in Time [ms] (from trigger).
      ColumnHeading plain = ofName(name.substring(0, earlier + 1), remarks - 1);
      if (plain.isTime()) {
        return plain;
      }
    }
    String word = String.join("", words(name));
    String unit = "";
    if (open >= 0) {
      String stem = String.join("", words(name.substring(0, open)));
      String inner = String.join("", words(name.substring(open))).replace("unit", "");
      if (isUnit(inner) || TIMES.contains(stem)) {
        word = stem;
        unit = inner;
      }
    } else {
      unit = trailingUnit(words(name));
      word = word.substring(0, word.length() - unit.length());
    }
    return new ColumnHeading(name, word, unit);
  }

  /** An s alone needs a word for time before it, and PS is a latch. */
  private static String trailingUnit(List<String> words) {
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    last = last.startsWith("time") && last.length() > 5 ? last.substring(4) : last;
    boolean timeLike = String.join("", words).contains("time") || words.contains("t");
    boolean clear = timeLike || !List.of("s", "ps", "fs").contains(last);
    return clear && power(last) != NO_UNIT ? last : "";
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    String plain = text.toLowerCase(Locale.ROOT).replace('µ', 'u').replace('μ', 'u') + " ";
    for (int start = 0, at = 0; at < plain.length(); at++) {
      // A lost µ leaves a question mark, and what remains must not pass for seconds.
      if (!Character.isLetterOrDigit(plain.charAt(at)) && "?\ufffd".indexOf(plain.charAt(at)) < 0) {
        if (at > start) {
          words.add(plain.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  /** Whether a cell is a unit and nothing else. */
  public static boolean isUnit(String cell) {
    String unit = String.join("", words(cell));
    return power(unit) != NO_UNIT
        || VOLTS.contains(unit)
        || List.of("logic", "sequence", "samples").contains(unit);
  }

  /** The power of ten that turns a unit of time into picoseconds. */
  public static int power(String unit) {
    return switch (unit) {
      case "s", "sec", "secs", "second", "seconds" -> 12;
      case "ms", "msec", "millis", "millisecond", "milliseconds" -> 9;
      case "us", "usec", "micros", "microsecond", "microseconds" -> 6;
      case "ns", "nsec", "nanos", "nanosecond", "nanoseconds" -> 3;
      case "ps", "picosecond", "picoseconds" -> 0;
      case "fs", "femtoseconds" -> -3;
      default -> NO_UNIT;
    };
  }

  public boolean isTime() {
    return power(unit) != NO_UNIT || (TIMES.contains(word) && !isCount());
  }

  /** Whether the column numbers the samples. */
  public boolean isCount() {
    return COUNTS.contains(unit) || (unit.isEmpty() && COUNTS.contains(word));
  }

  public boolean isRemarks() {
    return List.of(
            "remark",
            "remarks",
            "note",
            "notes",
            "comment",
            "comments",
            "description",
            "label",
            "date")
        .contains(word);
  }

  public boolean isVolts() {
    return VOLTS.contains(unit);
  }

  public boolean isLogic() {
    return unit.equals("logic") || unit.equals("state");
  }

  public double voltsPerUnit() {
    return unit.equals("mv") ? 1e-3 : 1;
  }
}
