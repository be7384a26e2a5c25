package fcpad.formats.vcd;

import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.Time;
import fcpad.formats.io.CaptureInput;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.io.Inline;
import fcpad.formats.io.TextScanner;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.vcd.VcdHeader.Signal;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a value change dump (IEEE 1364), word by word. */
public final class VcdReader implements TextScanner.WordTest {
  /** After 0.5, sigrok-cli prints this straight after the last change. */
  public static final String FRAME_END = "FRAME-END";

  private static final int SHORT_CODES = 1 << 14;
  private static final byte NO_VALUE = 0;

  private final TextScanner text;
  private final EdgeStore store;
  private final Header header;
  private final Map<String, Signal> signals;
  private final @Nullable Signal[] byShortCode = new Signal[SHORT_CODES];
  private final long femtoseconds;

  /** The unit of time if it is whole picoseconds, else 0; and how many of it make the limit. */
  private final long wholeUnit;

  private final long mostUnits;
  private final DecimalParser number = new DecimalParser();

  /** The last digit that each channel was given. */
  private final byte[] values;

  private final boolean[] unknownSoFar;
  private byte[] vector = new byte[64];
  private int longestCode;
  private long start;
  private long time;
  private boolean begun;

  private VcdReader(String format, TextScanner text, ReadOptions options, EdgeStore store)
      throws IOException {
    this.text = text;
    this.store = store;
    VcdHeader declared = new VcdHeader(text);
    long rate = options.rate() > 0 ? options.rate() : declared.rate();
    femtoseconds = declared.femtoseconds();
    signals = declared.signals();
    if (femtoseconds == 0 && options.rate() == 0 && rate > 0) {
      store.warn(
          "the VCD has no $timescale, so its times are read as samples at "
              + Time.formatRate(rate)
              + "; --rate overrides");
    }
    header = new Header(format, declared.channels(store), rate, femtoseconds > 0 || rate > 0);
    values = new byte[header.channels().size()];
    unknownSoFar = new boolean[values.length];
    wholeUnit = femtoseconds % 1000 == 0 ? femtoseconds / 1000 : 0;
    mostUnits = wholeUnit == 0 ? 0 : Time.LIMIT / wholeUnit;
    for (String code : signals.keySet()) {
      longestCode = Math.max(longestCode, code.length());
    }
  }

  public static boolean isIn(CaptureInput input) throws IOException {
    // A title may start with an address, such as $4016.
    return input.text().opensWith("$") && Character.isLetter(input.text().openingByte(1));
  }

  public static void read(CaptureInput input, ReadOptions options, EdgeStore store)
      throws IOException {
    read("vcd", input.text(), options, store);
  }

  /** {@code format} is the id to report, for a VCD that stands for another file. */
  public static void read(String format, TextScanner text, ReadOptions options, EdgeStore store)
      throws IOException {
    new VcdReader(format, text, options, store).readChanges();
  }

  /**
   * After 0.5, sigrok-cli ends a line only when it begins the next, which may be minutes later. A
   * change needs no ending if every code is one character.
   */
  @Override
  public boolean isComplete(byte[] bytes, int from, int to) {
    return to - from == 2
        && (bytes[from] == '0' || bytes[from] == '1')
        && longestCode == 1
        && signals.containsKey(TextScanner.decode(bytes, from + 1, to));
  }

  private void readChanges() throws IOException {
    while (text.nextWord(this)) {
      takeWord();
    }
    if (!begun) {
      throw text.problem("the VCD has a header but no values");
    }
  }

  private void takeWord() throws IOException {
    try {
      word(text.bytes()[text.from()]);
    } catch (Malformed e) {
      if (text.dropEnding(FRAME_END)) {
        takeWord();
      } else if (text.whole() || !begun) {
        throw text.problem(String.valueOf(e.getMessage()));
      } else {
        store.warn(Complaints.cutAt(text.line()));
      }
    }
  }

  private void word(byte first) throws IOException, Malformed {
    switch (first) {
      case '#' -> timestamp();
      case '0', '1', 'x', 'X', 'z', 'Z', 'u', 'U', 'w', 'W', 'h', 'H', 'l', 'L', '-' -> {
        vector[0] = first;
        assign(signal(text.from() + 1), 1);
      }
      case 'b', 'B' -> vector();
      case 'r', 'R', 's', 'S' -> {
        if (nextCode()) {
          signal(text.from());
        }
      }
      case '$' -> {
        String keyword = text.string().toLowerCase(Locale.ROOT);
        if (!keyword.startsWith("$dump") && !keyword.equals("$end")) {
          skipBlock(keyword);
        }
      }
      default -> notice();
    }
  }

  private void skipBlock(String keyword) throws IOException {
    long line = text.line();
    for (String word : VcdHeader.block(text)) {
      if (word.matches("#\\d+") && !text.string().equalsIgnoreCase("$end")) {
        throw Complaints.atLine(line, keyword + " has no $end, and hides the changes after it");
      }
    }
  }

  /** sigrok-cli prints notices between the changes. */
  private void notice() throws IOException, Malformed {
    String word = text.string();
    if (word.equals("META")) {
      text.nextLine();
    } else if (word.endsWith(":") && text.nextLine()) {
      if (!text.string().strip().endsWith("V DC")) {
        throw new Malformed(Complaints.quote(word) + " is neither a time nor a value");
      }
      store.warn("sigrok-cli's analog readings are left out");
    } else if (!word.equals("FRAME-BEGIN") && !word.equals(FRAME_END) && !word.equals("\032")) {
      throw new Malformed(Complaints.quote(word) + " is neither a time nor a value");
    }
  }

