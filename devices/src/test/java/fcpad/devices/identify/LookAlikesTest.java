package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Catalog;
import fcpad.devices.Identity;
import fcpad.devices.Sheet;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a capture can and cannot tell. Devices that are the same on the wire must both be listed.
 */
class LookAlikesTest {
  private static final String DE9 = "pin1 pin2 pin3 pin4 pin6 pin9";

  private static void ambiguous(Decoded capture, String lead, String... others) {
    assertThat(capture.port().verdict()).isEqualTo(Identity.Verdict.AMBIGUOUS);
    assertThat(capture.candidates()).startsWith(lead).containsAll(List.of(others));
    assertThat(capture.port().advice()).isNotEmpty();
  }

  private static void unique(Decoded capture, String device) {
    assertThat(capture.candidates()).containsExactly(device);
    assertThat(capture.port().verdict()).isEqualTo(Identity.Verdict.UNIQUE);
  }

  @Test
  void anIdleOfficialPadIsNotAnEmptyPort() {
    Decoded capture = new Wires().frames(5, "HHHHHHHH L").unnamed();
    assertThat(capture.candidates()).startsWith("nes-pad");
    assertThat(capture.said()).doesNotContain("empty port");
  }

  @Test
  void anIdleCloneIsAnEmptyPort() {
    Decoded capture = new Wires().frames(5, "HHHHHHHH H").unnamed();
    ambiguous(capture, "nes-pad");
    assertThat(capture.said()).contains("empty port", "stuck line", "untouched clone pad");
  }

  @Test
  void eightClocksThenHighCouldBeALongerDevice() {
    ambiguous(
        new Wires().frames("LHHHHHHH H", "HHHHLHHH H").unnamed(),
        "nes-pad",
        "snes-pad",
        "virtual-boy",
        "four-score");
  }

  @Test
  void aVaryingNinthBitIsNoPlainPad() {
    Decoded capture = new Wires().frames(6, "LHHHHHHH H").frames(4, "HHHHLHHH L").unnamed();
    ambiguous(capture, "snes-pad", "virtual-boy", "four-score");
    assertThat(capture.candidates()).doesNotContain("nes-pad");
  }

  @Test
  void nothingProvesPadTwoButStartRulesItOut() {
    ambiguous(new Wires().frames(40, "LHHHHHHH L").unnamed(), "nes-pad", "famicom-pad2");
    assertThat(new Wires().frames(40, "LHHHHHHH L").frames("HHHLHHHH L").unnamed().candidates())
        .startsWith("nes-pad")
        .doesNotContain("famicom-pad2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LHHHHHHH L", "LHHHHHHHLLLLLLLL L"})
  void pachinkoIsAPadAtEightClocksOrDialZero(String reply) {
    ambiguous(new Wires().frames(4, reply).unnamed(), "nes-pad", "pachinko");
  }

  @Test
  void pachinkoIsASnesPadHoldingAUntilTheDialMoves() {
    ambiguous(new Wires().frames(4, "HHHHHHHHLLHLHHHH L").unnamed(), "pachinko", "snes-pad");
    ambiguous(Wires.snes().frames(4, "HHHHHHHHLHHHHHHH L").unnamed(), "snes-pad", "pachinko");
    Decoded turned =
        new Wires()
            .frames("HHHHHHHHLLHLHHHH L", "HHHHHHHHLLHHLLLL L", "HHHHHHHHLLHHLLHL L")
            .unnamed();
    assertThat(turned.candidates())
        .startsWith("pachinko")
        .doesNotContain("snes-pad", "virtual-boy");
  }

  @Test
  void bitFourteenTellsASnesPadFromAVirtualBoy() {
    assertThat(new Wires().frames(3, "HLHHHHHHHHHHHHHH L").unnamed().candidates())
        .startsWith("snes-pad")
        .doesNotContain("virtual-boy");
    assertThat(new Wires().frames(3, "HLHHHHHHHHHHHHLH L").unnamed().candidates())
        .startsWith("virtual-boy")
        .doesNotContain("snes-pad");
  }

  @Test
  void fourScoreAndHoriNeedTheLinesName() {
    String reply = "HLHHHHHHHHHHHHHHHHHLHHHH L";
    ambiguous(new Wires().frames(3, reply).unnamed(), "four-score", "hori-4p");
    unique(new Wires().frames(3, reply).rename("data", "4016 D0").named(), "four-score");
    Decoded hori =
        new Wires().frames(3, reply).rename("data", "data2").rename("clock", "clock2").named();
    unique(hori, "hori-4p");
    assertThat(hori.inputs()).containsOnly("P2.B");
  }

  @Test
  void aFourScoreNeedsItsSignatureRead() {
    ambiguous(
        new Wires().frames(3, "LHHHHHHHHHHHHHHH H").unnamed(), "snes-pad", "nes-pad", "four-score");
    assertThat(new Wires().frames(3, "LHHHHHHHHHHHHHHHHHHL H").unnamed().candidates())
        .containsExactly("four-score", "hori-4p");
  }

