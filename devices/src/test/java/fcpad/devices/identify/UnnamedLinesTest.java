package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.SECOND;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Frame;
import fcpad.devices.Hints;
import fcpad.devices.Identity;
import fcpad.devices.Inputs;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Players;
import fcpad.devices.bench.Wires;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import fcpad.devices.nintendo.nes.NesPad;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shifted devices on shuffled, unnamed channels, among unrelated ones, across real timings. */
class UnnamedLinesTest {
  private static Wires host(Random random) {
    Wires wires = new Wires();
    wires.low = (random.nextBoolean() ? random.nextInt(350, 700) : random.nextInt(350, 6001)) * NS;
    wires.delay = random.nextInt(0, 1001) * NS;
    long[] rates =
        LongStream.of(1, 2, 4, 6, 8, 10, 12, 16, 24, 50, 100)
            .map(mega -> mega * 1_000_000)
            .filter(rate -> wires.low * rate >= 2 * SECOND)
            .toArray();
    wires.rate = rates[random.nextInt(rates.length)];
    wires.period =
        Math.max(
            random.nextInt(7000, 30_001) * NS, wires.low + wires.delay + 2 * SECOND / wires.rate);
    wires.strobe = random.nextInt(3300, 12_001) * NS;
    wires.lead = random.nextInt(2200, 15_000) * NS;
    wires.frame = random.nextBoolean() ? 16_639 * US : 19_997 * US;
    return wires;
  }

  private static void addUnrelated(Wires wires, Random random) {
    wires.rest("idle high", true).rest("idle low", false);
    long half = random.nextInt(20, 3000) * US;
    for (long time = half; random.nextInt(2000) > 0 && time < wires.now; time += 2 * half) {
      wires.set("square", time, true).set("square", time + half, false);
    }
    for (long time = random.nextInt(1, 9000) * US;
        time < wires.now;
        time += random.nextInt(100, 30_000) * US) {
      for (int bit = 0; bit < 10; bit++) {
        wires.set("uart", time + bit * 8681L * NS, bit == 9 || (bit > 0 && random.nextBoolean()));
      }
    }
  }

  /** The reply for these inputs: the bit order has its own test, so the model may supply it. */
  private static String reply(ShiftDevice device, Role line, int row, Inputs inputs) {
    return IntStream.rangeClosed(0, device.length())
        .mapToObj(
            bit ->
                (bit == device.length() ? " " : "")
                    + Phrases.level(device.register(line, row).slot(bit).level(inputs)))
        .collect(Collectors.joining());
  }

  @Property(tries = 300, seed = "1")
  void theLinesAndTheDeviceAreFound(@ForAll long seed, @ForAll @IntRange(max = 8) int which) {
    Random random = new Random(seed);
    String id =
        List.of(
                "nes-pad",
                "snes-pad",
                "mahjong",
                "pachinko",
                "virtual-boy",
                "snes-mouse",
                "four-score",
                "power-pad",
                "arkanoid")
            .get(which);
    List<Device> variants = DeviceCatalog.BUILT_IN.variants(id);
    ShiftDevice device =
        (ShiftDevice) variants.get(id.equals("four-score") ? 0 : random.nextInt(variants.size()));
    List<Inputs> play = Players.play(device, random, 12);
    Wires wires = host(random);
    List<Integer> rows = new ArrayList<>(device.rows());
    Collections.shuffle(rows, random);
    if (id.equals("arkanoid")) {
      for (int frame = 0; frame < play.size(); frame++) {
        wires
            .rest("fire", true)
            .set(
                "fire",
                wires.now + frame * wires.frame - 500 * US,
                play.get(frame).pressed().isEmpty());
      }
      wires.vaus(
          play.stream()
              .map(
                  inputs ->
                      reply(device, Role.DATA, 0, inputs).substring(0, 9)
                          + Phrases.level(random.nextBoolean()))
              .toArray(String[]::new));
    }
    for (Inputs inputs : id.equals("arkanoid") ? List.<Inputs>of() : play) {
      if (id.equals("mahjong")) {
        rows.forEach(
            row ->
                wires.row(
                    Phrases.level(row >= 2) + Phrases.level(row % 2 == 1),
                    reply(device, Role.DATA, row, inputs)));
      } else {
        wires
            .strobe()
            .read(
                "clock",
                device.serialLines().stream()
                    .flatMap(line -> Stream.of(line.label(), reply(device, line, 0, inputs)))
                    .toArray(String[]::new));
      }
      wires.nextFrame();
    }
    addUnrelated(wires, random);
    Decoded capture = wires.unnamed(seed);
    assertThat(capture.port().device()).as(capture.said()).isEqualTo(id);
    assertThat(capture.roles())
        .hasSize(device.uses().size())
        .allSatisfy((role, line) -> assertThat(line).isEqualTo(role));
    assertThat(capture.frames()).extracting(Frame::inputs).isEqualTo(play);
    assertThat(capture.findings()).isEmpty();
  }