  private void timestamp() throws Malformed {
    if (!number.parse(text.bytes(), text.from() + 1, text.to())
        || text.bytes()[text.from() + 1] == '-') {
      throw new Malformed(Complaints.quote(text.string()) + " is not a time");
    }
    long next = picoseconds();
    if (next == DecimalParser.TOO_LARGE) {
      throw new Malformed(Complaints.TOO_LONG);
    } else if (!begun) {
      begin(next);
    } else if (next < time) {
      throw new Malformed(
          "time runs backwards, from " + Time.seconds(time) + " s to " + Time.seconds(next) + " s");
    }
    time = next;
    store.reach(time);
  }

  @Inline
  private long picoseconds() {
    if (wholeUnit > 0 && number.plain()) {
      long units = number.scaled(0);
      return units >= 0 && units < mostUnits ? units * wholeUnit : DecimalParser.TOO_LARGE;
    } else if (femtoseconds == 1) {
      return number.scaled(-3);
    }
    double unit = femtoseconds / 1000.0;
    if (femtoseconds == 0) {
      unit = header.timed() ? (double) Time.SECOND / header.rate() : Header.UNTIMED_ROW;
    }
    double rough = number.value() * unit;
    return rough < (double) Time.LIMIT ? Math.round(rough) : DecimalParser.TOO_LARGE;
  }

  private void begin(long at) {
    begun = true;
    start = at;
    store.begin(header, start);
    if (!header.timed()) {
      store.warn("the VCD has no $timescale, so times are unknown; give its rate with --rate");
    }
  }

  private void vector() throws IOException, Malformed {
    byte[] bytes = text.bytes();
    int from = text.from() + 1;
    if (from + 2 < text.to() && bytes[from + 1] == 'b' && bytes[from] == '0') {
      from += 2; // PyMTL leaves Python's 0b in.
    }
    int length = text.to() - from;
    if (length > vector.length) {
      vector = new byte[length];
    }
    System.arraycopy(bytes, from, vector, 0, length);
    for (int at = 0; at < length; at++) {
      if ((vector[at] | 1) != '1' && "xzuwhl-XZUWHL".indexOf(vector[at]) < 0) {
        throw new Malformed(Complaints.quote(text.string()) + " is neither a time nor a value");
      }
    }
    if (nextCode()) {
      assign(signal(text.from()), length);
    }
  }

  private boolean nextCode() throws IOException {
    boolean more = text.nextWord();
    if (more && text.to() - text.from() > longestCode) {
      text.dropEnding(FRAME_END);
    }
    if (!more) {
      store.warn(Complaints.cutAt(text.line()));
    }
    return more;
  }

  /** The signal whose code is the rest of the word. */
  private Signal signal(int from) throws Malformed {
    byte[] bytes = text.bytes();
    int length = text.to() - from;
    int key = 0;
    if ((length == 1 || length == 2) && bytes[from] > 0 && bytes[text.to() - 1] > 0) {
      key = length == 1 ? bytes[from] : (bytes[from] << 7 | bytes[from + 1]);
    }
    Signal signal = key == 0 ? null : byShortCode[key];
    if (signal == null) {
      signal = signals.get(TextScanner.decode(bytes, from, text.to()));
      byShortCode[key] = signal;
    }
    if (signal == null) {
      throw new Malformed(Complaints.quote(text.string()) + " is no value of a declared signal");
    }
    return signal;
  }

  /** A short value is padded on the left with 0, or with its first digit if that is x or z. */
  private void assign(Signal signal, int length) {
    if (!begun) {
      begin(0);
    }
    if (signal.channel < 0 || length == 0) {
      return;
    }
    for (int bit = 0; bit < signal.width; bit++) {
      byte value = bit < length ? vector[length - 1 - bit] : padding();
      if (value != values[signal.channel + bit]) {
        change(signal.channel + bit, value);
      }
    }
  }

  private byte padding() {
    return vector[0] == '1' || (vector[0] | 0x20) == 'h' ? (byte) '0' : vector[0];
  }

  @Inline
  private void change(int channel, byte value) {
    if ((value | 1) == '1' && !unknownSoFar[channel]) {
      store.set(channel, time, value == '1');
    } else {
      changeOddly(channel, value);
    }
    values[channel] = value;
  }

  private void changeOddly(int channel, byte value) {
    switch (value) {
      case '0', 'l', 'L' -> set(channel, false);
      case '1', 'h', 'H' -> set(channel, true);
      case 'z', 'Z' -> {
        store.warn("z is read as high, as on a line with a pull-up");
        set(channel, true);
      }
      default -> {
        if (values[channel] == NO_VALUE) {
          unknownSoFar[channel] = true;
        } else if (!unknownSoFar[channel]) {
          store.warn("where a signal turns to x, the level before it is held");
        }
      }
    }
  }

  /** Coming out of reset from x is no edge: the first known level counts from the start. */
  private void set(int channel, boolean high) {
    store.set(channel, unknownSoFar[channel] ? start : time, high);
    unknownSoFar[channel] = false;
  }

  /** A word that makes no sense, which is forgiven if the file was cut inside it. */
  private static final class Malformed extends Exception {
    Malformed(String cause) {
      super(cause);
    }
  }
}
