package fcpad.formats.vcd;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.Time;
import fcpad.formats.io.BusName;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.io.TextScanner;
import fcpad.formats.store.EdgeStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The declarations of a VCD file. */
final class VcdHeader {
  static final int MOST_VARIABLES = 200_000;

  private static final int MOST_CHARACTERS = 16 << 20;
  private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
  private static final List<String> NOT_BITS =
      List.of("real", "realtime", "shortreal", "real_parameter", "string", "event");

  /** A signal under the first name that it was given. Its bits are channels from the rightmost. */
  static final class Signal {
    private final String scope;
    private final String name;
    final int width;
    int channel = -1;

    private Signal(String scope, String name, int width) {
      this.scope = scope;
      this.name = name;
      this.width = width;
    }
  }

  private final TextScanner text;
  private final Map<String, Signal> signals = new LinkedHashMap<>();
  private final List<String> scopes = new ArrayList<>(List.of(""));
  private String writer = "";
  private long characters;
  private long femtoseconds;
  private long rate;

  VcdHeader(TextScanner text) throws IOException {
    this.text = text;
    while (text.nextWord()) {
      String keyword = text.string().toLowerCase(Locale.ROOT);
      if (keyword.equals("$enddefinitions")) {
        return;
      } else if (keyword.startsWith("$") && !keyword.equals("$end")) {
        declare(keyword, block(text));
      } else if (TextScanner.isBinary(text.bytes(), text.from(), text.to())) {
        throw text.problem(Complaints.BINARY);
      }
      spend(keyword.length());
    }
    throw text.problem("the VCD header ends without $enddefinitions");
  }

  /** The words up to {@code $end}. */
  static List<String> block(TextScanner text) throws IOException {
    List<String> words = new ArrayList<>();
    long line = text.line();
    for (long size = 0; text.nextWord(); size += text.to() - text.from() + 1) {
      String word = text.string();
      if (word.equalsIgnoreCase("$end")) {
        break;
      } else if (size > TextScanner.LONGEST) {
        throw Complaints.atLine(line, "no $end follows within 1 MiB");
      }
      words.add(word);
    }
    return words;
  }

  private void spend(int count) throws CaptureException {
    characters += count;
    if (characters > MOST_CHARACTERS || signals.size() > MOST_VARIABLES) {
      throw text.problem(
          "the VCD header has over " + MOST_VARIABLES + " signals or 16 MiB of names; dump fewer");
    }
  }

  private void declare(String keyword, List<String> words) throws CaptureException {
    if (!text.whole()) {
      return;
    }
    switch (keyword) {
      case "$timescale" -> timescale(String.join("", words).toLowerCase(Locale.ROOT));
      case "$scope" -> {
        String name = String.join(" ", words.subList(Math.min(1, words.size()), words.size()));
        scopes.add(scope() + (name.isEmpty() ? "" : name + "."));
        spend(scope().length());
      }
      case "$upscope" -> {
        if (scopes.size() > 1) {
          scopes.remove(scopes.size() - 1);
        }
      }
      case "$version" -> writer = String.join(" ", words);
      case "$var" -> variable(words);
      case "$comment" ->
          comment(List.of(String.join(" ", words).replace('\u00a0', ' ').split(" ", -1)));
      default -> {}
    }
  }

  private String scope() {
    return scopes.get(scopes.size() - 1);
  }

  private void timescale(String scale) throws CaptureException {
    String plain = scale.replace('µ', 'u');
    double size = 1;
    for (String unit : UNITS) {
      if (plain.endsWith(unit)) {
        size *= DecimalParser.of(plain.substring(0, plain.length() - unit.length()));
        if (size >= 1 && size <= 1e18) {
          femtoseconds = Math.round(size);
          return;
        }
        break;
      }
      size *= 1000;
    }
    throw text.problem(Complaints.quote(scale) + " is not a timescale such as 1 ns");
  }

  /** sigrok writes "Acquisition with 3/8 channels at 24 MHz". */
  private void comment(List<String> words) {
    int at = words.lastIndexOf("at");
    if (at > 0 && words.get(at - 1).equals("channels")) {
      try {
        rate = Time.parseRate(String.join("", words.subList(at + 1, words.size())));
      } catch (IllegalArgumentException e) {
        rate = 0;
      }
    }
  }