  @Property(tries = 60, seed = "2")
  void ofTwoPortsTheOneClockedFirstIsPortOne(
      @ForAll long seed, @ForAll @IntRange(max = 2) int order) {
    Random random = new Random(seed);
    ShiftDevice pad = (ShiftDevice) NesPad.VARIANTS.get(random.nextInt(2));
    Wires wires = host(random);
    wires.period = order == 1 ? 2 * wires.period : wires.period;
    List<Inputs> play = Players.play(pad, random, 12);
    for (int frame = 0; frame < play.size(); frame += 2) {
      wires.poll(reply(pad, Role.DATA, 0, play.get(frame)));
      if (order == 1) {
        wires.pause(wires.period / 2 - 8 * wires.period);
      } else if (order == 2) {
        wires.set(
            "data2",
            wires.now - 8 * wires.period - wires.lead - wires.strobe + wires.delay,
            !play.get(frame + 1).pressed().contains("A"));
        wires
            .set("data", wires.now + wires.delay, !play.get(frame).pressed().contains("A"))
            .strobe();
      }
      wires.read("clock2", "data2", reply(pad, Role.DATA, 0, play.get(frame + 1))).nextFrame();
    }
    Decoded capture = wires.unnamed(seed);
    assertThat(capture.roles())
        .hasSize(5)
        .allSatisfy((role, line) -> assertThat(line).isEqualTo(role));
    assertThat(capture.frames()).extracting(Frame::inputs).isEqualTo(play);
    assertThat(capture.findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast clock", "latch left high", "long strobe", "clock rests low"})
  void aMicrocontrollerHostIsToldFromAnotherBusByItsPad(String habit) {
    Wires wires = new Wires();
    wires.frame = 5 * MS;
    wires.period = habit.equals("fast clock") ? 1500 * NS : wires.period;
    wires.strobe =
        habit.equals("latch left high")
            ? 4700 * US
            : habit.equals("long strobe") ? MS : wires.strobe;
    wires.frames(3, "HHHHHHHH L").frames(3, "LHHHHHHL L").frames(3, "HHHLLHHH L");
    if (habit.equals("clock rests low")) {
      wires.invert("clock");
    }
    assertThat(wires.unnamed().inputs())
        .hasSize(9)
        .containsSubsequence("nothing", "A+Right", "Start+Up");
  }

  @Test
  void aGenesisPadShowsItsSelectLineAndItsGroundedPins() {
    Wires wires = new Wires();
    for (int scan = 0; scan < 8; scan++) {
      wires.scan(5 * US, "H HHHHHH", scan < 4 ? "L HHLLHH" : "L HHLLLH", "H HHHHHH");
    }
    Decoded capture =
        wires
            .rename("pin3", "D5")
            .rename("pin4", "D6")
            .rename("pin6", "D7")
            .rename("th", "D0")
            .drop("pin1")
            .drop("pin2")
            .drop("pin9")
            .named();
    assertThat(capture.port().wires())
        .extracting(Identity.Wire::name)
        .containsExactly("D5", "D6", "D7", "D0");
    assertThat(capture.inputs()).endsWith("A");
    assertThat(capture.said()).contains("are a guess", "--map pin3=D5,pin4=D6,pin6=D7");
  }

  @Test
  void theFirstPressMayComeMinutesIn() {
    Wires wires =
        new Wires()
            .frames(9000, "HHHHHHHH H")
            .frames("HHHLHHHH H")
            .frames(5, "HHHHHHHH H")
            .rest("idle", true);
    assertThat(wires.unnamed().inputs()).hasSize(9006).containsOnlyOnce("Start");
  }

  @Property(tries = 60, seed = "3")
  void aCaptureCutInsideAPollLosesOnlyThatPoll(@ForAll @IntRange(min = 5, max = 110) int micros) {
    Wires wires = new Wires().frames(3, "LHHLHHHH L").poll("LHHLHHHH L");
    Recording whole = wires.named().survey().recording();
    long cut = MS + micros * US;
    Recorder recorder = new Recorder();
    recorder.begin(whole.header(), cut);
    for (int channel = 0; channel < whole.channels().size(); channel++) {
      Edges edges = whole.edges(channel);
      for (recorder.set(channel, cut, edges.advanceTo(cut));
          edges.next() <= cut + 3 * wires.frame;
          edges.step()) {
        recorder.set(channel, edges.next(), !edges.high());
      }
    }
    recorder.reach(cut + 3 * wires.frame);
    Decoded capture = new Decoded(recorder.snapshot(), Hints.NONE, Map.of());
    assertThat(capture.frames())
        .filteredOn(Frame::complete)
        .extracting(frame -> frame.inputs().describe())
        .containsExactly("A+Start", "A+Start");
    assertThat(capture.findings()).isEmpty();
  }
}
