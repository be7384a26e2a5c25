package fcpad.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.plot.Plot;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static final String PROSE =
      "lines are latch=tb.dut.latch,clock=tb.dut.clock on port 1 of 2";

  @Test
  void proseIsWrappedBetweenWordsAndOnlyOnATerminal() {
    Map<String, String> narrow = Map.of("COLUMNS", "20");
    assertThat(new Terminal(true, UTF_8, narrow).wrap("note: ", PROSE))
        .containsExactly(
            "note: lines are",
            "      latch=tb.dut.latch,clock=tb.dut.clock",
            "      on port 1 of 2");
    assertThat(new Terminal(false, UTF_8, narrow).wrap("note: ", PROSE))
        .containsExactly("note: " + PROSE);
  }

  @Test
  void aTerminalHasItsOwnEncodingAndAFileHasUtf8() {
    Charset dos = Charset.forName("IBM437");
    assertThat(new Terminal(true, dos, Map.of()).canShow(Plot.BOX_CHARACTERS)).isFalse();
    assertThat(new Terminal(false, dos, Map.of()).canShow(Plot.BOX_CHARACTERS)).isTrue();
  }

  @Test
  void windowsHasColourOnlyInATerminalThatSaysSo() {
    assertThat(new Terminal(true, UTF_8, Map.of("OS", "Windows_NT")).hasColour()).isFalse();
    assertThat(new Terminal(true, UTF_8, Map.of("OS", "Windows_NT", "WT_SESSION", "1")).hasColour())
        .isTrue();
  }
}
