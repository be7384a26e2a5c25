package fcpad.devices.identify;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Identity;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.OtherBuses;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OtherBusesTest {
  private static final int SEEDS = 130;

  @ParameterizedTest
  @EnumSource(OtherBuses.class)
  void anotherBusIsNoController(OtherBuses bus) {
    List<String> mistakes = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Decoded capture = bus.traffic(new Random(seed * 7919L)).unnamed(seed);
      if (capture.port().verdict() != Identity.Verdict.NONE || !capture.frames().isEmpty()) {
        mistakes.add(seed + ": " + capture.candidates() + capture.roles());
      }
    }
    assertThat(mistakes).isEmpty();
  }
}
