package fcpad.devices.connector;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Catalog;
import fcpad.devices.Sheet;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConnectorTest {
  private static final Pattern PIN = Pattern.compile("pin (\\d+)");

  static List<Sheet> sheets() {
    return Catalog.sheets();
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void everyDeviceHasADrawingWithThePinsToProbe(Sheet sheet) {
    List<Connector> connectors = Connector.of(sheet);
    assertThat(connectors).as(sheet.id()).isNotEmpty();
    List<String> drawn =
        connectors.stream()
            .flatMap(
                connector -> Pattern.compile("\\s+").splitAsStream(connector.diagram().drawing()))
            .toList();
    for (Sheet.Pin pin : sheet.pins()) {
      PIN.matcher(pin.where()).results().forEach(at -> assertThat(drawn).contains(at.group(1)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "snes-pad, pin 7, +5 V on pin 1, 3.3 V",
    "pachinko, pin 1, +5 V on pin 15, 3.3 V",
    "famicom-pad2, pin 2, +5 V on pin 6, 3.3 V",
    "sms-pad, pin 8, +5 V on pin 5, 3.3 V",
    "genesis-6, pin 8, +5 V on pin 5, 3.3 V",
    "atari-joystick, pin 8, +5 V on pin 7, 3.3 V",
    "psx-dualshock, pin 4, +3.5 V on pin 5, 7.5 V",
    "gamecube-pad, pins 3 and 4, +3.3 V on pin 6, 5 V pin",
    "dreamcast-pad, pin 3, +5 V on pin 2, 5 V pin"
  })
  void groundAndSupplyAreThoseOfTheDevicesOwnConsole(
      String id, String ground, String supply, String hazard) {
    assertThat(Connector.of(Catalog.sheet(id)))
        .singleElement()
        .satisfies(
            connector -> {
              assertThat(connector.diagram().ground()).startsWith(ground);
              assertThat(connector.diagram().supply()).startsWith(supply);
              assertThat(connector.warning()).contains(hazard);
            });
  }
}
