package fcpad.cli.text;

/** Keeps text from a file, or from its name, as text. */
public final class Printable {
  private Printable() {}

  /** Spells out anything that a terminal would act on, as in {@code \x1b}. */
  public static String of(String text) {
    if (isPrintable(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (isControl(c)) {
        plain.append(String.format(c < 0x100 ? "\\x%02x" : "\\u%04x", (int) c));
      } else {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  /** JSON with the same meaning. It may hold the controls above 0x7e as they are. */
  public static String ofJson(String json) {
    if (isPrintable(json)) {
      return json;
    }
    StringBuilder plain = new StringBuilder();
    for (char c : json.toCharArray()) {
      if (isControl(c)) {
        plain.append(String.format("\\u%04X", (int) c));
      } else {
        plain.append(c);
      }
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
