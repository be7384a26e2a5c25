package fcpad.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.Needs;
import java.io.BufferedReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a whole process shows: pipes, signals and a small heap. */
@Timeout(120)
class ProcessTest {
  @TempDir Path folder;

  private ProcessBuilder fcpad(Object... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Stream<Object> start =
        Stream.of(
            java, "-Xmx24m", "-cp", System.getProperty("java.class.path"), Main.class.getName());
    return new ProcessBuilder(Stream.concat(start, Stream.of(args)).map(String::valueOf).toList())
        .redirectError(folder.resolve("err").toFile());
  }

  @ParameterizedTest
  @CsvSource({"nes-pad,live.vcd", "nes-pad,live.csv", "genesis-3,live.vcd"})
  void framesAppearWhileThePipeIsStillOpen(String device, String name) throws Exception {
    String capture =
        Files.readString(
            CommandRun.synth(
                folder.resolve(name),
                device,
                "wait 3\nhold A for 3\nhold Start for 30\nhold Up for 3"));
    int half = capture.indexOf('\n', capture.length() / 2) + 1;
    Process decode = fcpad("decode", "-", "--changes").start();
    try (BufferedReader out = decode.inputReader(UTF_8)) {
      try (OutputStream in = decode.getOutputStream()) {
        in.write(capture.substring(0, half).getBytes(UTF_8));
        in.flush();
        assertThat(out.readLine()).endsWith("(none)");
        assertThat(out.readLine()).endsWith(" A");
        assertThat(out.readLine()).endsWith(" Start");
        in.write(capture.substring(half).getBytes(UTF_8));
      }
      assertThat(out.lines()).singleElement().asString().matches(" *36 .* Up");
    }
    assertThat(decode.waitFor()).isZero();
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Process decode =
        fcpad("decode", CommandRun.synth(folder.resolve("long.vcd"), "nes-pad", "hold A for 9000"))
            .start();
    try (BufferedReader out = decode.inputReader(UTF_8)) {
      assertThat(out.readLine()).endsWith(" A");
    }
    assertThat(decode.waitFor()).isZero();
    assertThat(folder.resolve("err")).content().hasLineCount(1).contains("nes-pad");
  }

  @Test
  void captureSavesWhatItRecorded() {
    Needs.program("sigrok-cli");
    Path saved = folder.resolve("demo.sr");
    CommandRun capture =
        CommandRun.of(
            "capture", "--driver", "demo", "--rate", "100kHz", "--time", "50ms", "-o", saved);
    assertThat(capture.status()).isOne();
    assertThat(capture.err()).contains("no controller traffic");
    assertThat(Json.of(CommandRun.of("info", saved, "--format", "jsonl")).get(0))
        .containsEntry("rate", 100_000)
        .containsEntry("duration", 0.05);
    assertThat(CommandRun.of("capture", "--driver", "no-such-driver").err())
        .contains("sigrok-cli", "not found");
  }

  @Test
  void aSignalEndsSigrokAndKeepsTheRecording() throws Exception {
    Needs.program("sigrok-cli");
    Path saved = folder.resolve("demo.vcd");
    Process capture = fcpad("capture", "--driver", "demo", "--rate", "100kHz", "-o", saved).start();
    while (capture.children().findAny().isEmpty() && capture.isAlive()) {
      Thread.sleep(50);
    }
    Thread.sleep(1500);
    List<ProcessHandle> sigrok = capture.children().toList();
    capture.toHandle().destroy();
    capture.waitFor();
    assertThat(sigrok).hasSize(1).noneMatch(ProcessHandle::isAlive);
    assertThat(CommandRun.of("info", saved).out()).contains("100 kHz", "D7");
  }

  @Test
  void aMissingSigrokSaysHowToInstallIt() throws Exception {
    ProcessBuilder capture = fcpad("capture", "--driver", "demo");
    capture.environment().put("PATH", folder.toString());
    assertThat(capture.start().waitFor()).isEqualTo(2);
    assertThat(folder.resolve("err")).content().hasLineCount(1).contains("install", "sigrok-cli");
  }

  @Test
  void captureSaysThatItHasStartedAndWhatItSees() {
    Needs.program("sigrok-cli");
    CommandRun capture =
        CommandRun.of(
            "capture",
            "--driver",
            "demo",
            "--rate",
            "100kHz",
            "--time",
            "50ms",
            "--channels",
            "D0,D1=clock");
    assertThat(capture.err())
        .startsWith("fcpad: demo: recording at 100 kHz for 50 ms")
        .contains("moving: D0, clock")
        .doesNotContain("ended after");
  }

  @Test
  void captureGivesSigrokItsSettingsAndTrigger() {
    Needs.program("sigrok-cli");
    Path saved = folder.resolve("demo.vcd");
    CommandRun capture =
        CommandRun.of(
            "capture",
            "--driver",
            "demo",
            "--time",
            "500ms",
            "--config",
            "samplerate=20k",
            "--config",
            "limit_samples=1000",
            "-o",
            saved);
    assertThat(Json.of(CommandRun.of("info", saved, "--format", "jsonl")).get(0))
        .containsEntry("rate", 20_000);
    assertThat(capture.status()).isOne();
    assertThat(
            CommandRun.of("capture", "--driver", "demo", "--time", "9ms", "--config", "nonsense=1")
                .err())
        .contains("nonsense");
    assertThat(
            CommandRun.of("capture", "--driver", "demo", "--time", "9ms", "--trigger", "D99=r")
                .err())
        .containsIgnoringCase("invalid channel");
  }

  @Test
  void captureKeepsEarlierRecordingsUnlessTold() throws Exception {
    Needs.program("sigrok-cli");
    Path saved = Files.writeString(folder.resolve("pad.vcd"), "second");
    Files.writeString(folder.resolve("pad.1.vcd"), "first");
    List<Object> command =
        List.of("capture", "--driver", "demo", "--rate", "10kHz", "--time", "20ms", "-o", saved);
    assertThat(CommandRun.of(command.toArray()).err())
        .contains("is now " + folder.resolve("pad.2.vcd"));
    assertThat(folder.resolve("pad.1.vcd")).hasContent("first");
    assertThat(folder.resolve("pad.2.vcd")).hasContent("second");
    assertThat(saved).content().contains("$timescale");
    CommandRun.of(Stream.concat(command.stream(), Stream.of("--overwrite")).toArray());
    assertThat(folder.resolve("pad.3.vcd")).doesNotExist();
  }

  /** A script stands in for an analyzer that stops early, and for one whose trigger never comes. */
  @ParameterizedTest
  @CsvSource({
    "cat ../examples/nes-pad.vcd,warning: the recording ended after 126 ms of 5 s",
    "sleep 1; kill $PPID; exec sleep 60,stopped before anything was recorded"
  })
  void aRecordingThatFallsShortIsExplained(String analyzer, String message) throws Exception {
    Needs.program("sh");
    Path sigrok = Files.writeString(folder.resolve("sigrok-cli"), "#!/bin/sh\n" + analyzer + "\n");
    assertThat(sigrok.toFile().setExecutable(true)).isTrue();
    ProcessBuilder capture = fcpad("capture", "--driver", "fx2lafw", "--time", "5s");
    capture.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    capture.start().waitFor();
    assertThat(folder.resolve("err")).content().contains(message);
  }
}
