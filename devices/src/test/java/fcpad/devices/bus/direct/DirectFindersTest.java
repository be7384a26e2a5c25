package fcpad.devices.bus.direct;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.SECOND;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Finding;
import fcpad.devices.Identity;
import fcpad.devices.Kind;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Direct devices on unnamed channels and messy benches, and signals that only look like them. */
class DirectFindersTest {
  private static final String[] STICK = {"pin1", "pin2", "pin3", "pin4", "pin6"};

  private static Wires stick() {
    Wires wires = new Wires();
    Stream.of(STICK).forEach(pin -> wires.rest(pin, true));
    wires.pulse("pin1", 300 * MS, 110 * MS).pulse("pin6", 360 * MS, 90 * MS);
    wires.pulse("pin4", 700 * MS, 200 * MS).pulse("pin2", 1100 * MS, 80 * MS);
    return wires.pulse("pin3", 1400 * MS, 130 * MS).pause(2 * SECOND);
  }

  private static List<String> presses(Decoded capture) {
    return capture.inputs().stream().filter(inputs -> !inputs.equals("nothing")).toList();
  }

  private static void isTheStick(Decoded capture) {
    assertThat(capture.candidates()).as(capture.said()).startsWith("atari-joystick");
    assertThat(presses(capture)).containsExactly("Up", "Up+Fire", "Fire", "Right", "Down", "Left");
  }

  private static Wires hum(Wires wires, String line) {
    Random random = new Random(1);
    wires.rest(line, false);
    for (long time = MS; time < wires.now; time += 19_990 * US) {
      wires.pulse(line, time + random.nextInt(90) * US, (7000 + random.nextInt(90)) * US);
    }
    return wires;
  }

  private static Wires uart(Wires wires, String line) {
    Random random = new Random(2);
    wires.rest(line, true);
    for (long time = MS; time < wires.now; time += random.nextInt(1, 90) * MS) {
      for (int bit = 0; bit < 50; bit++, time += SECOND / 9600) {
        wires.set(line, time, bit % 10 == 9 || (bit % 10 > 0 && random.nextBoolean()));
      }
    }
    return wires;
  }

  private static void isNone(Decoded capture) {
    assertThat(capture.candidates()).as(capture.said()).isEmpty();
  }

  @Test
  void humACopyAndAUartChangeNothing() {
    Wires wires = uart(hum(stick(), "hum"), "uart").copy("pin6", "copy", 50 * NS);
    wires.pulse("pin2", 1100 * MS + 200 * US, 400 * US);
    isTheStick(wires.unnamedInOrder("pin1", "pin2", "pin3", "pin4", "pin6", "copy", "hum", "uart"));
  }

  @Test
  void humOnASticksUnusedPinsIsNoPaddleAndNoButton() {
    isTheStick(hum(hum(stick(), "pin9"), "pin5").named());
  }

  @Test
  void aButtonThatNobodyPressesKeepsItsPlaceInProbeOrder() {
    Wires wires = stick().drop("pin2").rest("pin2", true);
    assertThat(presses(wires.unnamedInOrder(STICK))).endsWith("Right", "Left");
  }

  @Test
  void powerRampsAreNoPresses() {
    Wires wires = stick();
    for (int pin = 0; pin < STICK.length; pin++) {
      wires.set(STICK[pin], 0, false).set(STICK[pin], 100 * MS + 700 * US * pin, true);
      wires.set(STICK[pin], 1800 * MS + 2 * MS * pin, false);
    }
    for (Decoded capture : List.of(wires.named(), wires.unnamedInOrder(STICK))) {
      isTheStick(capture);
      assertThat(capture.findings()).isEmpty();
      assertThat(capture.port().spans())
          .extracting(span -> span.state().id())
          .containsExactly("unpowered", "device", "unpowered");
    }
  }

