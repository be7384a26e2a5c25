package fcpad.cli.text;

/** Keeps text from a file, or from its name, as text. */
public final class Printable {
  private Printable() {}

  /** Spells out anything that a terminal would act on, as in {@code \x1b}. */
  public static String of(String text) {
    return isPrintable(text) ? text : escape(text, "\\x%02x", "\\u%04x");
  }

  /** JSON with the same meaning. JSON itself lets the controls above 0x7e stand as they are. */
  public static String ofJson(String json) {
    return isPrintable(json) ? json : escape(json, "\\u%04X", "\\u%04X");
  }

  private static String escape(String text, String oneByte, String twoBytes) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      plain.append(isControl(c) ? String.format(c < 0x100 ? oneByte : twoBytes, (int) c) : c);
    }
    return plain.toString();
  }

  private static boolean isPrintable(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < ' ' || c > '~') && isControl(c)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isControl(char c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