  private void variable(List<String> words) throws CaptureException {
    if (writer.startsWith("Scopy") && words.size() > 1 && words.get(1).matches("1.")) {
      throw text.problem(
          "Scopy 1.0.4 or older wrote this VCD, and filed its changes under the wrong channels;"
              + " export CSV from it, or use a newer Scopy");
    }
    double width = words.size() < 4 ? Double.NaN : DecimalParser.of(words.get(1));
    if (!(width >= 0 && width % 1 == 0)) {
      throw text.problem("a $var needs a type, a width, a code and a name");
    }
    String name = String.join(" ", words.subList(3, words.size())).replace(" [", "[");
    boolean bits = !NOT_BITS.contains(words.get(0).toLowerCase(Locale.ROOT));
    signals.putIfAbsent(words.get(2), new Signal(scope(), name, bits ? (int) width : 0));
    spend(name.length() + words.get(2).length());
  }

  /** Gives the signals their channels. If not all fit, the narrowest are kept. */
  List<String> channels(EdgeStore store) throws CaptureException {
    if (writer.startsWith("libsigrok4DSL")) {
      mendCodesOfDsView(store);
    }
    int[] room = room();
    List<Signal> kept = new ArrayList<>();
    boolean oneScope = true;
    int unfit = 0;
    int analog = 0;
    for (Signal signal : signals.values()) {
      if (signal.width == 0) {
        analog++;
      } else if (signal.width < room.length && room[signal.width]-- > 0) {
        kept.add(signal);
        oneScope &= signal.scope.equals(kept.get(0).scope);
      } else {
        unfit++;
      }
    }
    if (kept.isEmpty()) {
      throw text.problem(
          "the VCD declares no logic signal of up to " + Header.MAX_CHANNELS + " bits");
    }
    if (analog > 0) {
      store.warn("real, string and event signals are left out (" + analog + ")");
    }
    if (unfit > 0) {
      store.warn(
          "only "
              + Header.MAX_CHANNELS
              + " channels are read, so the widest signals are left out ("
              + unfit
              + ")");
    }
    List<String> names = new ArrayList<>();
    for (Signal signal : kept) {
      signal.channel = names.size();
      name((oneScope ? "" : signal.scope) + signal.name, signal.width, names);
    }
    return names;
  }

  /** How many signals of each width there are channels for. */
  private int[] room() {
    int[] room = new int[Header.MAX_CHANNELS + 1];
    for (Signal signal : signals.values()) {
      room[signal.width < room.length ? signal.width : 0]++;
    }
    for (int width = 1, left = Header.MAX_CHANNELS; width < room.length; width++) {
      room[width] = Math.min(room[width], left / width);
      left -= room[width] * width;
    }
    return room;
  }

  private void name(String name, int width, List<String> names) throws CaptureException {
    BusName range = BusName.of(name);
    boolean ranged = range != null && range.width() == width;
    BusName bus = range != null && ranged ? range : BusName.numbered(name, width);
    for (int bit = 0; bit < width; bit++) {
      spend(name.length());
      names.add(width == 1 && !ranged ? name : bus.bit(bit));
    }
  }

  /**
   * With channels switched off, DSView before 1.1.2 declared codes by channel number, but wrote the
   * values with the first codes in order.
   */
  private void mendCodesOfDsView(EdgeStore store) {
    Map<String, Signal> inOrder = new LinkedHashMap<>();
    for (Signal signal : signals.values()) {
      inOrder.put(Character.toString('!' + inOrder.size()), signal);
    }
    if (!inOrder.keySet().equals(signals.keySet())) {
      store.warn(
          "an old DSView wrote this VCD with channels switched off and muddled their codes, so"
              + " values are matched to names by their order");
      signals.clear();
      signals.putAll(inOrder);
    }
  }

  Map<String, Signal> signals() {
    return signals;
  }

  /** The unit of time, or 0 if none is given. */
  long femtoseconds() {
    return femtoseconds;
  }

  long rate() {
    return rate;
  }
}
