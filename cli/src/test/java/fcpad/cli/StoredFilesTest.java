package fcpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Scripts and jsonl as release 0.1 wrote and read them. Users keep such files, so these texts never
 * change: a new format gets new tests beside them.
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

  @TempDir Path folder;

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
