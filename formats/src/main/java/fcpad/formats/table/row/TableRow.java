package fcpad.formats.table.row;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fcpad.formats.CaptureException;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.io.TextScanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/** One line of a table, cut into trimmed cells in place. Lines with quotes go to commons-csv. */
public final class TableRow {
  private final byte delimiter;
  private byte[] bytes = {};
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int size;
  private long line;
  private boolean whole;
  private @Nullable Quoted quoted;

  /** A space as the delimiter stands for any run of spaces. */
  public TableRow(char delimiter) {
    this.delimiter = (byte) delimiter;
  }

  /** The delimiter of a line of numbers. A comma may be a decimal one, so others go first. */
  public static char delimiterOf(String line) {
    String inner = line.strip().replace(",\t", ",");
    for (char delimiter : ";\t|, ".toCharArray()) {
      if (inner.indexOf(delimiter) >= 0) {
        return delimiter;
      }
    }
    return ',';
  }

  /** Views the current line, until the text moves on. */
  public TableRow view(TextScanner text) {
    return cut(text.bytes(), text.from(), text.to(), text.line(), text.whole());
  }

  public TableRow cut(byte[] buffer, int from, int to, long number, boolean ended) {
    line = number;
    whole = ended;
    if (!split(buffer, from, to, '"') && !unquote(buffer, from, to)) {
      split(buffer, from, to, '\n');
    }
    return this;
  }

  /** Whether the cells lie where the line does, as they do unless it has quotes. */
  public boolean liesIn(byte[] buffer) {
    return bytes == buffer;
  }

  public int start(int cell) {
    return starts[cell];
  }

  private boolean split(byte[] buffer, int from, int to, char stop) {
    bytes = buffer;
    size = 0;
    int start = from;
    for (int at = from; at < to; at++) {
      if (buffer[at] == delimiter) {
        add(start, at);
        start = at + 1;
      } else if (buffer[at] == stop) {
        return false;
      }
    }
    add(start, to);
    return true;
  }

  private boolean unquote(byte[] buffer, int from, int to) {
    quoted = quoted == null ? new Quoted((char) delimiter) : quoted;
    List<String> cells = quoted.cells(new String(buffer, from, to - from, ISO_8859_1));
    bytes = String.join(",", cells).getBytes(ISO_8859_1);
    size = 0;
    int start = 0;
    for (String cell : cells) {
      add(start, start + cell.length());
      start += cell.length() + 1;
    }
    return !cells.isEmpty();
  }

  private void add(int from, int to) {
    int start = from;
    int end = to;
    if (start == end || bytes[start] <= ' ' || bytes[end - 1] <= ' ') {
      while (start < end && (isSpace(start) || isHardSpace(start, end))) {
        start += isSpace(start) ? 1 : 2;
      }
      while (start < end && (isSpace(end - 1) || (end - 2 >= start && isHardSpace(end - 2, end)))) {
        end -= isSpace(end - 1) ? 1 : 2;
      }
      if (start == end && delimiter == ' ') {
        return;
      }
    }
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    starts[size] = start;
    ends[size++] = end;
  }

  private boolean isSpace(int at) {
    return bytes[at] == ' ' || bytes[at] == '\t' || bytes[at] == 0x1a;
  }

  private boolean isHardSpace(int at, int end) {
    return at + 1 < end && bytes[at] == (byte) 0xc2 && bytes[at + 1] == (byte) 0xa0;
  }

  /** Makes one cell of the first two, which a decimal comma parted, if that gives a number. */
  public void joinFirstTwo(DecimalParser number) {
    if (delimiter == ',' && size > 1 && number.parse(bytes, starts[0], ends[1])) {
      size--;
      System.arraycopy(ends, 1, ends, 0, size);
      System.arraycopy(starts, 2, starts, 1, size - 1);
    }
  }

  public long line() {
    return line;
  }

  /** False if the input ended inside this row. */
  public boolean whole() {
    return whole;
  }

  public int size() {
    return size;
  }

  /** The number of cells, not counting empty ones at the end. */
  public int width() {
    int width = size;
    while (width > 0 && length(width - 1) == 0) {
      width--;
    }
    return width;
  }

  public int length(int cell) {
    return cell < size ? ends[cell] - starts[cell] : 0;
  }

  /** 0 or 1 if the cell is just that digit, else -1. */
  public int bit(int cell) {
    return length(cell) == 1 && (bytes[starts[cell]] | 1) == '1' ? bytes[starts[cell]] & 1 : -1;
  }

  public boolean parse(int cell, DecimalParser number) {
    return cell < size && number.parse(bytes, starts[cell], ends[cell]);
  }

  public String text(int cell) {
    return cell < size ? TextScanner.decode(bytes, starts[cell], ends[cell]) : "";
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int cell = 0, width = width(); cell < width; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  /** The complaint about the first cell that is not a number. */
  public CaptureException firstWord() {
    int cell = 0;
    while (cell < size - 1 && parse(cell, new DecimalParser())) {
      cell++;
    }
    return problem(Complaints.quote(text(cell)) + " is not a number" + hint(cell));
  }

  /** The likely reason why a cell is no number, to end a message with. */
  public String hint(int cell) {
    String text = text(cell);
    if (text.startsWith("0x")) {
      return "; if these are decoded results, export the raw channels";
    }
    boolean reformatted =
        text.contains(":")
            || text.indexOf('.') != text.lastIndexOf('.')
            || text.indexOf(',') != text.lastIndexOf(',');
    return reformatted && Character.isDigit(text.charAt(text.length() - 1))
        ? "; a spreadsheet may have reformatted it, so use the file as the analyzer wrote it"
        : "";
  }

  public CaptureException problem(String cause) {
    return Complaints.atLine(line, cause);
  }

  /** Apart, so that files without quotes do not wait for the library to load. */
  private static final class Quoted {
    private final CSVFormat format;

    Quoted(char delimiter) {
      format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(delimiter)
              .setIgnoreSurroundingSpaces(delimiter != ' ')
              .get();
    }

    /** No cells if the quotes are out of order. */
    List<String> cells(String line) {
      try (CSVParser parser = CSVParser.parse(line, format)) {
        return parser.iterator().next().toList();
      } catch (IOException | UncheckedIOException e) {
        return List.of();
      }
    }
  }
}
