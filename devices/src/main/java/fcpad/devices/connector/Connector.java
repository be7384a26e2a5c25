package fcpad.devices.connector;

import fcpad.devices.Sheet;
import java.util.List;
import java.util.stream.Stream;

/** The connectors, in the order in which their consoles are listed. */
@SuppressWarnings("ImmutableEnumChecker") // a record of strings, and a List.of
public enum Connector {
  NES("NES", "NES 7-pin", PinDiagram.NES, Hazard.FIVE_VOLT_SIGNALS),
  FAMICOM_PAD_1("Famicom", "Famicom I", PinDiagram.FAMICOM_PAD_1, Hazard.FIVE_VOLT_SIGNALS),
  FAMICOM_PAD_2("Famicom", "Famicom internal", PinDiagram.FAMICOM_PAD_2, Hazard.FIVE_VOLT_SIGNALS),
  FAMICOM_EXPANSION(
      "Famicom", "Famicom DA-15", PinDiagram.FAMICOM_EXPANSION, Hazard.FIVE_VOLT_SIGNALS),
  SNES("SNES", "SNES 7-pin", PinDiagram.SNES, Hazard.FIVE_VOLT_SIGNALS),
  N64("Nintendo 64", "N64 3-pin", PinDiagram.N64, Hazard.THREE_VOLTS_ONLY),
  GAMECUBE("GameCube", "GameCube 6-pin", PinDiagram.GAMECUBE, Hazard.FIVE_VOLT_SUPPLY),
  WII("Wii", "Wii 6-pin", PinDiagram.WII, Hazard.THREE_VOLTS_ONLY),
  SEGA_DE9(
      "Master System and Genesis",
      "DE-9",
      PinDiagram.SEGA_DE9,
      Hazard.FIVE_VOLT_SIGNALS,
      "genesis"),
  SATURN("Saturn", "Saturn 9-pin", PinDiagram.SATURN, Hazard.FIVE_VOLT_SIGNALS),
  DREAMCAST("Dreamcast", "Dreamcast 5-pin", PinDiagram.DREAMCAST, Hazard.FIVE_VOLT_SUPPLY),
  PLAYSTATION("PlayStation", "PlayStation 9-pin", PinDiagram.PLAYSTATION, Hazard.MOTOR_SUPPLY),
  PC_ENGINE("PC Engine", "8-pin DIN", PinDiagram.PC_ENGINE, Hazard.FIVE_VOLT_SIGNALS),
  NEO_GEO(
      "Neo Geo",
      "DA-15 (ground is pin 1, +5 V is pin 8)",
      PinDiagram.NEO_GEO,
      Hazard.FIVE_VOLT_SIGNALS),
  ATARI_DE9(
      "Atari, Commodore and Amiga",
      "DE-9",
      PinDiagram.ATARI_DE9,
      Hazard.FIVE_VOLT_SIGNALS,
      "atari",
      "c64",
      "amiga"),
  GAME_PORT("PC", "DA-15", PinDiagram.GAME_PORT, Hazard.FIVE_VOLT_SIGNALS, "pc");

  private enum Hazard {
    FIVE_VOLT_SIGNALS(
        "The signals reach 5 V, which can destroy an input made for 3.3 V, such as a Raspberry Pi"
            + " Pico's or an FPGA's. Check that your analyzer takes 5 V, or use a level shifter."),
    THREE_VOLTS_ONLY("Everything here is 3.3 V. Never drive a pin or power the pad from 5 V."),
    FIVE_VOLT_SUPPLY(
        "The signals are 3.3 V, but the 5 V pin beside them can destroy a 3.3 V input if a clip"
            + " slips. Never drive a signal with 5 V."),
    MOTOR_SUPPLY(
        "The signals are 3.3 V, but the 7.5 V on pin 3 can destroy even an analyzer that takes"
            + " 5 V. It lies between cmd and ground, so keep the clips off it.");

    private final String warning;

    Hazard(String warning) {
      this.warning = warning;
    }
  }

  private final String console;
  private final String mention;
  private final PinDiagram diagram;
  private final Hazard hazard;
  private final List<String> hosts;

  /**
   * @param mention the words by which a sheet names it
   * @param hosts where makers wire one plug differently, the hosts that wire it this way
   */
  Connector(String console, String mention, PinDiagram diagram, Hazard hazard, String... hosts) {
    this.console = console;
    this.mention = mention;
    this.diagram = diagram;
    this.hazard = hazard;
    this.hosts = List.of(hosts);
  }

  /** Those that a sheet names; none for a model file with a connector of its own. */
  public static List<Connector> of(Sheet sheet) {
    return Stream.of(values()).filter(connector -> connector.isOn(sheet)).toList();
  }

  private boolean isOn(Sheet sheet) {
    // With a space before it, "NES 7-pin" is not found in "SNES 7-pin".
    return (" " + sheet.connector()).contains(" " + mention)
        && (hosts.isEmpty() || hosts.contains(sheet.host().replace("-pal", "")));
  }

  public String console() {
    return console;
  }

  public PinDiagram diagram() {
    return diagram;
  }

  /** What on it can hurt an analyzer or the console. */
  public String warning() {
    return hazard.warning;
  }
}
