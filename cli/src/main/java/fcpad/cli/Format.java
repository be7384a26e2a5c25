package fcpad.cli;

import java.util.Locale;

/** How results are printed. */
enum Format {
  TEXT,
  JSONL,
  CSV;

  static final String HELP = "text (the default), jsonl or csv.";

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
