package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.Time;
import fcpad.formats.io.CaptureInput;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.io.TextScanner;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.table.row.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the data files of the OpenBench Logic Sniffer: settings, then rows of hex@sample. */
public final class OlsReader {
  private static final String[] OPENINGS = {
    ";size:", ";rate:", ";channels:", ";enabledchannels:", ";compressed:", ";absolutelength:"
  };

  private final TextScanner text;
  private final ReadOptions options;
  private final EdgeStore store;
  private final DecimalParser number = new DecimalParser();
  private long rate;
  private long channels = 32;
  private long enabled = -1;
  private long length;
  private long mask;
  private long sample = -1;
  private long ticks;

  private OlsReader(TextScanner text, ReadOptions options, EdgeStore store) {
    this.text = text;
    this.options = options;
    this.store = store;
  }

  public static boolean isIn(CaptureInput input) throws IOException {
    for (String opening : OPENINGS) {
      if (input.text().opensWith(opening)) {
        return true;
      }
    }
    return false;
  }

  public static void read(CaptureInput input, ReadOptions options, EdgeStore store)
      throws IOException {
    new OlsReader(input.text(), options, store).readLines();
  }

  private void readLines() throws IOException {
    TableRow row = new TableRow('@');
    while (text.nextLine()) {
      try {
        if (row.view(text).size() == 2 && !row.text(0).startsWith(";")) {
          sample(row);
        } else if (row.width() > 0) {
          setting(text.string().strip());
        }
      } catch (CaptureException e) {
        if (text.whole() || sample < 0) {
          throw e;
        }
        store.warn(Complaints.cutAt(text.line()));
      }
    }
    if (sample < 0) {
      throw text.problem("the OLS file has settings but no samples");
    } else if (length > sample && fits(length)) {
      store.reach(time(length));
    }
  }

  private void setting(String line) throws CaptureException {
    if (!line.startsWith(";") && !line.startsWith("META ")) {
      throw text.problem(Complaints.quote(line) + " is not a row such as 0000001f@120");
    }
    String plain = TablePreamble.squeeze(line);
    switch (plain.substring(0, plain.indexOf(':') + 1)) {
      case "rate:" -> rate = Math.max(0, value(plain, Time.MAX_RATE));
      case "channels:" -> channels = value(plain, Long.SIZE);
      case "enabledchannels:" -> enabled = value(plain, Long.MAX_VALUE);
      case "absolutelength:" -> length = value(plain, Long.MAX_VALUE);
      default -> {}
    }
  }

  private long value(String setting, long most) throws CaptureException {
    try {
      long value = Long.parseLong(setting.substring(setting.indexOf(':') + 1));
      if (value <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw text.problem(Complaints.quote(text.string()) + " does not give a whole number");
    }
    throw text.problem(Complaints.quote(text.string()) + " is over the limit of " + most);
  }

  private void sample(TableRow row) throws CaptureException {
    long word;
    try {
      word = Long.parseUnsignedLong(row.text(0), 16);
    } catch (NumberFormatException e) {
      throw row.problem(Complaints.quote(row.text(0)) + " is not a hexadecimal number");
    }
    if (!row.parse(1, number) || !number.plain() || number.value() < 0) {
      throw row.problem(Complaints.quote(row.text(1)) + " is not a sample number");
    }
    if (sample < 0) {
      rate = options.rate() > 0 ? options.rate() : rate;
      ticks = rate > 0 ? rate : Time.SECOND / Header.UNTIMED_ROW;
    }
    long next = number.scaled(0);
    if (!fits(next)) {
      throw row.problem(Complaints.TOO_LONG);
    } else if (next < sample) {
      throw row.problem("time runs backwards, from sample " + sample + " to " + next);
    } else if (sample < 0) {
      begin(row.length(0), next);
    }
    sample = next;
    store.setAll(time(sample), packed(word));
    store.reach(time(sample + 1));
  }

  private long time(long at) {
    return Time.ofSample(at, ticks);
  }

  private boolean fits(long at) {

    return at >= 0 && (at + 1.0) / (double) ticks * Time.SECOND < (double) Time.LIMIT;
  }

  /** sigrok counts only the enabled channels but leaves their bits in place, so keep them all. */
  private void begin(int digits, long first) throws CaptureException {
    long bits = enabled == -1 ? Math.max(channels, digits == 8 ? 0 : 4L * digits) : channels;
    mask = enabled & (bits >= Long.SIZE ? -1 : (1L << Math.max(0, bits)) - 1);
    List<String> names = new ArrayList<>();
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      names.add(Integer.toString(Long.numberOfTrailingZeros(rest)));
    }
    if (names.isEmpty()) {
      throw text.problem("no channel is enabled");
    }
    store.begin(new Header("ols", names, rate, rate > 0), time(first));
    if (rate == 0) {
      store.warn("the file has no sample rate, so times are unknown; give it with --rate");
    }
  }

  private long packed(long word) {
    long levels = 0;
    int channel = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      levels |= (word >>> Long.numberOfTrailingZeros(rest) & 1) << channel++;
    }
    return levels;
  }
}
