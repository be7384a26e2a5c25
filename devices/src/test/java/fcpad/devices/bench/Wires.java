package fcpad.devices.bench;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Hints;
import fcpad.formats.Header;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds a synthesised capture from wire levels written out in a test. It uses no model. */
public final class Wires {
  public long strobe = 4500 * NS;
  public long lead = 8 * US;
  public long low = 560 * NS;
  public long period = 15_600 * NS;
  public long delay = 200 * NS;
  public long frame = 16_639 * US;
  public long rate = 24_000_000;
  public long now = MS;

  private final Map<String, TreeMap<Long, Boolean>> lines = new LinkedHashMap<>();
  private long frameStart = now;
  private long loaded;

  public static Wires snes() {
    Wires wires = new Wires();
    wires.strobe = 12 * US;
    wires.lead = 6 * US;
    wires.low = 6 * US;
    wires.period = 12 * US;
    return wires;
  }

  public Wires rest(String line, boolean high) {
    lines.computeIfAbsent(line, unused -> new TreeMap<>(Map.of(0L, high)));
    return this;
  }

  public Wires set(String line, long time, boolean high) {
    rest(line, !high);
    lines.get(line).put(time, high);
    return this;
  }

  public Wires pulse(String line, long time, long width) {
    boolean level = lines.get(line).floorEntry(time).getValue();
    return set(line, time, !level).set(line, time + width, level);
  }

  /** The next reply is put on the lines now. */
  public Wires load() {
    loaded = now;
    return this;
  }

  public Wires strobe() {
    loaded = now;
    set("latch", now, true).set("latch", now + strobe, false);
    now += strobe + lead;
    return this;
  }

  /**
   * Lines and their replies in turn. A reply is a level for each clock, a space, and the level
   * after.
   */
  public Wires read(String clock, String... linesAndReplies) {
    int clocks = linesAndReplies[1].indexOf(' ');
    for (int i = 0; i < linesAndReplies.length; i += 2) {
      String levels = linesAndReplies[i + 1].replace(" ", "");
      rest(linesAndReplies[i], levels.endsWith("H"));
      for (int bit = 0; bit <= clocks; bit++) {
        set(
            linesAndReplies[i],
            (bit == 0 ? loaded : now + (bit - 1) * period + low) + delay,
            levels.charAt(bit) == 'H');
      }
    }
    for (int bit = 0; bit < clocks; bit++, now += period) {
      set(clock, now, false).set(clock, now + low, true);
    }
    return this;
  }

  public Wires poll(String reply) {
    return strobe().read("clock", "data", reply);
  }

  /** A poll in each video frame. */
  public Wires frames(String... replies) {
    for (String reply : replies) {
      poll(reply).nextFrame();
    }
    return this;
  }

  public Wires frames(int count, String reply) {
    return frames(Collections.nCopies(count, reply).toArray(String[]::new));
  }

  public Wires nextFrame() {
    frameStart += frame;
    now = Math.max(now, frameStart);
    return this;
  }

  public Wires pause(long time) {
    now += time;
    return this;
  }

  /** OUT2 and OUT1, as in {@code HL}, written with the strobe. */
  public Wires row(String levels, String reply) {
    rest("out2", false).rest("out1", false);
    return set("out2", now, levels.charAt(0) == 'H')
        .set("out1", now, levels.charAt(1) == 'H')
        .poll(reply)
        .pause(40 * US);
  }

  /** A Vaus: its line shows the first bit from the last conversion, and ignores the strobe. */
  public Wires vaus(String... replies) {
    rest("data", replies[0].startsWith("H"));
    for (int i = 0; i < replies.length; i++) {
      poll(replies[i])
          .set(
              "data", loaded + 4 * MS, replies[Math.min(i + 1, replies.length - 1)].startsWith("H"))
          .nextFrame();
    }
    return this;
  }

  /** Levels for the lines named, each now held for {@code length}. */
  public Wires phase(String selects, String data, String levels, long length) {
    List<String> names = List.of((selects + " " + data).strip().split(" ", -1));
    int answering = selects.isEmpty() ? 0 : selects.split(" ", -1).length;
    for (int i = 0; i < names.size(); i++) {
      boolean high = levels.replace(" ", "").charAt(i) == 'H';
      rest(names.get(i), high)
          .set(names.get(i), now + (i < answering || answering == 0 ? 0 : delay), high);
    }
    return pause(length);
  }

  /** TH, then pins 1, 2, 3, 4, 6 and 9, for each phase of a scan. */
  public Wires scan(long length, String... phases) {
    for (String levels : phases) {
      phase("th", "pin1 pin2 pin3 pin4 pin6 pin9", levels, length);
    }
    return nextFrame();
  }

  public Wires invert(String line) {
    lines.get(line).replaceAll((time, high) -> !high);
    return this;
  }

  public Wires rename(String from, String to) {
    lines.put(to, lines.remove(from));
    return this;
  }

  public Wires copy(String from, String to, long later) {
    rest(to, lines.get(from).get(0L));
    lines.get(from).tailMap(1L).forEach((time, high) -> set(to, time + later, high));
    return this;
  }

  public Wires drop(String line) {
    lines.remove(line);
    return this;
  }

  public Recording recording() {
    List<String> names = List.copyOf(lines.keySet());
    return record(names, names);
  }

  public Decoded named() {
    return new Decoded(recording(), Hints.NONE, Map.of());
  }

  /** With default names, in an order given by the seed. */
  public Decoded unnamed(long seed) {
    List<String> order = new ArrayList<>(lines.keySet());
    Collections.shuffle(order, new Random(seed));
    return unnamedInOrder(order.toArray(String[]::new));
  }

  /** With default names, and just these lines on the first channels. */
  public Decoded unnamedInOrder(String... probes) {
    List<String> order = List.of(probes);
    List<String> names = IntStream.range(0, order.size()).mapToObj(i -> "D" + i).toList();
    return new Decoded(
        record(order, names),
        Hints.NONE,
        order.stream()
            .collect(Collectors.toMap(line -> names.get(order.indexOf(line)), line -> line)));
  }

  public Decoded unnamed() {
    return unnamed(1);
  }

  private Recording record(List<String> order, List<String> names) {
    Recorder recorder = new Recorder();
    recorder.begin(new Header("synthesised", names, rate, true), 0);
    for (String line : order) {
      lines
          .get(line)
          .forEach(
              (time, high) ->
                  recorder.set(
                      order.indexOf(line), Time.ofSample(Time.toSample(time, rate), rate), high));
    }
    recorder.reach(now);
    return recorder.snapshot();
  }
}
