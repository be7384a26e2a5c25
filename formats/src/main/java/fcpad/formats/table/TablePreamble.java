package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.Time;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.io.TextScanner;
import fcpad.formats.table.row.ColumnHeading;
import fcpad.formats.table.row.KeptLine;
import fcpad.formats.table.row.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The lines of a table down to its first row of numbers: titles, settings, names and units. */
final class TablePreamble {
  static final int MOST_LINES = 1000;

  private static final int MOST_BYTES = 4 << 20;
  private static final List<String> DECODED =
      List.of(
          "analyzername",
          "packetid",
          "decodedprotocolresult",
          "nametypestart_time",
          "parityerrorframingerror",
          "idtime[ns]");

  private final List<KeptLine> lines = new ArrayList<>();
  private final List<KeptLine> titles = new ArrayList<>();
  private final StringBuilder squeezed = new StringBuilder("\n");
  private final KeptLine first;
  private final TableDialect dialect;
  private List<String> commentNames = List.of();
  private List<String> radixes = List.of();
  private long rate;
  private double interval;

  TablePreamble(TextScanner text) throws IOException {
    first = findFirstRow(text);
    dialect = TableDialect.of(squeezed.toString());
  }

  private KeptLine findFirstRow(TextScanner text) throws IOException {
    long size = 0;
    while (text.nextLine()) {
      if (TextScanner.isBinary(text.bytes(), text.from(), text.to())) {
        throw text.problem(Complaints.BINARY);
      }
      KeptLine line = new KeptLine(text);
      // Working out a heading for each of 100,000 cells would take seconds.
      if (line.row().width() > TableLayout.MOST_CELLS && TableRow.delimiterOf(line.text()) != ' ') {
        throw text.problem(Complaints.TOO_WIDE);
      }
      String plain = squeeze(line.text());
      size += text.to() - text.from();
      if (!plain.isEmpty() && isData(line, plain)) {
        return line;
      } else if (text.line() > MOST_LINES || size > MOST_BYTES) {
        break;
      } else if (!plain.isEmpty()) {
        refuseDecoded(text, plain);
        note(text, line, plain);
      }
    }
    if (lines.isEmpty() && text.line() <= MOST_LINES) {
      throw new CaptureException("the file is empty");
    }
    for (int at = 1; at < titles.size(); at++) {
      TableRow above = titles.get(at - 1).row();
      TableRow row = titles.get(at).row();
      if (row.width() > 1
          && row.width() == above.width()
          && ColumnHeading.of(above.text(0), "").isTime()
          && !ColumnHeading.isUnit(row.text(0))) {
        throw row.firstWord();
      } else if (row.width() == 1 && row.text(0).matches("[\\d.]+([,;\\t] ?[01])++")) {
        throw row.problem(
            "each row is one quoted cell, as a spreadsheet saves a file that it did not split into"
                + " columns; use the original");
      }
    }
    throw text.problem(
        "no row of levels or volts down to here; this is not a CSV, VCD or other known capture,"
            + " or it holds no samples");
  }

  private static void refuseDecoded(TextScanner text, String plain) throws CaptureException {
    for (String sign : DECODED) {
      if (plain.contains(sign) && plain.contains("time")) {
        throw text.problem(
            "this is an export of decoded results, which holds no waveform; export the raw"
                + " channels (Logic 2: File > Export Raw Data; Logic 1: Options > Export Data)");
      }
    }
  }

  /** Lower case, without spaces, quotes, delimiters and comment marks. */
  static String squeeze(String line) {
    StringBuilder kept = new StringBuilder();
    for (int at = 0; at < line.length(); at++) {
      if (" \t\",;|#\u00a0\ufeff\032".indexOf(line.charAt(at)) < 0) {
        kept.append(line.charAt(at));
      }
    }
    return kept.toString().toLowerCase(Locale.ROOT);
  }

  private boolean isData(KeptLine line, String plain) {
    TableRow row = line.row();
    if (isBesideSettings(row)) {
      squeezed.append("recordlength\n");
      return true;
    }
    if (isVivado()) {
      // Hex has no prefix there, and would pass for words.
      return !namesRadixes(plain) && row.width() > 1 && plain.contains("0");
    } else if (mentions("\nscopyversion")
        && !titles.isEmpty()
        && row.parse(0, new DecimalParser())) {
      // A decoder's text may follow the levels.
      return true;
    }
    int numbers = 0;
    int words = 0;
    boolean leads = false;

    for (int cell = 0; cell < row.size(); cell++) {
      String text = row.text(cell);
      if (!Double.isNaN(DecimalParser.of(text))
          || IsoTimes.looksLike(text)
          || TableColumn.isLevel(text)) {
        leads |= numbers + words == 0 && Character.isDigit(text.charAt(text.length() - 1));
        numbers += text.length() > 1 || row.bit(cell) >= 0 || leads ? 1 : 0;
      } else if (!text.isEmpty() && !text.startsWith("0x")) {
        words++;
      }
    }
    boolean headed = !titles.isEmpty() && titles.get(titles.size() - 1).row().width() > 1;
    boolean names = (!headed && numbersChannels(row)) || (titles.isEmpty() && namesChannels(plain));
    // A date or a number alone is a title unless a heading is above it.
    boolean alone = row.width() == 1 && row.bit(0) < 0 && lines.isEmpty();
    return !names
        && !alone
        && numbers > 0
        && (words == 0 || (leads && isUnderTime(row)) || hasLaterTime(row));
  }

  private boolean isVivado() {
    return mentions("sampleinwindow");
  }

