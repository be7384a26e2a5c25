package fcpad.devices.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.devices.BadRequest;
import fcpad.devices.Synth;
import fcpad.devices.bench.Decoded;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts, jsonl and TAS files, as people type and save them. */
class MovieTest {
  private static List<String> played(String device, String text) {
    return Decoded.synth(text, Synth.Options.of(device)).as(device).inputs();
  }

  @Test
  void aScriptIsTypedFreely() {
    assertThat(
            played(
                "nes-pad",
                "\ufeff# jump\r\n\r\n  HOLD a+right FOR 2 frames # run\rpress start\nwait 1"))
        .containsExactly("A+Right", "A+Right", "Start", "nothing");
  }

  @Test
  void aDialTurnsEvenlyAndStaysWhereItIsLeft() {
    assertThat(played("pachinko", "hold dial = $10..0x30 for 3\nhold A"))
        .containsExactly("dial=16", "dial=32", "dial=48", "A dial=48");
  }

  @Test
  void aMouseStopsUnlessItIsMoved() {
    assertThat(played("snes-mouse", "hold dx=-5 dy=3 sensitivity=1\nhold Left"))
        .containsExactly("dx=-5 dy=3 sensitivity=1", "Left dx=0 dy=0 sensitivity=1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          nes-pad;  wait 1/jump A;                      line 2: expected hold, press, wait
          nes-pad;  wait 1//hold Z;                     line 3: nes-pad has no button 'Z'
          nes-pad;  hold A for ever;                    line 1: 'ever' is not a whole number
          nes-pad;  hold A for -1;                      line 1: expected one number from 0
          nes-pad;  hold A | B | Up;                    line 1: there are only two ports
          nes-pad;  hold dial=3;                        line 1: nes-pad has no value 'dial'
          nes-pad;  "# nothing";                        no frames
          pachinko; hold dial=128;                      line 1: dial goes from 0 to 127, not 128
          nes-pad;  "{""pressed"":[]}/{""pressed"":[";  line 2: not a frame
          nes-pad;  "{""kind"":""glitch""}";            line 1: no
          nes-pad;  version 3/|0|R..A|........||;       line 2: pad 1 should be 8 characters
          nes-pad;  "[{""pressed"":[]}]";               line 1: this is a JSON array
          nes-pad;  hold \ufffd;                        save the file as UTF-8
          nes-pad;  version 3/binary 1;                 line 2: the input log is binary
          snes-pad; version 3/|0|R......A|........||;   the movie has a nes-pad on port 1
          """)
  void aMistakeIsPlacedAndExplained(String device, String lines, String message) {
    assertThatThrownBy(() -> played(device, lines.replace('/', '\n')))
        .isInstanceOf(BadRequest.class)
        .hasMessageContaining(message);
  }

  @Test
  void anR08CutInsideARecordIsRefused() {
    assertThatThrownBy(() -> Decoded.movie("run.r08", "\1\0\1")).hasMessageContaining("byte 3");
  }
}