  @Test
  void twoSticksAreTwoPorts() {
    Wires wires = stick();
    for (String pin : STICK) {
      wires.copy(pin, "p2_" + pin, 40 * MS).rename(pin, "p1_" + pin);
    }
    assertThat(wires.named().survey().identities())
        .extracting(Identity::device)
        .containsExactly("atari-joystick", "atari-joystick");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSelectLineThatNothingAnswersIsSaid(boolean inverted) {
    Wires wires =
        stick().rest("pin9", true).pulse("pin9", 1700 * MS, 90 * MS).rest("th", !inverted);
    for (long time = MS; time < wires.now; time += 16_688 * US) {
      wires.pulse("th", time, 6 * US);
    }
    for (Decoded capture :
        List.of(
            wires.named(),
            wires.unnamedInOrder("pin1", "pin2", "pin3", "pin4", "pin6", "th", "pin9"))) {
      assertThat(capture.candidates()).contains("genesis-3").doesNotContain("atari-paddles");
      assertThat(capture.said()).contains("TH does not reach");
      assertThat(capture.findings())
          .extracting(Finding::kind)
          .containsAnyOf(Kind.UNREAD, Kind.NO_RESPONSE);
      assertThat(capture.as("sms-pad").faults()).isEmpty();
    }
  }

  /** No DE-9 has a pin 12, and no stick with a DA-15 has these pins. */
  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void aPinThatTheDeviceHasNoUseForIsDoubtedOnce(int presses) {
    Wires wires = stick().rest("pin9", true).pulse("pin9", 1700 * MS, 90 * MS).rest("pin12", true);
    for (int press = 0; press < presses; press++) {
      wires.pulse("pin12", (70 + 85 * press) * MS, (30 + press) * MS);
    }
    Decoded capture = wires.named();
    assertThat(capture.findings())
        .filteredOn(finding -> finding.kind() == Kind.UNREAD)
        .singleElement()
        .matches(finding -> finding.detail().cause().contains("pin12"));
    assertThat(capture.as("sms-pad").findings()).isEmpty();
  }

  @Test
  void aStickThatIsRolledRoundIsNoMouse() {
    String[] turn = {"LHHHH", "LHHLH", "HHHLH", "HLHLH", "HLHHH", "HLLHH", "HHLHH", "LHLHH"};
    String[] quarter = {"HHHHH", "HHHHH", "HHHHH", "HHHHH", "HLHHH", "HLHLH", "HHHLH"};
    for (String[] move : List.of(turn, quarter)) {
      String[] states =
          Stream.generate(() -> move).limit(6).flatMap(Stream::of).toArray(String[]::new);
      assertThat(
              DirectLevelsTest.states(String.join(" ", STICK), 60 * MS, states)
                  .named()
                  .candidates())
          .startsWith("atari-joystick");
    }
  }

  @Test
  void aTrackballThatIsNotModelledIsNoHealthyStick() {
    // Atari's CX22 has a direction on pins 1 and 3, and pulses on pins 2 and 4.
    Wires wires = stick().set("pin1", 1500 * MS, false);
    for (int step = 0; step < 12; step++) {
      wires.pulse("pin2", (1520 + 40 * step) * MS, 20 * MS);
    }
    assertThat(wires.named().faults()).contains("unread@0");
    assertThat(stick().rest("pin5", true).pulse("pin5", SECOND, 90 * MS).named().faults())
        .contains("unread@0");
  }

  @Test
  void aFewSlowSignalsAreNone() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Wires wires = new Wires().pause(6 * SECOND);
      for (int line = 0; line < 2 + seed % 3; line++) {
        boolean high = random.nextBoolean();
        for (long time = 0; time < wires.now; time += random.nextInt(50, 600) * MS, high = !high) {
          wires.rest("slow" + line, high).set("slow" + line, time, high);
        }
      }
      isNone(wires.unnamed());
    }
  }

  @Test
  void aCounterAndAChaserAreNone() {
    Wires counter = new Wires();
    Wires chaser = new Wires();
    for (int step = 0; step < 100; step++) {
      for (int line = 0; line < 4; line++) {
        counter.rest("bit" + line, true).set("bit" + line, counter.now, (step >> line & 1) == 0);
        chaser.rest("led" + line, true).set("led" + line, chaser.now, step % 4 != line);
      }
      counter.pause(100 * MS);
      chaser.pause(100 * MS);
    }
    isNone(counter.unnamed());
    isNone(chaser.unnamed());
  }

  @ParameterizedTest
  @CsvSource({
    "20000,1500,0",
    "20000,1000,20",
    "16667,4000,100",
    "500,100,2",
    "2040,300,25",
    "1000,100,10"
  })
  void pwmIsNone(long period, long width, long fade) {
    for (int lines = 1; lines <= 3; lines++) {
      Wires wires = new Wires();
      for (int cycle = 0; cycle < 50; cycle++, wires.pause(period * US)) {
        for (int line = 0; line < lines; line++) {
          wires
              .rest("pwm" + line, false)
              .pulse("pwm" + line, wires.now, (width + line * width / 4 + cycle * fade) * US);
        }
      }
      isNone(wires.unnamed());
      isNone(wires.rest("key", true).pulse("key", 10 * period * US, 100 * MS).unnamed());
    }
  }

  @Test
  void buttonsInASimulatorsDumpAreNone() {
    Wires wires = stick();
    List<String> nets = List.of("up", "down", "left", "right", "start");
    for (int pin = 0; pin < STICK.length; pin++) {
      wires.rename(STICK[pin], "tb.menu." + nets.get(pin));
    }
    Random random = new Random(3);
    for (int net = 0; net < 12; net++) {
      wires.rest("tb.cpu.net" + net, false);
      for (long time = MS; time < wires.now; time += random.nextInt(2, 40) * MS) {
        wires.pulse("tb.cpu.net" + net, time, random.nextInt(1, 900) * US);
      }
    }
    isNone(wires.named());
  }

  @Test
  void namedPaddlesThatStandStillAtSixtyHertzAreNoHum() {
    Wires wires =
        new Wires().rest("pin3", true).rest("pin4", true).rest("pin5", true).rest("pin9", true);
    wires.frame = SECOND / 60;
    for (int cycle = 0; cycle < 20; cycle++, wires.nextFrame()) {
      wires.pulse("pin5", wires.now, 4 * MS).pulse("pin9", wires.now, 9 * MS);
    }
    assertThat(wires.named().inputs()).containsOnly("paddle1_us=4000 paddle2_us=9000");
  }

  @Test
  void unnamedPaddlesDecodeWithAGuess() {
    Wires wires = new Wires().rest("pin5", true).rest("pin9", true);
    wires.frame = 16_688 * US;
    for (int cycle = 0; cycle < 8; cycle++, wires.nextFrame()) {
      wires.pulse("pin5", wires.now, (3000 + 200 * cycle) * US).pulse("pin9", wires.now, 9 * MS);
    }
    Decoded capture = hum(wires, "hum").unnamedInOrder("hum", "pin5", "pin9");
    assertThat(capture.candidates()).containsExactly("atari-paddles");
    assertThat(capture.inputs()).startsWith("paddle1_us=3000 paddle2_us=9000");
    assertThat(capture.said()).contains("pin5 and pin9 are a guess", "--map pin5=D2,pin9=D1");
    assertThat(capture.frames().get(0).notes())
        .containsExactly("pins guessed for paddle1_us and paddle2_us");
  }

  @Test
  void otherUnnamedPortsAreKnownByTheirShapes() {
    Wires sid = DirectLevelsTest.sid(new Wires(), 440, 330, 444, 330, 320, 332, 324, 334, 328, 334);
    assertThat(sid.unnamed().candidates()).startsWith("commodore-1351");
    Wires pc = DirectLevelsTest.gameport(new Wires(), 50, 50, 50, 100, 10, 100, 10, 50, 100, 50);
    assertThat(pc.unnamed().candidates()).containsExactly("pc-gameport");
    Wires cd32 =
        DirectLevelsTest.cd32(
            new Wires(),
            false,
            "HHHHHHHHLL",
            "HHLHHHHHLL",
            "HHHHHHHHLL",
            "HLHHHHHHLL",
            "HHHHHHHHLL");
    assertThat(cd32.unnamed().inputs())
        .containsExactly("nothing", "Yellow", "nothing", "Red", "nothing");
  }

  /** Both pairs take turns, and change pace and direction. */
  private static Wires mouse(String... pins) {
    Wires wires = new Wires();
    String turn = "LLHLHHLH";
    for (int step = 0, x = 400, y = 400; step < 120; step++) {
      x += step % 3 == 0 ? 0 : step < 70 ? 1 : -1;
      y += step % 3 == 0 ? 1 : 0;
      String levels =
          turn.substring(x % 4 * 2, x % 4 * 2 + 2) + turn.substring(y % 4 * 2, y % 4 * 2 + 2);
      wires.phase("", String.join(" ", pins), levels, (300 + 9 * step) * US);
    }
    return wires;
  }

  @Test
  void probeOrderSaysWhichMouse() {
    String[] pins = {"pin1", "pin2", "pin3", "pin4"};
    for (Decoded capture :
        List.of(
            mouse("pin2", "pin4", "pin1", "pin3").unnamedInOrder(pins),
            mouse("pin2", "pin1", "pin4", "pin3").unnamedInOrder(pins))) {
      assertThat(capture.roles()).allSatisfy((role, is) -> assertThat(is).isEqualTo(role));
      assertThat(capture.candidates()).containsExactlyInAnyOrder("amiga-mouse", "st-mouse");
      assertThat(capture.said()).contains("a guess");
      assertThat(
              capture.frames().stream().mapToInt(frame -> frame.inputs().values().get("dy")).sum())
          .isEqualTo(39);
    }
  }

  @Test
  void aDeadLineOfAPairIsAnError() {
    Decoded capture = mouse("pin2", "pin4", "pin1", "pin3").drop("pin4").rest("pin4", true).named();
    assertThat(capture.candidates()).startsWith("amiga-mouse");
    assertThat(capture.findings())
        .singleElement()
        .extracting(Finding::contrast)
        .asString()
        .startsWith("pin4");
  }

  @Test
  void aMotorIsNoMouse() {
    String[] states =
        Stream.generate(() -> List.of("LL", "HL", "HH", "LH"))
            .limit(50)
            .flatMap(List::stream)
            .toArray(String[]::new);
    isNone(DirectLevelsTest.states("one other", 2 * MS, states).unnamed());
  }
}
