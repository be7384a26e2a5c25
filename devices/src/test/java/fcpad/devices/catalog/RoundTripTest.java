package fcpad.devices.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Catalog;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Hints;
import fcpad.devices.Host;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Synth;
import fcpad.devices.Timing;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Players;
import fcpad.devices.bus.direct.QuadratureDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.Hosts;
import fcpad.formats.CaptureWriter;
import fcpad.formats.Captures;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recorder;
import fcpad.formats.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Synth to a file, and back through identify, decode and diff, for every device in the registry.
 */
class RoundTripTest {
  @TempDir Path folder;

  static Stream<Arguments> devicesAndFormats() {
    return Catalog.sheets().stream()
        .flatMap(
            sheet ->
                Stream.of(CaptureWriter.values()).map(writer -> Arguments.of(sheet.id(), writer)));
  }

  static Stream<Arguments> devicesAndFaults() {
    return Catalog.sheets().stream()
        .flatMap(
            sheet ->
                Catalog.faults(sheet.id()).stream().map(fault -> Arguments.of(sheet.id(), fault)));
  }

  private static Synth.Options options(String id, String host, Map<Long, Kind> faults) {
    return new Synth.Options(id, host, Synth.DEFAULT_RATE, false, false, 1, faults);
  }

  @ParameterizedTest
  @MethodSource("devicesAndFormats")
  void whatIsPlayedIsDecodedWithNoFinding(String id, CaptureWriter writer) throws IOException {
    Device device = DeviceCatalog.BUILT_IN.variants(id).get(0);
    List<Inputs> play = Players.play(device, new Random((id + writer).hashCode()), 20);
    Path file = folder.resolve("capture");
    try (OutputStream out = Files.newOutputStream(file)) {
      writer.write(
          Decoded.synth(Players.script(play), options(id, null, Map.of())).survey().recording(),
          out);
    }
    try (Recorder recorder = new Recorder();
        Source source = Source.of(Files.newInputStream(file), file)) {
      Captures.read(source, ReadOptions.NONE, recorder);
      Decoded capture = new Decoded(recorder.snapshot(), Hints.NONE, Map.of());
      List<Inputs> frames =
          IntStream.range(0, play.size())
              .filter(
                  i -> !device.reportsChanges() || i == 0 || !play.get(i).equals(play.get(i - 1)))
              .mapToObj(play::get)
              .toList();
      assertThat(capture.candidates()).as(capture.said()).startsWith(id);
      if (device instanceof QuadratureDevice) {
        assertThat(travels(capture.frames().stream().map(Frame::inputs).toList()))
            .isEqualTo(travels(play));
      } else {
        assertThat(capture.frames()).extracting(Frame::inputs).isEqualTo(frames);
      }
      assertThat(capture.findings()).isEmpty();
      assertThat(capture.against("script", Players.script(play))).isEmpty();
    }
  }

  /** Each step is a frame of its own, so the steps are added up until the buttons change. */
  private static List<Inputs> travels(List<Inputs> states) {
    List<Inputs> travels = new ArrayList<>();
    for (Inputs state : states) {
      if (travels.isEmpty() || !travels.get(travels.size() - 1).pressed().equals(state.pressed())) {
        travels.add(new Inputs(state.pressed(), new HashMap<>()));
      }
      state
          .values()
          .forEach(
              (name, steps) ->
                  travels.get(travels.size() - 1).values().merge(name, steps, Integer::sum));
    }
    return travels;
  }

  @ParameterizedTest
  @MethodSource("devicesAndFaults")
  void aPlantedFaultIsFoundInItsFrameOnly(String id, Kind fault) {
    Device device = DeviceCatalog.BUILT_IN.variants(id).get(0);
    List<Inputs> play = new ArrayList<>(Players.play(device, new Random(id.hashCode()), 20));
    play.set(
        7,
        new Inputs(
            List.of(device.buttons().get(device.buttons().size() > 2 ? 1 : 0)),
            play.get(7).values()));
    play.set(6, new Inputs(List.of(), play.get(6).values()));
    play.set(8, new Inputs(List.of(), play.get(8).values()));
    if (fault == Kind.MISSED_CLOCK || fault == Kind.DOUBLE_SHIFT) {
      // A slip shows against the polls around it.
      play.set(6, play.get(7));
      play.set(8, play.get(7));
    }
    Decoded capture = Decoded.synth(Players.script(play), options(id, null, Map.of(7L, fault)));
    List<Finding> findings =
        fault == Kind.INPUT_MISMATCH
            ? capture.against("script", Players.script(play))
            : capture.findings();
    if (device instanceof QuadratureDevice && fault == Kind.INPUT_MISMATCH) {
      // Motion is compared from one change of the buttons to the next, so its neighbours differ
      // too.
      assertThat(findings).isNotEmpty().allMatch(finding -> finding.kind() == fault);
      return;
    }
    // Changes are compared in order, and one shot is like another: any could be the missing one.
    boolean anyShot = id.equals("zapper") && fault == Kind.INPUT_MISMATCH;
    assertThat(findings)
        .as("%s in %s: %s", fault, id, capture.said())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.kind()).isEqualTo(fault);
              assertThat(
                      device.reportsChanges()
                          ? finding.time() / Hosts.named(device.sheet().host()).frame()
                          : finding.frame())
                  .isBetween(device.reportsChanges() ? 6L : 7L, anyShot ? 22L : 7L);
            });
  }

  static Stream<String> hosts() {
    // The hosts after these have packet buses, and cannot read a NES pad.
    return Host.ALL.stream().map(Host::id).takeWhile(id -> !id.equals("psx"));
  }

  @ParameterizedTest
  @MethodSource("hosts")
  void everyHostGivesItsFrameRate(String host) {
    Decoded capture =
        Decoded.synth(
            "hold A for 3\nlag 2\nreads 2\nhold B for 4", options("nes-pad", host, Map.of()));
    assertThat(capture.inputs()).hasSize(11).startsWith("A", "A", "A", "B");
    assertThat(capture.findings()).isEmpty();
    assertThat(Timing.of(capture.survey()).get(0).standard())
        .isEqualTo(host.matches(".*pal|dendy|amiga") ? "PAL" : "NTSC");
  }

  @ParameterizedTest
  @CsvSource({"nes,false", "nes,true", "snes,false"})
  void twoPortsShareALatch(String host, boolean interleave) {
    Decoded capture =
        Decoded.synth(
            "hold A | Start\nhold Up | Left",
            new Synth.Options("nes-pad", host, Synth.DEFAULT_RATE, false, interleave, 0, Map.of()));
    assertThat(capture.inputs()).containsExactly("A", "Start", "Up", "Left");
    assertThat(capture.frames()).extracting(Frame::port).containsExactly(1, 2, 1, 2);
  }
}
