package fcpad.formats.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.formats.Needs;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recording;
import fcpad.formats.Texts;
import fcpad.formats.store.EdgeStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FstReaderTest {
  @TempDir Path folder;

  private Path dump(String... options) throws Exception {
    Path vcd = folder.resolve("a.vcd");
    Files.writeString(
        vcd,
        """
        $timescale 1ns $end
        $scope module t $end
        $var wire 1 ! A $end
        $upscope $end
        $enddefinitions $end
        #0
        1!
        #7
        0!
        #9
        1!
        """);
    Path fst = folder.resolve("-a dump.fst");
    List<String> command = new ArrayList<>(List.of(Needs.program("vcd2fst")));
    command.addAll(List.of(options));
    command.addAll(List.of(vcd.toString(), fst.toString()));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    return fst;
  }

  @Test
  void readsAFileOrAStreamPlainOrPackedWhole() throws Exception {
    assertThat(Texts.waves(Texts.read(dump()))).isEqualTo("A H 7 9");
    Recording packed = Texts.read(Files.readAllBytes(dump("--compress")));

    assertThat(Texts.waves(packed)).isEqualTo("A H 7 9");
    assertThat(packed.header().format()).isEqualTo("fst");
  }

  @Test
  void anUnfinishedDumpIsRefused() throws Exception {
    byte[] whole = Files.readAllBytes(dump());
    assertThat(Texts.refusal(Arrays.copyOf(whole, 340))).contains("damaged or unfinished");
  }

  @Test
  void saysHowToInstallTheConverter() {
    String absent = folder.resolve("fst2vcd").toString();
    assertThatThrownBy(() -> FstReader.read(absent, folder, ReadOptions.NONE, new EdgeStore(0)))
        .hasMessageContaining("apt install gtkwave");
  }
}
