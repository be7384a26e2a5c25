package fcpad.cli.print;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import fcpad.devices.Catalog;
import fcpad.devices.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MarginVerdictTest {
  private static final Path EXAMPLES = Path.of("../examples");

  @TempDir Path folder;

  static Stream<Arguments> timingFaults() {
    return Catalog.sheets().stream()
        .flatMap(
            sheet ->
                Stream.of(Kind.LATE_DATA, Kind.BIT_TIMING)
                    .filter(Catalog.faults(sheet.id())::contains)
                    .map(kind -> Arguments.of(sheet.id(), kind.id())));
  }

  @ParameterizedTest
  @MethodSource("timingFaults")
  void whatDiffCallsLateIsNotEnough(String id, String kind) throws IOException {
    String script = Files.readString(EXAMPLES.resolve(id + ".txt"));
    Path capture = CommandRun.synth(folder.resolve("late.vcd"), id, script, "--fault", kind + "@1");
    assertThat(CommandRun.of("diff", capture).out()).contains("error: " + kind);
    CommandRun timing = CommandRun.of("timing", capture);
    assertThat(timing.out()).contains("verdict: NOT ENOUGH", kind);
    assertThat(timing.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "nes-pad, enough",
    "genesis-6, enough",
    "cd32-pad, enough",
    "psx-digital, enough",
    "n64-pad, enough",
    "dreamcast-pad, enough",
    "wii-nunchuk, enough",
    "atari-joystick, no-deadline",
    "faulty/pachinko, cannot-tell"
  })
  void everyBusHasAVerdict(String example, String verdict) {
    assertThat(
            CommandRun.of("timing", "--format", "jsonl", EXAMPLES.resolve(example + ".vcd")).out())
        .contains("\"verdict\":\"" + verdict + "\"");
  }

  /** The host reads 20 us after each rising clock; a SNES reads after 6 us. */
  @ParameterizedTest
  @CsvSource({
    "1, ENOUGH, fast enough",
    "10, ENOUGH, TOO SLOW",
    "17, THIN, TOO SLOW",
    "19, CANNOT TELL, sample rate"
  })
  void aSlowHostIsToldApartFromTheConsole(int delay, String verdict, String words) {
    String levels = "1011110111111111";
    StringBuilder table = new StringBuilder("latch,clock,data\n");
    for (int poll = 0; poll < 5; poll++) {
      table.append("0,1,0\n".repeat(2000)).append("1,1,0\n").append("1,1,1\n".repeat(20));
      table.append("0,1,1\n".repeat(20));
      for (int bit = 0; bit < levels.length(); bit++) {
        char now = levels.charAt(bit);
        char next = bit + 1 < levels.length() ? levels.charAt(bit + 1) : '0';
        table.append(("0,0," + now + "\n").repeat(20)).append(("0,1," + now + "\n").repeat(delay));
        table.append(("0,1," + next + "\n").repeat(20 - delay));
      }
    }
    table.append("0,1,0\n".repeat(2000));
    assertThat(CommandRun.withInput(table.toString(), "timing", "--rate", "1MHz", "-").out())
        .contains("snes-pad", "verdict: " + verdict, words);
  }

  @Test
  void aPadThatSendsNoEdgeShowsNoMargin() {
    Path idle = CommandRun.synth(folder.resolve("idle.vcd"), "nes-pad", "wait 9", "--clone");
    assertThat(CommandRun.of("timing", idle).out()).contains("verdict: CANNOT TELL");
  }
}
