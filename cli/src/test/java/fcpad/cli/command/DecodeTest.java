package fcpad.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import fcpad.cli.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecodeTest {
  private static final String PLAY = "wait 2\nhold A for 3\nhold B Left for 2";

  @TempDir Path folder;

  private Path pad(String name, Object... options) {
    return CommandRun.synth(folder.resolve(name), "nes-pad", PLAY, options);
  }

  /** A Pachinko poll with A held and the dial at $25, as a logic analyzer would export it. */
  private static String pachinko() {
    StringBuilder csv =
        new StringBuilder("Time [us],Channel 0,Channel 1,Channel 2\n0,1,0,0\n11,1,0,1\n15,1,0,0\n");
    String levels = "LHHHHHHHLLHLLHLHL";
    for (int bit = 0; bit < 16; bit++) {
      for (int step = 0; step < 3; step++) {
        int data = levels.charAt(bit + step / 2) == 'H' ? 1 : 0;
        csv.append("%d,%d,%d,0\n".formatted(30 + 15 * bit + step, step == 0 ? 0 : 1, data));
      }
    }
    return csv + "900,1,0,0\n";
  }

  @Test
  void jsonlHasTheDocumentedFields() {
    assertThat(CommandRun.withInput(pachinko(), "decode", "-", "--format", "jsonl").lines())
        .containsExactly(
            """
            {"frame":0,"time":0.000011,"port":1,"device":"pachinko","complete":true,"pressed":["A"],\
            "values":{"dial":37},"wire":{"data":"LHHHHHHHLLHLLHLH"},"notes":[]}\
            """);
  }

  @Test
  void csvHasTheSameFields() {
    assertThat(CommandRun.withInput(pachinko(), "decode", "-", "--format", "csv").lines())
        .containsExactly(
            "frame,time,port,device,complete,pressed,values,wire,notes",
            "0,0.000011,1,pachinko,true,A,dial=37,data=LHHHHHHHLLHLLHLH,");
  }

  @Test
  void whatWasInferredGoesToStderr() {
    assertThat(CommandRun.withInput(pachinko(), "decode", "-").err())
        .hasLineCount(1)
        .contains("pachinko", "latch=Channel 2", "clock=Channel 0", "data=Channel 1");
  }

  @Test
  void changesAndTimesSelectFrames() {
    Path capture = pad("pad.sr");
    assertThat(
            Json.field(CommandRun.of("decode", capture, "--format", "jsonl", "--changes"), "frame"))
        .containsExactly(0, 2, 5);
    // Polls come every 16.6 ms from 10 ms.
    assertThat(
            Json.field(
                CommandRun.of(
                    "decode", capture, "--format", "jsonl", "--from", "40ms", "--to", "0.08"),
                "frame"))
        .containsExactly(2, 3, 4);
    assertThat(CommandRun.of("decode", capture, "--from", "9s").err()).contains("no frames there");
  }

  @Test
  void aTableWithNoTimesIsDecodedByItsOrder() {
    String table = pachinko().replaceAll("(?m)^[^,]*,", "");
    CommandRun decode = CommandRun.withInput(table, "decode", "-", "--format", "jsonl");
    assertThat(decode.out()).contains("\"time\":null", "\"dial\":37");
    assertThat(decode.err()).contains("--rate");
    assertThat(CommandRun.withInput(table, "timing", "-").status()).isEqualTo(2);
  }

  @Test
  void eachOfSeveralFilesIsNamedAndOneBadFileStopsNoOther() {
    Path one = pad("one.vcd");
    Path two = pad("two.csv");
    CommandRun decode =
        CommandRun.of(
            "decode", one, folder.resolve("absent"), two, "--format", "jsonl", "--to", "20ms");
    assertThat(Json.field(decode, "file")).containsExactly(one.toString(), two.toString());
    assertThat(decode.err()).contains("absent: no such file");
    assertThat(decode.status()).isEqualTo(2);
  }

  @Test
  void framesBeforeAFaultInTheFileAreKept() throws IOException {
    List<String> rows = new ArrayList<>(Files.readAllLines(pad("pad.csv")));
    rows.set(rows.size() - 2, "0.2,oops,1,0");
    Path broken = Files.write(folder.resolve("broken.csv"), rows);
    CommandRun decode = CommandRun.of("decode", broken);
    assertThat(decode.status()).isEqualTo(2);
    assertThat(decode.lines()).hasSize(7);
    assertThat(decode.err())
        .hasLineCount(1)
        .contains("broken.csv", "line " + (rows.size() - 1), "oops");
  }

  @Test
  void theGlitchFilterIsCountedAndCanBeTurnedOff() {
    Path capture = pad("pad.vcd", "--fault", "glitch@3");
    assertThat(CommandRun.of("decode", capture).err()).contains("filtered 1 glitch on latch");
    assertThat(CommandRun.of("decode", capture).lines()).hasSize(7);
    assertThat(CommandRun.of("decode", capture, "--glitch", "0").lines()).hasSize(8);
  }

  @Test
  void pollsThatLostPulsesAreNotGuessed() {
    Path capture =
        CommandRun.synth(folder.resolve("slow.sr"), "nes-pad", "hold A for 30", "--rate", "1MHz");
    assertThat(CommandRun.of("decode", capture).lines())
        .hasSize(30)
        .allMatch(line -> line.matches(".*(\\(unread\\).*| A)"));
    assertThat(CommandRun.of("diff", capture).out())
        .contains("undersampled", "4 MHz", "verdict: NOT JUDGED");
  }

  @Test
  void unnamedPinsGetAMapToCorrect() throws IOException {
    String named =
        Files.readString(
            CommandRun.synth(
                folder.resolve("g.csv"), "genesis-3", "wait 3\nhold A Up\nhold Start"));
    String unnamed = named.replaceFirst(".*", "Time [s],D0,D1,D2,D3,D4,D5,D6");
    assertThat(CommandRun.withInput(unnamed, "decode", "-").err())
        .contains("genesis-3", "are a guess", "--map pin1=D1,pin2=D2");
    assertThat(
            CommandRun.withInput(
                    unnamed,
                    "decode",
                    "-",
                    "--changes",
                    "--format",
                    "csv",
                    "--map",
                    "pin1=D1,pin2=2,pin3=3,pin4=4,pin6=5,pin9=6")
                .out())
        .contains(",Up A,", ",Start,");
  }

  @Test
  void fm2MergesReReadsAndFillsLagFrames() {
    Path capture =
        CommandRun.synth(
            folder.resolve("pad.vcd"),
            "nes-pad",
            "reads 2\nhold A Right | Start for 2\nlag 1\nhold Select\nhold Up | B");
    CommandRun export = CommandRun.of("decode", capture, "--format", "fm2");
    assertThat(export.lines())
        .startsWith("version 3")
        .endsWith(
            "|0|R......A|....T...||",
            "|0|R......A|....T...||",
            "|0|R......A|....T...||",
            "|0|.....S..|........||",
            "|0|...U....|......B.||");
    assertThat(export.err()).contains("romFilename", "romChecksum");
  }

  @Test
  void r08HasARecordForEachLatchOrWindow() {
    Path capture =
        CommandRun.synth(
            folder.resolve("pad.vcd"),
            "nes-pad",
            "reads 2\nhold A | Right\nlag 1\nhold Start\nwait 1");
    assertThat(CommandRun.of("decode", capture, "--format", "r08").bytes())
        .containsExactly(0x80, 1, 0x80, 1, 0x10, 0, 0x10, 0, 0, 0, 0, 0);
    assertThat(CommandRun.of("decode", capture, "--format", "r08", "--latch-window", "8ms").bytes())
        .containsExactly(0x80, 1, 0x10, 0, 0, 0);
  }

  @Test
  void tasFilesHoldOnlyNesPads() {
    CommandRun export =
        CommandRun.of(
            "decode",
            CommandRun.synth(folder.resolve("s.vcd"), "snes-pad", "hold X\nhold A"),
            "--format",
            "r08");
    assertThat(export.status()).isEqualTo(2);
    assertThat(export.bytes()).isEmpty();
    assertThat(export.err()).contains("snes-pad");
  }

  @Test
  void aSimulatorsDumpIsDecodedAmongItsOtherSignals() {
    StringBuilder vcd = new StringBuilder("$timescale 1ns $end $scope module tb $end\n");
    List<String> signals = List.of("clk", "joy_strobe", "joy_clock", "joy_data");
    signals.forEach(
        name -> vcd.append("$var wire 1 %s %s $end\n".formatted(signals.indexOf(name), name)));
    vcd.append("$var reg 8 c count [7:0] $end $upscope $end $enddefinitions $end\n#0 x1 x2 z3\n");
    for (int tick = 0; tick < 4000; tick++) {
      int at = tick % 1000 - 100;
      boolean reading = at >= 40 && at < 40 + 8 * 40;
      int bit = at < 0 ? 8 : Math.min(8, Math.max(0, (at - 3) / 40));
      vcd.append(
          "#%d %d0 b%s c "
              .formatted(250L * tick, tick % 2, Integer.toBinaryString(tick / 2 % 256)));
      vcd.append(at >= 0 && at < 16 ? "11 " : "01 ").append(reading && at % 40 < 2 ? "02 " : "12 ");
      vcd.append("101101110".charAt(bit)).append("3\n");
    }
    CommandRun decode = CommandRun.withInput(vcd.toString(), "decode", "-", "--format", "jsonl");
    assertThat(Json.field(decode, "pressed"))
        .as(decode.err())
        .hasSize(4)
        .containsOnly(List.of("B", "Up"));
    assertThat(CommandRun.withInput(vcd.toString(), "diff", "-", "--strict").status()).isZero();
  }
}
