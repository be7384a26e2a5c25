package fcpad.cli.print;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import org.junit.jupiter.api.Test;

class IdentityPrinterTest {
  private static final String PAD = "../examples/nes-pad.vcd";
  private static final String STICK = "../examples/atari-joystick.vcd";

  @Test
  void theAnswerAndTheWiringLeadAndUnlikelyDevicesShareALine() {
    assertThat(CommandRun.of("identify", PAD).lines())
        .satisfiesExactly(
            answer -> assertThat(answer).startsWith("port 1: most likely nes-pad"),
            wiring -> assertThat(wiring).endsWith("latch=latch,clock=clock,data=data"),
            why -> assertThat(why).contains("8 clocks"),
            rest -> assertThat(rest).contains("unlikely", "snes-pad", "four-score", "--verbose"));
    assertThat(CommandRun.of("decode", PAD).err()).endsWith("; nes-pad\n").hasLineCount(1);
  }

  @Test
  void verboseSaysWhatWouldSettleEach() {
    assertThat(CommandRun.of("identify", "--verbose", PAD).out())
        .containsSubsequence("unlikely: snes-pad", "only 8 of its 16 bits", "capture 16 clocks");
  }

  @Test
  void aLikelyRivalIsNamedByEveryCommand() {
    assertThat(CommandRun.of("identify", STICK).lines().get(0))
        .contains("perhaps atari-joystick", "sms-pad");
    assertThat(CommandRun.of("decode", STICK).err()).contains("could also be", "sms-pad");
  }
}
