package fcpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Scripts and jsonl as release 0.1 wrote and read them, and model files of version 1. Users keep
 * such files, so these texts never change: a new format gets new tests beside them.
 */
class StoredFilesTest {
  private static final String SCRIPT =
      """
      # every command of the language
      wait 1 frame
      press A+Start | B
      reads 2
      hold dial=$10..0x20 | nothing for 2 frames
      lag 2
      reads 1
      clocks 8
      hold up
      """;

  private static final String JSONL =
      """
      {"frame":0,"time":0.5,"port":1,"device":"pachinko","complete":true,"pressed":["A"],"values":{"dial":37},"wire":{"data":"LHHHHHHHLLHLLHLH"},"notes":[]}
      {"frame":1,"time":0.52,"port":1,"device":"pachinko","complete":true,"pressed":[],"values":{"dial":4},"wire":{"data":"HHHHHHHHLLLLLHLL"},"notes":["dial is in the rest dead zone"]}
      {"frame":2,"time":0.54,"port":1,"device":"pachinko","complete":false,"pressed":["Up"],"values":{},"wire":{"data":"HHHHLHHH"},"notes":["the host read 8 of 16 bits"]}
      """;

  private static final String SHIFT_MODEL =
      """
      # every statement of a shift register
      fcpad model 1
      id stored
      name Stored pad #1  # and a comment
      connector DA-15
      pin latch pin 12
      host famicom
      rate 6 MHz
      buttons A L
      buttons Lid
      sensors Lid
      value dial 0..$0C rest 4
      value x -4..3 motion
      value y -3..3

      variant official
      rows 1 2
      d1 row 1: A L=H =L dial[3..0] then =L
      d1 row 2: (A) Lid ? x[0..2]=L H then =L
      d2: HL y[sign] y[1] y[0] HH then =L H

      variant clone
      port 1
      rows 2 1
      d1: A L Lid dial[3..0] x[2..0] then ?
      d2: y[sign] y[1..0]
      """;

  private static final String SELECT_MODEL =
      """
      fcpad model 1
      id stored
      buttons A B C
      value knob 0..3
      selects clr sel
      lines d0 d1 d2
      phase H- unread: LLL
      phase LH: A B H
      phase LL: C=H ? L
      phase LH count 1: knob[1..0] H
      counter sel rise reset H- wrap 5 timeout 2ms
      scan LH HH LH LL LH LL
      opening H-
      timing phase 8us shortest 1us answer 0.3us slowest 5us read 4us
      """;

  @TempDir Path folder;

  private CommandRun play(String model, String script) throws IOException {
    Path file = Files.writeString(folder.resolve("stored.model"), model);
    Path capture = CommandRun.synth(folder.resolve("out.vcd"), "stored", script, "--model", file);
    return CommandRun.of(
        "decode", capture, "--model", file, "--device", "stored", "--format", "jsonl");
  }

  @Test
  void aShiftRegistersModelMeansWhatItDid() throws IOException {
    assertThat(Json.of(play(SHIFT_MODEL, "hold A x=-3 y=-2\nhold L Lid dial=9 y=1")))
        .extracting(
            frame -> frame.get("pressed") + " " + frame.get("values") + " " + frame.get("wire"))
        .containsExactly(
            "[A] {dial=4, x=-3, y=-2} {d1=LLLLHLLLHHLHLH, d2=HLLHLHHHLLHLHH}",
            "[L, Lid] {dial=9, x=0, y=1} {d1=HHLHLLHHLHHHHH, d2=HLHLHHHHLHLHHH}");
    assertThat(CommandRun.of("devices", "stored", "--model", folder.resolve("stored.model")).out())
        .contains("stored: Stored pad #1\n", "DA-15", "pin 12", "6 MHz", "dial, 0 to 12");
  }

  @Test
  void aSelectLineModelMeansWhatItDid() throws IOException {
    assertThat(Json.of(play(SELECT_MODEL, "hold A knob=2\nhold B C knob=1")))
        .extracting(frame -> frame.get("pressed") + " " + frame.get("values"))
        .containsExactly("[A] {knob=2}", "[B, C] {knob=1}");
    assertThat(
            CommandRun.of(
                    "devices",
                    "stored",
                    "--model",
                    folder.resolve("stored.model"),
                    "--format",
                    "model")
                .out())
        .endsWith(SELECT_MODEL.substring(SELECT_MODEL.indexOf("selects")).replace("2ms", "2000us"));
  }

  @Test
  void aScriptPlaysAsItDid() {
    Path capture = CommandRun.synth(folder.resolve("out.vcd"), "pachinko,nes-pad", SCRIPT);
    CommandRun decode = CommandRun.of("decode", capture, "--format", "jsonl");
    assertThat(Json.of(decode))
        .filteredOn(frame -> frame.get("port").equals(1))
        .extracting(frame -> frame.get("pressed") + " " + frame.get("values"))
        .containsExactly(
            "[] {dial=4}",
            "[A, Start] {dial=4}",
            "[] {dial=16}",
            "[] {dial=16}",
            "[] {dial=32}",
            "[] {dial=32}",
            "[Up] {}");
    assertThat(Json.field(decode, "pressed").get(3)).isEqualTo(List.of("B"));
  }

  @Test
  void jsonlPlaysAndIsWrittenAsItWas() {
    Path capture = folder.resolve("out.vcd");
    assertThat(CommandRun.withInput(JSONL, "synth", "-", "-o", capture).status()).isZero();
    assertThat(CommandRun.of("decode", capture, "--format", "jsonl").out()).isEqualTo(JSONL);
    assertThat(CommandRun.withInput(JSONL, "diff", capture, "--expect", "-").status()).isZero();
  }
}
