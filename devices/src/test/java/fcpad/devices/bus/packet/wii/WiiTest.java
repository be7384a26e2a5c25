package fcpad.devices.bus.packet.wii;

import static fcpad.devices.bench.PacketWires.kinds;
import static fcpad.devices.bench.PacketWires.meanings;
import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.PacketWires;
import fcpad.formats.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WiiTest {
  private static final String NUNCHUK = "00 00 A4 20 00 00";
  private static final String CLASSIC = "01 00 A4 20 01 01";
  private static final String NUNCHUK_IDLE = "7E 81 7D 8B AA 5F";

  private final PacketWires bus = new PacketWires();

  private PacketWires start(String id) {
    return bus.i2c("A4 F0 55").i2c("A4 FB 00").i2c("A4 FA").i2c("A5 " + id);
  }

  private PacketWires polls(int count, String report) {
    return bus.times(count, port -> port.i2c("A4 00").i2c("A5 " + report));
  }

  @ParameterizedTest
  @CsvSource({
    NUNCHUK + ", 7E 81 7D 8B AA 5F, wii-nunchuk, x=126 y=129 ax=503 ay=557 az=681",
    NUNCHUK + ", 80 80 80 80 B2 02, wii-nunchuk, Z x=128 y=128 ax=512 ay=512 az=712",
    CLASSIC + ", 5F DF 8F 00 FF EF, wii-classic, A lx=31 ly=31 rx=15 ry=15 l=0 r=0",
    CLASSIC + ", 61 E0 91 63 7B FE, wii-classic, Plus+Up+Right lx=33 ly=32 rx=15 ry=17 l=3 r=3",
    CLASSIC + ", 5F DF 8F 00 DF 7F 00 00, wii-classic, L+ZL lx=31 ly=31 rx=15 ry=15 l=0 r=0",
    "01 00 A4 20 03 01, 01 02 03 04 05 06 EF BF, wii-classic, B+Minus lx=1 ly=3 rx=2 ry=4 l=5 r=6"
  })
  void anExtensionIsReadWithOrWithoutItsStartUp(
      String id, String report, String device, String inputs) {
    long late = start(id).next().wires.now;
    Decoded capture = polls(4, report).unnamed();
    assertThat(capture.candidates()).containsExactly(device);
    assertThat(capture.inputs()).hasSize(4).containsOnly(inputs);
    assertThat(capture.findings()).isEmpty();
    assertThat(capture.said()).doesNotContain("start-up");

    Decoded rest = PacketWires.cut(capture.survey().recording(), late - MS, bus.wires.now);
    assertThat(rest.inputs()).hasSize(4).containsOnly(inputs);
    assertThat(rest.said()).contains("the start-up is not in the capture");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theOldObfuscationIsUndone(boolean startSeen) {
    if (startSeen) {
      bus.i2c("A4 40 00").i2c("A4 FA").i2c("A5 FE FE 9A 1E FE FE");
    }
    Decoded capture = polls(3, "75 7F 80 78 64 6C").unnamed();
    assertThat(capture.inputs()).containsOnly("Z x=121 y=127 ax=696 ay=537 az=554");
    assertThat(capture.said().contains("read as obfuscated")).isNotEqualTo(startSeen);
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void keyedRepliesAreShownRaw() {
    start(NUNCHUK)
        .i2c("A4 F0 AA")
        .i2c("A4 40 01 02 03 04 05 06")
        .i2c("A4 46 07 08 09 0A 0B 0C")
        .i2c("A4 4C 0D 0E 0F 10");
    Decoded capture = polls(3, "12 34 56 78 9A BC").unnamed();
    assertThat(capture.port().device()).isEqualTo("wii-nunchuk");
    assertThat(capture.frames()).hasSize(3).allMatch(Frame::blank);
    assertThat(capture.frames().get(0).notes()).containsExactly("keyed, so raw: 12 34 56 78 9A BC");
    assertThat(kinds(capture)).containsExactly("unread");
  }

  @Test
  void calibrationAndOtherChipsAreNoInput() {
    start(NUNCHUK).i2c("A4 20").i2c("A5 " + NUNCHUK_IDLE).i2c("78 00 AF");
    Decoded capture = polls(1, NUNCHUK_IDLE).unnamed();
    assertThat(capture.frames()).hasSize(1);
    assertThat(meanings(capture))
        .contains(
            "read the ID: Nunchuk", "read the calibration", "another I2C device, at address 3C");
  }

  @ParameterizedTest
  @CsvSource({
    "A4, 0, no-response",
    "A4 FE 01, 2, no-response",
    "A5 FF FF FF FF FF FF, 6, bad-packet",
    "A5 00 00 00 00 00 00, 6, bad-packet",
    "A5 5F DF 8F 00 FE FF, 6, fixed-bit"
  })
  void aWrongTransferIsFound(String bytes, int acknowledged, String fault) {
    start(CLASSIC);
    polls(3, "5F DF 8F 00 FF FF").i2c("A4 00").i2c(bytes, acknowledged, true);
    assertThat(polls(3, "5F DF 8F 00 FF FF").unnamed().faults()).containsExactly(fault + "@3");
  }

  @Test
  void aWrongIdIsFound() {
    start("00 00 20 A4 00 00");
    assertThat(kinds(polls(3, NUNCHUK_IDLE).unnamed())).containsExactly("bad-packet");
  }

  @ParameterizedTest
  @CsvSource({"00, false", "0D, false", "0D, true"})
  void aSensorWithTheSameAddressIsNoController(String register, boolean stop) {
    bus.times(20, port -> port.i2c("A4 " + register, 2, stop).i2c("A5 12 34 56 78 9A BC"));
    assertThat(bus.unnamed().port().verdict()).isEqualTo(Identity.Verdict.NONE);
  }

  @Test
  void aCaptureMayStartAndEndInsideATransfer() {
    long start = bus.wires.now;
    long last = polls(4, NUNCHUK_IDLE).wires.now;
    Recording whole = polls(1, NUNCHUK_IDLE).unnamed().survey().recording();
    for (long offset = US; offset < 520 * US; offset += 13 * US) {
      Decoded capture = PacketWires.cut(whole, start + offset, last + offset);
      assertThat(capture.frames()).as("%d ps in", offset).hasSizeBetween(3, 4);
      assertThat(capture.findings()).as("%d ps in", offset).isEmpty();
    }
  }
}
