package fcpad.devices.bus.packet;

import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Catalog;
import fcpad.devices.Hints;
import fcpad.devices.Synth;
import fcpad.devices.Timing;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.PacketWires;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import fcpad.formats.Edges;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pulses lost and added at random, in a few polls of each device. */
class DamagedPacketsTest {
  private static final int POLLS = 12;
  private static final long FRAME = 16_683 * US;

  static Stream<String> devices() {
    return DeviceCatalog.BUILT_IN.devices().stream()
        .map(variants -> variants.get(0))
        .filter(PacketDevice.class::isInstance)
        .map(Device::id);
  }

  @ParameterizedTest
  @MethodSource("devices")
  void theOtherPollsAreStillRead(String id) {
    String button = Catalog.sheet(id).buttons().get(0);
    Recording clean = Decoded.record("hold " + button + " for " + POLLS, Synth.Options.of(id));
    for (int seed = 0; seed < 25; seed++) {
      Decoded capture = new Decoded(damage(clean, new Random(seed * 7919L)), Hints.NONE, Map.of());
      assertThat(capture.frames())
          .as("seed %d", seed)
          .filteredOn(frame -> !isDamaged(frame.time()))
          .hasSize(POLLS - 2)
          .allMatch(
              frame ->
                  frame.device().equals(id) && frame.inputs().pressed().equals(List.of(button)));
      assertThat(capture.findings())
          .as("seed %d", seed)
          .allMatch(finding -> isDamaged(finding.time()));
      assertThat(PacketWires.packets(capture))
          .allSatisfy(
              packet -> assertThat(packet.reply()).allMatch(octet -> !octet.field().isEmpty()));
      assertThat(Timing.of(capture.survey())).hasSize(1);
    }
  }

  /** The sixth and seventh polls. */
  private static boolean isDamaged(long time) {
    return time > 5 * FRAME && time < 7 * FRAME;
  }

  private static Recording damage(Recording clean, Random random) {
    Recorder recorder = new Recorder();
    recorder.begin(clean.header(), clean.start());
    double chance = random.nextDouble(0.002, 0.1);
    for (int channel = 0; channel < clean.channels().size(); channel++) {
      Edges edges = clean.edges(channel);
      recorder.set(channel, clean.start(), edges.high());
      while (edges.next() != Edges.NONE) {
        long time = edges.next();
        boolean level = edges.advanceTo(time);
        long third = (edges.next() - time) / 3;
        boolean hit = isDamaged(time) && third < 10 * US && random.nextDouble() < chance;
        if (!hit || random.nextBoolean()) {
          recorder.set(channel, time, level);
          if (hit) {
            recorder.set(channel, time + third, !level);
            recorder.set(channel, time + 2 * third, level);
          }
        }
      }
    }
    recorder.reach(clean.end());
    return recorder.snapshot();
  }
}
