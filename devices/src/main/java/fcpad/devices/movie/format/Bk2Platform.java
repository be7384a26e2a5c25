package fcpad.devices.movie.format;

import static java.util.Map.entry;

import fcpad.devices.BadRequest;
import fcpad.devices.movie.MoviePad;
import fcpad.devices.movie.MoviePort;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One of BizHawk's consoles, and its names for our buttons. Source: BizHawk's table of mnemonics.
 *
 * @param ports how many the console has
 * @param adapter what takes more players than that; null if there is none
 * @param adapterPort where a single adapter is usually plugged in
 */
record Bk2Platform(
    List<MoviePad> pads,
    int ports,
    @Nullable MoviePort adapter,
    int adapterPort,
    Map<String, String> renames) {

  private static final Map<String, Bk2Platform> ALL =
      Map.of(
          "NES",
          new Bk2Platform(
              List.of(
                  MoviePad.NES,
                  MoviePad.FAMICOM_II,
                  MoviePad.ZAPPER,
                  MoviePad.ARKANOID,
                  MoviePad.POWER_PAD),
              2,
              MoviePort.FOUR_SCORE,
              1,
              Map.of("Microphone", "Mic", "Fire", "Trigger", "Paddle", "knob")),
          "SNES",
          new Bk2Platform(
              List.of(MoviePad.SNES, MoviePad.SNES_MOUSE),
              2,
              MoviePort.SNES_MULTITAP,
              2,
              Map.of(
                  "Mouse X", "dx", "Mouse Y", "dy", "Mouse Left", "Left", "Mouse Right", "Right")),
          "N64",
          new Bk2Platform(
              List.of(MoviePad.N64),
              4,
              null,
              1,
              Map.ofEntries(
                  entry("DPad U", "Up"),
                  entry("DPad D", "Down"),
                  entry("DPad L", "Left"),
                  entry("DPad R", "Right"),
                  entry("X Axis", "x"),
                  entry("Y Axis", "y"))),
          "GEN",
          new Bk2Platform(
              List.of(MoviePad.GENESIS_3, MoviePad.GENESIS_6),
              2,
              new MoviePort(MoviePad.GENESIS_3, 4, "team-player"),
              1,
              Map.of()),
          "SMS",
          new Bk2Platform(
              List.of(MoviePad.MASTER_SYSTEM), 2, null, 1, Map.of("B1", "1", "B2", "2")),
          "SAT",
          new Bk2Platform(
              List.of(MoviePad.SATURN),
              2,
              null,
              1,
              Map.of("Left Shoulder", "L", "Right Shoulder", "R")),
          "A26",
          new Bk2Platform(List.of(MoviePad.ATARI), 2, null, 1, Map.of("Button", "Fire")),
          "PCE",
          new Bk2Platform(
              List.of(MoviePad.PC_ENGINE, MoviePad.PC_ENGINE_6),
              1,
              new MoviePort(MoviePad.PC_ENGINE, 5, "pce-multitap"),
              1,
              Map.of("B1", "I", "B2", "II")),
          "PSX",
          new Bk2Platform(
              List.of(MoviePad.PLAYSTATION, MoviePad.DUALSHOCK),
              2,
              new MoviePort(MoviePad.PLAYSTATION, 4, "psx-multitap"),
              1,
              Map.ofEntries(
                  entry("△", "Triangle"),
                  entry("○", "Circle"),
                  entry("X", "Cross"),
                  entry("□", "Square"),
                  entry("Left Stick, Button", "L3"),
                  entry("Right Stick, Button", "R3"),
                  entry("LStick X", "lx"),
                  entry("LStick Y", "ly"),
                  entry("RStick X", "rx"),
                  entry("RStick Y", "ry"),
                  entry("Left Stick Left / Right", "lx"),
                  entry("Left Stick Up / Down", "ly"),
                  entry("Right Stick Left / Right", "rx"),
                  entry("Right Stick Up / Down", "ry"))));

  static Bk2Platform named(String name) {
    // The CD add-on and the SuperGrafx have the PC Engine's port, and the 32X the Genesis's.
    Bk2Platform platform =
        ALL.get(
            name.toUpperCase(Locale.ROOT)
                .replaceAll("PCECD|SGX(CD)?", "PCE")
                .replace("32X", "GEN"));
    if (platform == null) {
      throw new BadRequest(
          "member 'Header.txt': the platform is "
              + Phrases.quote(name)
              + ", but only "
              + Phrases.list(List.copyOf(new TreeSet<>(ALL.keySet())), "and")
              + " have controllers that fcpad models");
    }
    return platform;
  }

  /** The pad's button or value for one of a player's columns, such as {@code C Up}. */
  Optional<String> nameOf(String column, MoviePad pad) {
    String plain = column.replaceFirst("^(D-Pad |PP)", "").replace(" ", "");
    return Lists.join(pad.buttons(), pad.valueNames()).stream()
        .filter(name -> name.equals(renames.get(column)) || name.equalsIgnoreCase(plain))
        .findFirst();
  }

  /** The pad that has most of a player's columns, and least besides; it must show half its own. */
  Optional<MoviePad> padFor(List<String> columns) {
    return pads.stream()
        .filter(pad -> 2 * shared(columns, pad) > size(pad))
        .min(
            Comparator.<MoviePad>comparingLong(pad -> -shared(columns, pad))
                .thenComparingInt(Bk2Platform::size));
  }

  private long shared(List<String> columns, MoviePad pad) {
    return columns.stream().filter(column -> nameOf(column, pad).isPresent()).count();
  }

  private static int size(MoviePad pad) {
    return pad.buttons().size() + pad.valueNames().size();
  }
}
