package fcpad.formats;

/** Keeps text from being taken for a formula by a spreadsheet. */
public final class CsvText {
  private CsvText() {}

  /** The text, after an apostrophe if it starts like a formula. It still needs CSV quoting. */
  public static String cell(String text) {
    return startsWithAny(text, "\t\r") || startsWithAny(text.stripLeading(), "=+-@")
        ? "'" + text
        : text;
  }

  private static boolean startsWithAny(String text, String characters) {
    return !text.isEmpty() && characters.indexOf(text.charAt(0)) >= 0;
  }
}
