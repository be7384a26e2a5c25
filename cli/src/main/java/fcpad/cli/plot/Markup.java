package fcpad.cli.plot;

import fcpad.cli.text.Printable;

/** Keeps text as text in SVG and HTML. */
public final class Markup {
  private Markup() {}

  /** For an element's content or a quoted attribute. What XML cannot hold is spelt out. */
  public static String text(String text) {
    StringBuilder safe = new StringBuilder();
    Printable.of(text)
        .codePoints()
        .forEach(
            c -> {
              if ("&<>\"'".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
              } else if (c == 0xfffe
                  || c == 0xffff
                  || Character.getType(c) == Character.SURROGATE) {
                safe.append(String.format("\\u%04x", c));
              } else {
                safe.appendCodePoint(c);
              }
            });
    return safe.toString();
  }
}
