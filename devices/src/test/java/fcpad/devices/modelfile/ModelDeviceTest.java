package fcpad.devices.modelfile;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.BadRequest;
import fcpad.devices.Catalog;
import fcpad.devices.DeviceSet;
import fcpad.devices.DeviceSets;
import fcpad.devices.Finding;
import fcpad.devices.Hints;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.Synth;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Players;
import fcpad.devices.bench.Wires;
import fcpad.devices.support.Lists;
import fcpad.formats.Recording;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A model decodes, synthesises and finds faults as a built-in does. The wires are made without it.
 */
class ModelDeviceTest {
  private static DeviceSet model(String statements) {
    return DeviceSets.with("fcpad model 1\nid mine\n" + statements.replace("; ", "\n"));
  }

  private static Decoded decode(DeviceSet devices, Wires wires) {
    return wires.unnamed().with(Hints.NONE.withDevices(devices));
  }

  @Test
  void buttonsHaveEitherPolarityAndDigitsEitherOrder() {
    DeviceSet devices =
        model(
            "buttons Jump Duck; value x 0..7; value y 0..7; data: Jump Duck=H HL x[2..0] y[0..2]=L"
                + " then L");
    Decoded capture =
        decode(
            devices,
            new Wires().frames("HLHLLLLHHH L", "LLHLLLHLHH L", "HHHLLHLHLH L", "HLHLLHHLLH L"));
    assertThat(capture.inputs())
        .containsExactly("x=0 y=0", "Jump x=1 y=1", "Duck x=2 y=2", "x=3 y=3");
    assertThat(capture.faults()).isEmpty();
  }

  @Test
  void aValueThatIsOnlyPartlyReadIsLeftOut() {
    DeviceSet devices = model("buttons A; value x 0..255; data: A HLH x[0..7] then L");
    assertThat(decode(devices, new Wires().frames(4, "LHLHHLHL L")).as("mine").inputs())
        .containsOnly("A");
  }

  @Test
  void aNegativeValueIsInTwosComplementOrHasASign() {
    DeviceSet devices =
        model("value x -8..7; value y -7..7; data: HL x[3..0] y[2..0] y[sign] then L");
    assertThat(
            decode(devices, new Wires().frames("HLLLLHLLHH L", "HLHHHHLLHL L", "HLHLLLHHHL L"))
                .as("mine")
                .inputs())
        .containsExactly("x=1 y=1", "x=-1 y=-1", "x=-8 y=-7");
  }

  @Test
  void aWrongFixedLevelAndAnIllegalValueAreFaults() {
    DeviceSet devices = model("buttons A; value x 0..9; data: A LHL x[3..0] then L");
    Wires wires =
        new Wires()
            .frames(6, "HLHLLLHH L")
            .frames("HLHHLLHH L")
            .frames(6, "LLHLLLHH L")
            .frames("LLHLHLHL L")
            .frames(6, "HLHLHLLH L");
    assertThat(decode(devices, wires).faults()).containsExactly("fixed-bit@6", "range@13");
  }

  @Test
  void aLineThatIdlesLowIsNotStuck() {
    DeviceSet devices = model("buttons A B C; data: A=H B=H C=H LLLLL then L");
    Wires wires =
        new Wires()
            .frames(9, "LLLLLLLL L")
            .frames(3, "HLLLLLLL L")
            .frames(3, "LLHLLLLL L")
            .frames(9, "LLLLLLLL L");
    Decoded capture = decode(devices, wires);
    assertThat(capture.inputs()).hasSize(24).containsSubsequence("nothing", "A", "C", "nothing");
    assertThat(capture.faults()).isEmpty();
  }

