package fcpad.devices;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import java.util.List;

/**
 * A console, by the timing of its read loop. Sources: NESdev wiki, "Cycle reference chart" and
 * "DMA"; the loop is that of Super Mario Bros.; fullsnes for the SNES. The Sega and Atari loops are
 * assumed.
 *
 * @param lead from the falling strobe to the first clock
 * @param period of a bit, or of one select phase on a Genesis
 */
public record Host(
    String id, String name, long frame, long cycle, long strobe, long lead, long low, long period) {
  private static final long NTSC_CYCLE = 558_730;
  private static final long NTSC = 16_639_263_000L;
  private static final long PAL = 19_997_200_000L;

  public static final List<Host> ALL =
      List.of(
          nintendo("nes", "NES and AV Famicom, NTSC", NTSC, NTSC_CYCLE, NTSC_CYCLE),
          nintendo("famicom", "RF Famicom, with its gated clock", NTSC, NTSC_CYCLE, 350 * NS),
          nintendo("pal", "NES, PAL", PAL, 601_465, 601_465),
          nintendo("dendy", "Dendy", PAL, 563_873, 563_873),
          autoRead("snes", "SNES auto-read, NTSC", NTSC, 11_920 * NS),
          autoRead("snes-pal", "SNES auto-read, PAL", PAL, 12_029 * NS),
          other("genesis", "Genesis and Master System, NTSC", 16_688 * US),
          other("genesis-pal", "Mega Drive and Master System, PAL", 20_120 * US),
          other("saturn", "Saturn, NTSC", 16_683 * US),
          other("pce", "PC Engine and TurboGrafx-16", 16_715 * US),
          other("atari", "Atari 2600, NTSC", 16_688 * US),
          other("atari-pal", "Atari 2600, PAL", 20_056 * US),
          other("c64", "Commodore 64, NTSC", 16_715 * US),
          other("c64-pal", "Commodore 64, PAL", 19_950 * US),
          other("amiga", "Amiga and CD32, PAL", 20_032 * US),
          other("pc", "A PC game, at 60 Hz", 16_683 * US),
          packets("psx", "PlayStation, at 250 kHz", 4 * US),
          packets("ps2", "PlayStation 2, at 500 kHz", 2 * US),
          packets("n64", "Nintendo 64", 4096 * NS),
          packets("gamecube", "GameCube", 5 * US),
          packets("dreamcast", "Dreamcast", 480 * NS),
          packets("wii", "Wii Remote's I2C, at 400 kHz", 2500 * NS),
          packets("wii-100k", "A microcontroller's I2C, at 100 kHz", 10 * US));

  private static Host nintendo(String id, String name, long frame, long cycle, long low) {
    return new Host(id, name, frame, cycle, 8 * cycle, 15 * cycle, low, 28 * cycle);
  }

  private static Host autoRead(String id, String name, long frame, long period) {
    return new Host(id, name, frame, NTSC_CYCLE, period, period / 2, period / 2, period);
  }

  /** A packet bus has only a bit period; each of these polls once in an NTSC frame. */
  private static Host packets(String id, String name, long period) {
    return new Host(id, name, 16_683 * US, NTSC_CYCLE, period, period, period / 2, period);
  }

  private static Host other(String id, String name, long frame) {
    return new Host(id, name, frame, NTSC_CYCLE, 6 * US, 6 * US, 3 * US, 6 * US);
  }
}
