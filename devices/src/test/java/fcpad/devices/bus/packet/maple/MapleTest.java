package fcpad.devices.bus.packet.maple;

import static fcpad.devices.bench.PacketWires.kinds;
import static fcpad.devices.bench.PacketWires.meanings;
import static fcpad.devices.bench.PacketWires.withXor;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.PacketWires;
import fcpad.formats.Recording;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapleTest {
  private static final String POLL = "01 00 20 09 01 00 00 00 29";
  private static final String CONDITION = "03 20 00 08 01 00 00 00 ";
  private static final String IDLE = CONDITION + "00 00 FF FF 80 80 80 80 2A";

  private final PacketWires bus = new PacketWires();

  private PacketWires polls(int count) {
    return bus.times(count, port -> port.maple(POLL, IDLE));
  }

  @ParameterizedTest
  @CsvSource({
    "01 02 FF FB 80 80 03 04, A x=4 y=3 l=1 r=2",
    "00 00 FB E5 80 80 80 80, B+X+Start+Up x=128 y=128 l=0 r=0",
    "00 00 FD 5F 80 80 80 80, Y+Down+Right x=128 y=128 l=0 r=0",
    "00 00 FE BE 80 80 80 80, Left+C+Z x=128 y=128 l=0 r=0"
  })
  void aPadIsRead(String condition, String inputs) {
    Decoded capture = bus.maple(POLL, withXor(CONDITION + condition)).unnamed();
    assertThat(capture.inputs()).containsExactly(inputs);
    assertThat(capture.roles()).isEqualTo(Map.of("sdcka", "sdcka", "sdckb", "sdckb"));
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void otherPeripheralsAreFramedAndAreNoInput() {
    String name = " 00".repeat(16) + " 4D 56 00 00 20 20 20 55" + " 20".repeat(88);
    polls(1)
        .maple(withXor("00 00 01 01"), withXor("1C 01 00 05" + name))
        .maple(
            withXor("02 00 01 0B 02 00 00 00 00 00 00 00"),
            withXor("82 01 00 08 02" + " 00".repeat(519)))
        .maple(withXor("02 00 02 0E 00 01 00 00 00 00 00 00"), withXor("00 02 00 FE"));
    Decoded capture = bus.unnamed();
    assertThat(meanings(capture))
        .containsExactly(
            "get condition (controller)",
            "device info in slot 1: VMU",
            "block read (storage) in slot 1",
            "set condition (rumble) in slot 2: unknown function");
    assertThat(capture.frames()).hasSize(1);
    assertThat(capture.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "03 20 00 08 01 00 00 00 00 00 FF FF 80 80 80 80 2B, checksum, XOR",
    "03 20 00 08 01 00 00 00 00 00 FF FF 2A, bad-packet, length",
    "08 00 20 03 00 00 00 01 FF FF 00 00 80 80 80 80 2A, bad-packet, memory order",
    "03 20 00 08 00 00 00 01 FF FF 00 00 80 80 80 80 2A, bad-packet, low byte first",
    "03 01 00 08 01 00 00 00 00 00 FF FF 80 80 80 80 0B, bad-packet, was asked",
    "00 20 00 07 27, bad-packet, kind",
    "'', no-response, plugged in"
  })
  void aWrongReplyIsFound(String reply, String fault, String cause) {
    polls(3).maple(POLL, reply).next();
    Decoded capture = polls(3).unnamed();
    assertThat(capture.faults()).containsExactly(fault + "@3");
    assertThat(capture.findings().get(0).message()).contains(cause);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("no-response", (Consumer<PacketWires>) port -> port.replyDelay = 1500 * US),
        Arguments.of("bad-packet", (Consumer<PacketWires>) port -> port.startPulses = 5),
        Arguments.of("bad-packet", (Consumer<PacketWires>) port -> port.endPattern = false));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultOfSignallingIsNamedAndThePadStillRead(String kind, Consumer<PacketWires> spoil) {
    spoil.accept(bus);
    Decoded capture = polls(5).unnamed();
    assertThat(capture.inputs()).hasSize(5).containsOnly("x=128 y=128 l=0 r=0");
    assertThat(kinds(capture)).containsExactly(kind);
  }

  @Test
  void aSpikeIsFiltered() {
    bus.wires.rate = 500_000_000;
    long start = bus.wires.now;
    polls(2).wires.pulse("sdckb", start + 4100 * NS, 20 * NS);
    assertThat(bus.unnamed().faults()).containsExactly("glitch@0");
  }

  @Test
  void aCaptureMayStartAndEndInsideAFrame() {
    long start = bus.wires.now;
    long last = polls(4).wires.now;
    Recording whole = polls(1).unnamed().survey().recording();
    for (long offset = 300 * NS; offset < 230 * US; offset += offset / 4) {
      Decoded capture = PacketWires.cut(whole, start + offset, last + offset);
      assertThat(capture.frames()).as("%d ps in", offset).hasSizeBetween(3, 4);
      assertThat(capture.findings()).as("%d ps in", offset).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1_000_000, 2_000_000, 4_000_000, 6_000_000})
  void tooLowARateIsSaidAndThePadIsNotBlamed(long rate) {
    bus.wires.rate = rate;
    Decoded capture = polls(20).unnamed();
    assertThat(capture.findings()).noneMatch(finding -> finding.kind().error());
    assertThat(capture.said() + capture.findings()).containsPattern("8 MHz|12 MHz");
  }
}