  @Test
  void aSimpleAdapterIsTwoPlainPads() {
    Decoded capture =
        new Wires().poll("LHHHHHHH L").read("clock2", "data2", "HLHHHHHH H").nextFrame().unnamed();
    assertThat(capture.survey().identities())
        .extracting(Identity::device)
        .containsExactly("nes-pad", "nes-pad");
    assertThat(capture.inputs()).containsExactly("A", "B");
  }

  private static Decoded rows(String first, String second, String third) {
    Wires wires = new Wires();
    for (int scan = 0; scan < 4; scan++) {
      wires.row("LH", first).row("HL", second).row("HH", third).nextFrame();
    }
    return wires.unnamed();
  }

  @Test
  void mahjongNeedsAReplyThatDependsOnTheRow() {
    ambiguous(rows("HHHHHHHH L", "HHHHHHHH L", "HHHHHHHH L"), "mahjong", "nes-pad");
    unique(rows("HHHHHHHH L", "HLHHHHHH L", "HHHHHHHH L"), "mahjong");
    assertThat(rows("LHHHHHHH L", "LHHHHHHH L", "LHHHHHHH L").candidates())
        .startsWith("nes-pad")
        .doesNotContain("mahjong");
  }

  @Test
  void mahjongRowsThatCouldBeSwappedAreSaidToBe() {
    assertThat(rows("HHHHHHHH L", "HHHHHHHL L", "HHHHHHHH L").said())
        .contains("out1 and out2 are a guess", "a press of G or H");
    assertThat(rows("HHHHHHHH L", "LHHHHHHL L", "HHHHHHHH L").said()).doesNotContain("guess");
  }

  @Test
  void zapperVausAndPowerPadDifferInWhatFollowsTheClock() {
    Wires gun =
        new Wires()
            .frames(20, "HHHHHHHH H")
            .drop("data")
            .rest("d3", false)
            .rest("d4", true)
            .pulse("d4", 50 * MS, 100 * MS)
            .pulse("d3", 170 * MS, 1400 * US);
    unique(gun.unnamed(), "zapper");
    unique(
        new Wires().vaus("HLHLLLLL L", "LHHLLLHL H", "HHHHLLHL L").rest("fire", true).unnamed(),
        "arkanoid");
    Decoded mat =
        new Wires()
            .strobe()
            .read("clock", "d4", "HHHHLLLL L", "d3", "HHLHHHHH L")
            .nextFrame()
            .unnamed();
    unique(mat, "power-pad");
    assertThat(mat.roles()).containsEntry("d3", "d3").containsEntry("d4", "d4");
  }

  @Test
  void aVausIgnoresTheStrobeAndAPadDoesNot() {
    unique(new Wires().vaus("HLHHLLHH L", "HLHHLLHH L", "HLHHLHLL L").unnamed(), "arkanoid");
    assertThat(new Wires().frames(3, "HLHHLHHH L").unnamed().candidates())
        .startsWith("nes-pad")
        .doesNotContain("arkanoid");
  }

  @Test
  void matSidesAndVausUnitsHaveOneIdEach() {
    assertThat(Catalog.sheets())
        .extracting(Sheet::id)
        .filteredOn(id -> id.matches("power-pad.*|arkanoid.*"))
        .containsExactly("power-pad", "arkanoid");
  }

  @Test
  void aStickIsAMasterSystemPadUntilButtonTwo() {
    Wires wires = new Wires().phase("", DE9, "HHHHHH", 50 * MS).phase("", DE9, "LHHHLH", 50 * MS);
    ambiguous(wires.named(), "atari-joystick", "sms-pad");
    unique(wires.phase("", DE9, "HHHHHL", 50 * MS).named(), "sms-pad");
  }

  @Test
  void aGenesisPadShowsOnlyWhenThMoves() {
    ambiguous(
        new Wires().scan(50 * MS, "H HHHHHH", "H LHHHHL").named(),
        "sms-pad",
        "genesis-3",
        "genesis-6");
    ambiguous(
        new Wires()
            .scan(5 * US, "H HHHHHH", "L HHHHHH", "H HHHHHH")
            .scan(20 * MS, "H HHHHHL")
            .named(),
        "sms-pad",
        "genesis-3",
        "genesis-6");
    assertThat(new Wires().scan(5 * US, "H HHHHHH", "L HHLLHH", "H HHHHHH").named().candidates())
        .containsExactly("genesis-3", "genesis-6");
  }

  @Test
  void sixButtonsShowOnlyInAThirdQuickPulse() {
    String high = "H HHHHHH";
    String low = "L HHLLHH";
    ambiguous(
        new Wires().scan(5 * US, high, low, high, low, high).named(), "genesis-3", "genesis-6");
    ambiguous(
        new Wires().scan(5 * US, high, low, high, low, high, low, high, low, high).named(),
        "genesis-3",
        "genesis-6");
    unique(
        new Wires()
            .scan(5 * US, high, low, high, low, high, "L LLLLHH", high, "L HHHHHH", high)
            .named(),
        "genesis-6");
  }
}