  @Test
  void aModelLeadsABuiltInThatFitsAsWellButNotOneThatFitsBetter() {
    Wires pad =
        new Wires()
            .frames(3, "HHHHHHHH L")
            .frames(3, "LHHHHHHH L")
            .frames(3, "HHHHLHHH L")
            .frames(3, "HHHHHHHL L");
    assertThat(
            decode(model("buttons P Q R S T U V W; data: P Q R S T U V W then L"), pad)
                .candidates())
        .startsWith("mine")
        .contains("nes-pad");
    assertThat(decode(model("buttons P Q R S; data: P Q R S LLLL then L"), pad).port().device())
        .isEqualTo("nes-pad");
  }

  @Test
  void rowsMayDifferInLengthAndNeedOnlyOneSelectLine() {
    DeviceSet devices =
        model("buttons A B C; data row 0: A B HLHH then L; data row 1: H C HLHHHLH then L");
    Recording capture =
        DeviceSets.synth(devices, Synth.Options.of("mine"), "wait 3\nhold A for 3\nhold B C for 3");
    assertThat(capture.channels()).containsExactly("latch", "clock", "data", "out1");
    Decoded decoded = DeviceSets.decode(devices, DeviceSets.unnamed(capture, 3));
    assertThat(decoded.frames().get(8).wire()).containsEntry("data", "HLHLHH" + "HLHLHHHLH");
    assertThat(decoded.inputs()).endsWith("A", "B+C", "B+C", "B+C");
    assertThat(decoded.faults()).isEmpty();
  }

  @Test
  void everyFaultThatAModelListsCanBePlantedAndIsFound() {
    DeviceSet devices =
        model(
            "buttons A Up Down Left Right; value x 0..9; data row 1: A LH x[3..0] H then L; data"
                + " row 2: Up Down Left Right HLHH then L");
    assertThat(devices.faults("mine"))
        .contains(Kind.RANGE, Kind.FIXED_BIT, Kind.ROW_RACE, Kind.OPPOSITE_DIRECTIONS);
    for (Kind fault : devices.faults("mine")) {
      Synth.Options options =
          new Synth.Options("mine", null, Synth.DEFAULT_RATE, false, false, 0, Map.of(7L, fault));
      String script = "wait 3\nhold A Up x=3 for 20";
      Decoded capture = DeviceSets.decode(devices, DeviceSets.synth(devices, options, script));
      assertThat(Lists.join(capture.findings(), capture.against("script", script)))
          .extracting(Finding::kind)
          .contains(fault);
    }
  }

  static Stream<String> tables() {
    return Catalog.sheets().stream().map(Sheet::id).filter(ModelDeviceTest::isTable);
  }

  private static boolean isTable(String id) {
    try {
      return !DeviceSet.BUILT_IN.modelFile(id).isEmpty();
    } catch (BadRequest e) {
      return false;
    }
  }

  @Test
  void onlyTablesArePrinted() {
    assertThat(tables())
        .contains(
            "nes-pad",
            "snes-mouse",
            "mahjong",
            "power-pad",
            "four-score",
            "genesis-3",
            "genesis-6",
            "saturn-pad")
        .doesNotContain("arkanoid", "famicom-pad2", "zapper", "n64-pad");
  }

  @ParameterizedTest
  @MethodSource("tables")
  void aPrintedBuiltInDrivesAndReadsTheWireAsTheBuiltInDoes(String id) {
    DeviceSet printed = DeviceSets.with(DeviceSet.BUILT_IN.modelFile(id));
    String script =
        Players.script(Players.play(DeviceSets.device(DeviceSet.BUILT_IN, id), new Random(1), 5));
    Decoded builtIn =
        DeviceSets.decode(
                DeviceSet.BUILT_IN,
                DeviceSets.synth(DeviceSet.BUILT_IN, Synth.Options.of(id), script))
            .as(id);
    Decoded model =
        DeviceSets.decode(printed, DeviceSets.synth(printed, Synth.Options.of(id), script)).as(id);
    assertThat(model.frames())
        .usingRecursiveFieldByFieldElementComparatorOnFields(
            "time", "port", "complete", "inputs", "wire")
        .isNotEmpty()
        .isEqualTo(builtIn.frames());
    assertThat(model.faults()).isEmpty();
  }
}
