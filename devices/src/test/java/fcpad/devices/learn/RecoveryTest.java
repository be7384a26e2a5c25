package fcpad.devices.learn;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.DeviceSet;
import fcpad.devices.DeviceSets;
import fcpad.devices.Inputs;
import fcpad.devices.Lesson;
import fcpad.devices.Synth;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Players;
import fcpad.formats.Recording;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model learned from one synthesised capture, on unnamed channels, decodes another. */
class RecoveryTest {
  /** {@code -Dseeds=500} tries more. */
  private static final int SEEDS = Integer.getInteger("seeds", 10);

  static LongStream seeds() {
    return LongStream.range(Long.getLong("from", 0), Long.getLong("from", 0) + SEEDS);
  }

  private static Recording capture(DeviceSet devices, String id, String script, long probes) {
    return DeviceSets.unnamed(DeviceSets.synth(devices, Synth.Options.of(id), script), probes);
  }

  private static Lesson learn(DeviceSet known, Recording capture, Tester tester) {
    return DeviceSets.decode(known, capture).survey().learn(tester.names());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mahjong",
        "pachinko",
        "power-pad",
        "snes-pad",
        "genesis-3",
        "genesis-6",
        "saturn-pad",
        "pce-pad"
      })
  void aBuiltInThatIsTakenOutOfTheCatalogIsRecovered(String id) {
    DeviceSet others = DeviceSets.without(id, "genesis-3", "genesis-6");
    Tester tester = new Tester(DeviceSets.device(DeviceSet.BUILT_IN, id), new Random(1));
    String tryOut = tester.tryOut();
    Lesson lesson = learn(others, capture(DeviceSet.BUILT_IN, id, tryOut, 1), tester);

    List<Inputs> play = tester.play();
    Recording other =
        DeviceSets.synth(DeviceSet.BUILT_IN, Synth.Options.of(id), Players.script(play));
    Decoded builtIn = DeviceSets.decode(DeviceSet.BUILT_IN, other).as(id);
    Decoded learned =
        DeviceSets.decode(DeviceSets.plus(others, lesson.model()), DeviceSets.unnamed(other, 1));
    assertThat(learned.port().device()).as(lesson.model()).isEqualTo("learned");
    assertThat(learned.inputs()).as(lesson.model()).isEqualTo(builtIn.inputs()).hasSameSizeAs(play);
    assertThat(learned.faults()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anInventedShiftRegisterIsRecovered(long seed) {
    recover(InventedDevice.shiftRegister(seed), seed);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anInventedSelectLineDeviceIsRecovered(long seed) {
    recover(InventedDevice.multiplexer(seed), seed);
  }

  private static void recover(String truth, long seed) {
    DeviceSet inventor = DeviceSets.with(truth);
    Tester tester = new Tester(DeviceSets.device(inventor, "invented"), new Random(seed));
    Lesson lesson =
        learn(DeviceSet.BUILT_IN, capture(inventor, "invented", tester.tryOut(), seed), tester);
    assertThat(lesson).as(truth).isNotNull();

    List<Inputs> play = tester.play();
    Decoded other =
        DeviceSets.decode(
            DeviceSets.with(lesson.model()),
            capture(inventor, "invented", Players.script(play), seed));
    String story = truth + lesson.model().replaceAll("(?s)\n#.*", "") + other.said();
    assertThat(other.port().device()).as(story).isEqualTo("learned");
    assertThat(String.join(", ", other.inputs()))
        .as(story)
        .isEqualTo(play.stream().map(Inputs::describe).collect(Collectors.joining(", ")));
    assertThat(other.faults()).as(story).isEmpty();
  }
}
