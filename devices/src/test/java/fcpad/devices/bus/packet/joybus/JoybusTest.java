package fcpad.devices.bus.packet.joybus;

import static fcpad.devices.bench.PacketWires.kinds;
import static fcpad.devices.bench.PacketWires.meanings;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Frame;
import fcpad.devices.Hints;
import fcpad.devices.Timing;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.PacketWires;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JoybusTest {
  private static final String IDLE = "00 00 00 00";

  private final PacketWires bus = new PacketWires();

  private PacketWires polls(int count) {
    return bus.times(count, wire -> wire.joybus("01", IDLE));
  }

  @ParameterizedTest
  @CsvSource({
    "80 00 00 00, A x=0 y=0",
    "70 00 50 B0, B+Z+Start x=80 y=-80",
    "0A 00 D8 D4, Up+Left x=-40 y=-44",
    "05 30 00 00, Down+Right+L+R x=0 y=0",
    "00 09 80 7F, CUp+CRight x=-128 y=127",
    "00 06 00 00, CDown+CLeft x=0 y=0"
  })
  void anN64PadIsRead(String reply, String inputs) {
    Decoded capture = bus.joybus("01", reply).unnamed();
    assertThat(capture.inputs()).containsExactly(inputs);
    assertThat(capture.port().device()).isEqualTo("n64-pad");
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void theMouseIsKnownByItsIdAndItsYIsTurnedOver() {
    Decoded capture = bus.joybus("00", "02 00 00").joybus("01", "80 00 05 03").unnamed();
    assertThat(capture.candidates()).containsExactly("n64-mouse");
    assertThat(capture.inputs()).containsExactly("Left dx=5 dy=-3");
  }

  @ParameterizedTest
  @CsvSource({
    "40 03 00, 11 A1 10 20 30 40 50 60, A+Start+Left+R x=16 y=32 cx=48 cy=64 l=80 r=96",
    "40 00 00, 0E D8 80 80 30 40 5C 00, B+X+Y+Z+Up+L x=128 y=128 cx=48 cy=64 l=80 r=192",
    "40 01 00, 00 86 80 80 34 50 60 00, Down+Right x=128 y=128 cx=48 cy=64 l=80 r=96",
    "40 02 00, 00 80 80 80 34 56 00 00, x=128 y=128 cx=48 cy=64 l=80 r=96",
    "40 04 00, 00 80 80 80 30 40 00 00, x=128 y=128 cx=48 cy=64",
    "43 03 00, 00 80 80 80 30 40 50 60 00 00, x=128 y=128 cx=48 cy=64 l=80 r=96"
  })
  void aGameCubePadIsReadInTheModeAskedFor(String command, String reply, String inputs) {
    bus.hostBit = 5 * US;
    assertThat(bus.joybus(command, reply).unnamed().inputs()).containsExactly(inputs);
  }

  @Test
  void anOriginIsNoInputAndRumbleIsNoted() {
    Decoded capture =
        bus.joybus("00", "")
            .joybus("00", "09 00 03")
            .joybus("41", "01 80 80 80 80 80 00 00 00 00")
            .joybus("40 03 01", "00 80 80 80 80 80 00 00")
            .unnamed();
    assertThat(meanings(capture))
        .containsExactly(
            "identify: no reply", "identify: GameCube pad", "read origin", "poll in mode 3");
    assertThat(capture.frames())
        .singleElement()
        .extracting(Frame::notes)
        .isEqualTo(List.of("rumble on"));
    assertThat(capture.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0x0020, 0x0035", "0x8000, 0x8001", "0xC000, 0xC01B"})
  void anAddressCarriesItsCrc(int address, int sent) {
    assertThat(PakChecksums.checked(address)).isEqualTo(sent);
  }

  @ParameterizedTest
  @CsvSource({
    "80 01, 80, B8, pak write at 8000: CRC right,",
    "C0 1B, 01, EB, 'pak write at C000, rumble on: CRC right',",
    "80 01, FE, 1E, pak write at 8000: no pak (the CRC is inverted),",
    "80 01, FE, E0, pak write at 8000: bad CRC, checksum",
    "80 00, 00, FF, pak write at 8000: bad address CRC, checksum"
  })
  void aPakWriteIsChecked(String address, String fill, String crc, String meaning, String fault) {
    Decoded capture = polls(2).joybus("03 " + address + (" " + fill).repeat(32), crc).unnamed();
    assertThat(meanings(capture)).endsWith(meaning);
    assertThat(kinds(capture)).isEqualTo(fault == null ? List.of() : List.of(fault));
  }

  @ParameterizedTest
  @CsvSource({
    // The host's bit, the pad's, its stop bit, the reply's delay and the rise, in ns.
    "5500, 4440, 2220, 750, 0,",
    "4000, 4000, 1000, 60000, 300,",
    "4000, 4000, 2000, 4000, 750, slow-rise",
    "4000, 7000, 2000, 4000, 0, bit-timing",
    "4000, 2600, 1300, 4000, 0, bit-timing",
    "6500, 4000, 2000, 4000, 0, bit-timing",
    "4000, 4000, 5000, 4000, 0, bit-timing",
    "4000, 4000, 0, 4000, 0, bad-packet",
    "4000, 4000, 2000, 150000, 0, no-response"
  })
  void timingIsJudgedAndTheButtonsStillRead(
      long host, long pad, long stop, long delay, long lag, String fault) {
    bus.hostBit = host * NS;
    bus.padBit = pad * NS;
    bus.padStop = stop * NS;
    bus.replyDelay = delay * NS;
    bus.lag = lag * NS;
    Decoded capture = bus.times(5, wire -> wire.joybus("01", "90 00 01 FF")).unnamed();
    assertThat(capture.inputs()).hasSize(5).containsOnly("A+Start x=1 y=-1");
    assertThat(kinds(capture)).isEqualTo(fault == null ? List.of() : List.of(fault));
  }

  @ParameterizedTest
  @CsvSource({
    "01, 00 00 00, bad-packet",
    "01, 00 00 00 00 00, bad-packet",
    "01, 00 40 00 00, fixed-bit",
    "00, 50 00 02, bad-packet",
    "01, '', no-response"
  })
  void aWrongReplyIsFoundAtItsFrame(String command, String reply, String fault) {
    polls(3).joybus(command, reply).next();
    assertThat(polls(3).unnamed().faults()).containsExactly(fault + "@3");
  }

  @Test
  void anUnpluggedPadIsAnEmptySpanAndNoFault() {
    polls(20).times(40, wire -> wire.joybus("01", ""));
    Decoded capture = polls(20).unnamed();
    assertThat(capture.findings()).isEmpty();
    assertThat(capture.port().spans())
        .extracting(span -> span.state().id())
        .containsExactly("device", "empty", "device");
  }

  @Test
  void aCaptureMayStartAndEndInsideAPacket() {
    long start = bus.wires.now;
    long last = polls(4).wires.now;
    Recording whole = polls(1).unnamed().survey().recording();
    for (long offset = 2 * US; offset < 160 * US; offset += 3 * US) {
      Decoded capture = PacketWires.cut(whole, start + offset, last + offset);
      assertThat(capture.frames()).as("%d ps in", offset).hasSize(3);
      assertThat(capture.findings()).as("%d ps in", offset).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1_000_000, 2_000_000})
  void tooLowARateIsSaidAndThePadIsNotBlamed(long rate) {
    bus.wires.rate = rate;
    Decoded capture = polls(30).unnamed();
    assertThat(capture.findings()).noneMatch(finding -> finding.kind().error());
    assertThat(capture.findings().get(0).message()).contains("4 MHz");
  }

  @Test
  void twoWiresAreTwoPorts() {
    bus.times(3, wire -> wire.joybus("01", "80 00 00 00")).wires.rename("data", "first");
    bus.times(3, wire -> wire.joybus("01", "40 00 00 00"));
    assertThat(bus.unnamed().frames())
        .extracting(frame -> frame.port() + frame.inputs().pressed().get(0))
        .containsExactly("1A", "1A", "1A", "2B", "2B", "2B");
    assertThat(
            bus.wires
                .named()
                .with(new Hints(null, Map.of("data", "data"), null, List.of()))
                .frames())
        .extracting(frame -> frame.port() + frame.inputs().pressed().get(0))
        .containsExactly("2A", "2A", "2A", "1B", "1B", "1B");
  }

  @Test
  void thePulsesAreTimed() {
    bus.wires.rate = 1_000_000_000;
    assertThat(Timing.of(polls(3).unnamed().survey()).get(0).times())
        .extracting(time -> time.name() + " " + Time.format(time.median()))
        .contains(
            "host bit period 4.1 us",
            "pad low for 0 3 us",
            "pad stop bit 2 us",
            "reply delay 4 us");
  }
}
