package fcpad.devices.bus.packet.playstation;

import static fcpad.devices.bench.PacketWires.kinds;
import static fcpad.devices.bench.PacketWires.meanings;
import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.PacketWires;
import fcpad.formats.Recording;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlayStationTest {
  private static final String DIGITAL = "FF 41 5A FF FF";
  private static final String ANALOG = "FF 73 5A FF FF 80 80 80 80";
  private static final String CONFIG = "FF F3 5A ";
  private static final String ZEROS = CONFIG + "00 00 00 00 00 00";

  private final PacketWires bus = new PacketWires();

  private PacketWires polls(int count, String reply) {
    return bus.times(count, port -> port.playStation("01 42", reply));
  }

  @ParameterizedTest
  @CsvSource({
    "41 5A F6 FF, psx-digital, Select+Start",
    "41 5A CF F0, psx-digital, Up+Right+L2+R2+L1+R1",
    "41 5A 3F 0F, psx-digital, Down+Left+Triangle+Circle+Cross+Square",
    "73 5A FD BF 01 02 03 04, psx-dualshock, Cross+L3 lx=3 ly=4 rx=1 ry=2",
    "79 5A FB FF 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10, psx-dualshock2, R3 lx=3 ly=4 rx=1"
        + " ry=2 right=5 left=6 up=7 down=8 triangle=9 circle=10 cross=11 square=12 l1=13 r1=14"
        + " l2=15 r2=16",
    "12 5A FF F4 FE 05, psx-mouse, Left dx=-2 dy=5",
    "12 5A FF F8 00 00, psx-mouse, Right dx=0 dy=0",
    "23 5A F7 D7 90 01 02 03, psx-negcon, Start+R+A twist=144 i=1 ii=2 l=3",
    "63 5A F7 DF 2C 01 64 00, psx-guncon, Trigger+A x=300 y=100"
  })
  void eachDeviceIsNamedAndRead(String reply, String device, String inputs) {
    Decoded capture = polls(2, "FF " + reply).unnamed();
    assertThat(capture.candidates()).containsExactly(device);
    assertThat(capture.inputs()).containsExactly(inputs, inputs);
    assertThat(capture.roles())
        .hasSize(5)
        .allSatisfy((role, line) -> assertThat(role).isEqualTo(line));
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void aMultitapGivesEachSocket() {
    String empty = " FF".repeat(8);
    String reply = "FF 80 5A 41 5A F7 FF FF FF FF FF" + empty + " 73 5A FF BF 01 02 03 04" + empty;
    Decoded capture = bus.times(2, port -> port.playStation("01 42 01", reply)).unnamed();
    assertThat(capture.inputs()).containsOnly("P1.Start+P3.Cross P3.lx=3 P3.ly=4 P3.rx=1 P3.ry=2");
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void eachSocketOfAMultitapNeedsItsHeader() {
    String reply = "FF 80 5A 41 F7 FF FF FF FF FF FF" + " FF".repeat(24);
    assertThat(kinds(bus.playStation("01 42 01", reply).unnamed())).containsExactly("bad-packet");
  }

  @Test
  void aMultitapMayBeReadOneSocketAtATime() {
    bus.playStation("02 42", "FF 41 5A F7 FF").playStation("01 42", "FF 41 5A FE FF");
    bus.playStation("21 21 03", "FF 80 5A 00 00 03 5A").playStation("01 42", "FF 41 5A EF FF");
    assertThat(bus.unnamed().inputs()).containsExactly("P2.Start", "P1.Select", "P4.Up");
  }

  @Test
  void twoPortsShareAllButAtt() {
    for (int frame = 0; frame < 3; frame++) {
      bus.att = "att";
      bus.playStation("01 42", "FF 41 5A F7 FF").att = "att2";
      bus.playStation("01 42", ANALOG).next();
    }
    Decoded capture = bus.unnamed();
    assertThat(capture.frames())
        .extracting(frame -> frame.port() + " " + frame.device())
        .hasSize(6)
        .startsWith("1 psx-digital", "2 psx-dualshock");
    assertThat(capture.roles()).containsOnlyKeys("att", "att2", "clock", "cmd", "data", "ack");
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void configModeIsFollowedAndANewModeIsANewSpan() {
    polls(2, DIGITAL)
        .playStation("01 43 00 01", DIGITAL)
        .playStation("01 44 00 01 03", ZEROS)
        .playStation("01 4D 00 00 01 FF FF FF FF", CONFIG + "FF FF FF FF FF FF")
        .playStation("01 43 00 00", ZEROS)
        .times(2, port -> port.playStation("01 42 00 01 C8", ANALOG));
    Decoded capture = bus.unnamed();
    assertThat(meanings(capture))
        .contains(
            "config: set analog mode and lock it",
            "config: map the motors",
            "config: leave config mode");
    assertThat(capture.frames()).hasSize(5).allMatch(frame -> frame.inputs().pressed().isEmpty());
    assertThat(capture.frames().get(4).notes())
        .containsExactly("small motor on", "large motor at 200");
    assertThat(capture.port().spans())
        .extracting(Identity.Span::device)
        .containsExactly("psx-digital", "psx-dualshock");
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void aMaskChoosesTheBytes() {
    bus.playStation("01 43 00 01", ANALOG)
        .playStation("01 4F 00 03 10 02", CONFIG + "00 00 00 00 00 5A")
        .playStation("01 43 00 00", ZEROS);
    assertThat(polls(1, "FF 72 5A FF BF 11 22").unnamed().inputs())
        .endsWith("Cross cross=17 r2=34");
  }

  @ParameterizedTest
  @CsvSource({
    "45 00, F3 5A 03 02 01 02 01 00,",
    "45 00, F3 5A 03 00 01 02 01 00, bad-packet",
    "46 00 01, F3 5A 00 00 01 01 01 14,",
    "46 00 01, F3 5A 00 00 01 02 00 0A, bad-packet",
    "4C 00 01, F3 5A 00 00 00 04 00 00, bad-packet",
    "4D 00, F3 5A 5A 5A 5A 5A 5A 5A, bad-packet",
    "45 00, 73 5A FF FF 80 80 80 80, bad-packet"
  })
  void configRepliesAreChecked(String command, String reply, String fault) {
    polls(2, ANALOG).playStation("01 43 00 01", ANALOG).playStation("01 " + command, "FF " + reply);
    assertThat(kinds(bus.unnamed())).isEqualTo(fault == null ? List.of() : List.of(fault));
  }

  @Test
  void aMemoryCardIsSteppedOver() {
    String sector = "FF 08 5A 5D 00 00 5C 5D 00 01" + " 41".repeat(128) + " 01 47";
    Decoded capture =
        bus.times(3, port -> port.playStation("81 52", sector).playStation("01 42", DIGITAL))
            .unnamed();
    assertThat(meanings(capture)).startsWith("memory card read", "poll, digital pad");
    assertThat(capture.frames()).hasSize(3);
    assertThat(capture.findings()).isEmpty();
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault("no-response", port -> port.skippedAck = 2),
        fault("bit-timing", port -> port.ackDelay = 130 * US),
        fault("bit-timing", port -> port.ackWidth = 600 * NS),
        fault("stuck-line", port -> port.release = 5 * MS),
        fault("slow-rise", port -> port.riseDelay = 1600 * NS),
        fault("slow-rise late-data", port -> port.riseDelay = 2800 * NS));
  }

  private static Arguments fault(String kinds, Consumer<PacketWires> spoil) {
    return Arguments.of(kinds, spoil);
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultInEveryPollIsNamed(String kinds, Consumer<PacketWires> spoil) {
    spoil.accept(bus);
    Decoded capture = polls(20, "FF 41 5A FF 7F").unnamed();
    assertThat(capture.inputs()).hasSize(20).allMatch(inputs -> inputs.endsWith("Square"));
    assertThat(String.join(" ", kinds(capture))).isEqualTo(kinds);
  }

  @Test
  void aLateRiseShowsAsTheNextButtonToo() {
    bus.riseDelay = 2800 * NS;
    // Select follows the last bit of 5A, which is low too.
    assertThat(polls(3, "FF 41 5A EF FF").unnamed().inputs()).containsOnly("Select+Up+Right");
  }

  @ParameterizedTest
  @CsvSource({
    "01 42, FF 82 5A FF FF, bad-packet",
    "01 42, FF 41 A5 FF FF, bad-packet",
    "01 42, 00 41 5A FF FF, fixed-bit",
    "01 42, FF 41 5A FF FF 80 80 80 80, bad-packet",
    "01 42, FF 74 5A FF FF 80 80 80 80 00 00, bad-packet",
    "01 42 00 00 00, '', no-response",
    "81 52, FF 41 5A FF FF, bad-packet"
  })
  void aWrongReplyIsFound(String command, String reply, String fault) {
    polls(3, DIGITAL).playStation(command, reply).next();
    assertThat(polls(3, DIGITAL).unnamed().faults()).containsOnly(fault + "@3");
  }

  @Test
  void aPadThatNeverGivesAKnownIdIsBlamed() {
    Decoded capture = polls(5, "FF 82 5A FF FF").unnamed();
    assertThat(capture.frames()).isEmpty();
    assertThat(kinds(capture)).containsExactly("bad-packet");
  }

  @Test
  void aHostMayStopEarly() {
    Decoded capture = polls(3, "FF 73 5A F7 FF").unnamed();
    assertThat(capture.frames()).hasSize(3).noneMatch(Frame::complete);
    assertThat(capture.inputs()).containsOnly("Start");
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void anEmptyPortIsSaidToBeEmpty() {
    Decoded capture = bus.times(5, port -> port.playStation("01 42 00 00 00", "")).unnamed();
    assertThat(capture.port().verdict()).isEqualTo(Identity.Verdict.NONE);
    assertThat(capture.said()).contains("PlayStation", "no controller answers");
  }

  @Test
  void aCaptureMayStartAndEndInsideATransfer() {
    long start = bus.wires.now;
    long last = polls(4, DIGITAL).wires.now;
    Recording whole = polls(1, DIGITAL).unnamed().survey().recording();
    for (long offset = 25 * US; offset < 250 * US; offset += 7 * US) {
      Decoded capture = PacketWires.cut(whole, start + offset, last + offset);
      assertThat(capture.frames()).as("%d ps in", offset).hasSize(3);
      assertThat(capture.findings()).as("%d ps in", offset).isEmpty();
    }
  }

  @Test
  void tooLowARateIsSaid() {
    bus.half = US;
    bus.wires.rate = 1_000_000;
    assertThat(kinds(polls(10, DIGITAL).unnamed())).containsExactly("undersampled");
  }
}
