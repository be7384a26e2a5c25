package fcpad.devices.movie;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Sheet;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.MovieFile;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Movies are tied to devices by names alone, so the names must agree. */
class MoviePadTest {
  private static final List<Device> DEVICES =
      DeviceCatalog.BUILT_IN.devices().stream().flatMap(List::stream).toList();

  @Test
  void aDeviceHasTheButtonsAndValuesThatMoviesGiveIt() {
    for (MoviePad pad : MoviePad.values()) {
      for (Device device : DEVICES.stream().filter(each -> pad.isPlayedBy(each.id())).toList()) {
        List<String> bound = new PadBinding(MoviePort.of(pad), device).buttons();
        assertThat(2 * bound.size())
            .as(pad + " on " + device.id())
            .isGreaterThan(pad.buttons().size());
        if (device.id().equals(pad.device())) {
          assertThat(device.buttons())
              .filteredOn(button -> !device.sensors().contains(button))
              .isSubsetOf(bound);
          assertThat(device.sheet().values().stream().map(Sheet.Quantity::name))
              .containsExactlyInAnyOrderElementsOf(pad.valueNames());
        }
      }
    }
  }

  @Test
  void twoPlayStationPadsShareOneCapture() {
    String columns =
        "#P1 LStick X|P1 LStick Y|P1 RStick X|P1 RStick Y|P1 Up|P1 Down|P1 Left|P1 Right|P1 Select|"
            + "P1 Start|P1 Square|P1 Triangle|P1 Circle|P1 Cross|P1 L3|";
    MovieFile movie =
        MovieFile.zip(
            "run.bk2",
            "Header.txt",
            "Platform PSX",
            "Input Log.txt",
            "LogKey:"
                + columns
                + columns.replace("P1", "P2")
                + "\n|    0,  128,  128,  128,.........X.|  128,  128,  128,  255,U..........|"
                    .repeat(3));
    Decoded capture = movie.played();
    assertThat(capture.inputs())
        .hasSize(6)
        .anyMatch(inputs -> inputs.startsWith("Cross") && inputs.contains("lx=0"))
        .anyMatch(inputs -> inputs.startsWith("Up") && inputs.contains("ry=255"));
    assertThat(capture.against(movie.expectation())).isEmpty();
  }
}
