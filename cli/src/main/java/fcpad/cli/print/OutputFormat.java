package fcpad.cli.print;

import java.util.Locale;

/** How results are printed. */
public enum OutputFormat {
  TEXT,
  JSONL,
  CSV;

  public static final String HELP = "text (the default), jsonl or csv.";

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