  /** Vivado's sample numbers are always unsigned. */
  private static boolean namesRadixes(String plain) {
    return plain.contains("unsigned");
  }

  /** Names such as 0,1,2 or 1,3,4. */
  private static boolean numbersChannels(TableRow row) {
    DecimalParser number = new DecimalParser();
    double last = -1;
    for (int cell = 0, width = row.width(); cell < width; cell++) {
      if (!row.parse(cell, number) || !number.plain() || number.value() <= last) {
        return false;
      }
      last = number.value();
    }
    return row.width() > 2 && last < Math.max(32, row.width() + 1);
  }

  private boolean namesChannels(String plain) {
    return commentNames.size() > 1 && plain.equals(squeeze(String.join("", commentNames)));
  }

  private boolean isUnderTime(TableRow row) {
    return !titles.isEmpty()
        && row.width() > 1
        && ColumnHeading.of(titles.get(titles.size() - 1).row().text(0), "").isTime();
  }

  /** A number under a heading for time, with a date or other text before it. */
  private boolean hasLaterTime(TableRow row) {
    TableRow above = titles.isEmpty() ? null : titles.get(titles.size() - 1).row();
    if (above == null || above.width() != row.width()) {
      return false;
    }
    for (int cell = 1; cell < row.width() - 1; cell++) {
      if (row.parse(cell, new DecimalParser()) && ColumnHeading.of(above.text(cell), "").isTime()) {
        return true;
      }
    }
    return false;
  }

  /** Tektronix TBS and TDS scopes put their settings to the left of the first rows. */
  static boolean isBesideSettings(TableRow row) {
    DecimalParser number = new DecimalParser();
    return squeeze(row.text(0)).equals("recordlength")
        && row.parse(3, number)
        && row.parse(4, number);
  }

  private void note(TextScanner text, KeptLine line, String plain) throws CaptureException {
    lines.add(line);
    squeezed.append(plain).append('\n');
    String bare = line.text().replace("\"", "").strip();
    String value = bare.substring(bare.indexOf(':') + 1);
    if (plain.startsWith("samplerate:") || plain.startsWith("metasamplerate:")) {
      rate = rate(text, value);
    } else if (plain.startsWith("samplerate") && mentions("\nscopyversion")) {
      rate = rate(text, bare.replaceFirst("^\\D*", ""));
    } else if (isVivado() && namesRadixes(plain) && !plain.contains("sampleinwindow")) {
      radixes = line.row().texts();
    } else if (plain.startsWith("channels(") && plain.contains("):")) {
      commentNames = names(value);
    } else if (plain.startsWith("sampleinterval")) {
      String cell = line.row().text(1);
      interval = DecimalParser.of(cell.substring(cell.lastIndexOf(':') + 1));
    } else if (!plain.startsWith("meta") && !plain.equals("frame-begin") && !isComment(bare)) {
      titles.add(line);
    }
    if (plain.endsWith("vdc") && plain.contains(":") && !isComment(bare)) {
      throw text.problem(TableReader.SIGROK_ANALOG);
    }
  }

  /** A heading may be marked as a comment, as NumPy does, or start with an empty cell. */
  private boolean isComment(String line) {
    if (mentions("\nscopyversion") && line.startsWith(";")) {
      return true;
    }
    if (line.startsWith("#")) {
      TableRow row = lines.get(lines.size() - 1).row();
      return row.width() < 2 || line.contains(":") || squeeze(line).startsWith("digilent");
    }
    String plain = squeeze(line);
    return line.startsWith(";")
        && (line.indexOf(';', 1) < 0
            || line.contains(":")
            || plain.startsWith("csv")
            || plain.startsWith("from"));
  }

  /** The rate in {@code 24 MHz} or {@code 1e+08Hz}, whatever a spreadsheet has padded it with. */
  static long rate(TextScanner text, String value) throws CaptureException {
    int end = value.length();
    while (end > 0 && !Character.isLetterOrDigit(value.charAt(end - 1))) {
      end--;
    }
    String rate =
        value
            .substring(0, end)
            .replace(',', '.')
            .replace(';', '.')
            .replace('\u00a0', ' ')
            .replace("Sa/s", "Hz")
            .replace("S/s", "Hz")
            .strip();
    try {
      return rate.equals("0") || rate.equalsIgnoreCase("0 Hz") ? 0 : Time.parseRate(rate);
    } catch (IllegalArgumentException e) {
      throw text.problem(Complaints.quote(rate) + " is not a sample rate");
    }
  }

  private static List<String> names(String list) {
    List<String> names = new ArrayList<>();
    String commas = list.replace(';', ',').replace('\t', ',') + ",";
    for (int at = 0; at < commas.length(); at = commas.indexOf(',', at) + 1) {
      String name = commas.substring(at, commas.indexOf(',', at)).strip();
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return names;
  }

  KeptLine first() {
    return first;
  }

  /** The lines that are neither blank, comments nor known settings. */
  List<KeptLine> titles() {
    return titles;
  }

  boolean mentions(String squeezedText) {
    return squeezed.indexOf(squeezedText) >= 0;
  }

  boolean isUtf8() {
    for (KeptLine line : lines) {
      if (!line.isUtf8()) {
        return false;
      }
    }
    return true;
  }

  TableDialect dialect() {
    return dialect;
  }

  /** The channels that a comment names. */
  List<String> commentNames() {
    return commentNames;
  }

  /** The cells of Vivado's row of radixes. */
  List<String> radixes() {
    return radixes;
  }

  long rate() {
    return rate;
  }

  /** The seconds from one sample to the next, if a scope states them. */
  double interval() {
    return interval;
  }
}
