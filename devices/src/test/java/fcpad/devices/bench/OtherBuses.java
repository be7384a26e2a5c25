package fcpad.devices.bench;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Synthesised traffic of buses that are not controller ports, with seeded speeds and contents. */
public enum OtherBuses {
  /** Any of the four modes, with a chip select that rests high. */
  SPI {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      boolean restsHigh = style % 2 == 0;
      wires.rest("cs", true).rest("sck", restsHigh).rest("mosi", false).rest("miso", true);
      wires.set("cs", wires.now, false).pause(half * (1 + style % 3));
      for (int bit = bytes(style, random) * 8; bit > 0; bit--) {
        long shift = wires.now + (style / 2 % 2 == 0 ? 0 : half);
        wires.set("mosi", shift, random.nextBoolean());
        wires.set("miso", shift + half / 10, random.nextBoolean());
        wires.pause(half).set("sck", wires.now, !restsHigh).pause(half);
        wires.set("sck", wires.now, restsHigh);
      }
      wires.pause(half).set("cs", wires.now, true);
    }
  },
  /** Mode 3, as a PlayStation is, but high bit first: read, read the status, or read the ID. */
  SPI_FLASH {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      int command = List.of(0x03, 0x05, 0x9f, 0x0b).get(random.nextInt(4));
      wires.rest("sck", true).rest("mosi", true).rest("miso", true).set("cs", wires.now, false);
      for (int bit = 0; bit < 8 * (4 + bytes(style, random)); bit++) {
        wires.pause(half).pulse("sck", wires.now, half);
        wires.set(
            "mosi",
            wires.now,
            bit < 8 ? (command << bit & 0x80) != 0 : bit < 32 && random.nextBoolean());
        wires.set("miso", wires.now + half / 10, bit < 32 || random.nextBoolean()).pause(half);
      }
      wires.pause(half).set("cs", wires.now, true);
    }
  },
  /** Writes a register's number and reads six bytes, as a Nunchuk's host does. */
  I2C_SENSOR {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      int address = List.of(0x68, 0x53, 0x1e, 0x29, 0x52).get(style % 5) << 1;
      int register = address == 0xa4 || style % 2 == 0 ? 0x32 : 0;
      PacketWires bus = new PacketWires(wires);
      bus.half = half;
      bus.i2c("%02X %02X".formatted(address, register), 2, style % 3 == 0);
      bus.i2c(
          "%02X ".formatted(address + 1)
              + HexFormat.ofDelimiter(" ").formatHex(randomBytes(6, random)));
    }
  },
  /** A reset and its presence pulse, then slots; at the usual speed or in overdrive. */
  ONE_WIRE {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      long unit = style % 2 == 0 ? 7 * US : US;
      wires.rest("dq", true).pulse("dq", wires.now, 70 * unit).pause(74 * unit);
      wires.pulse("dq", wires.now, 16 * unit).pause(50 * unit);
      for (int bit = 8 * (1 + bytes(style, random)); bit > 0; bit--, wires.pause(10 * unit)) {
        wires.pulse("dq", wires.now, random.nextBoolean() ? unit : 8 * unit);
      }
    }
  },
  /** Bits as wide and narrow pulses, at 800 or 400 kHz, and sometimes behind an inverter. */
  LED_STRIP {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      long period = style % 2 == 0 ? 1250 * NS : 2500 * NS;
      wires.rest("din", style % 3 == 0);
      for (int bit = 0; bit < 24 * bytes(style, random); bit++, wires.pause(period)) {
        boolean one = bit % 24 >= 8 * (style % 4) && random.nextBoolean();
        wires.pulse("din", wires.now, period * (one ? 7 : 3) / 10);
      }
      wires.pause(300 * US);
    }
  },
  I2C {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      wires.rest("scl", true).set("sda", wires.now, false).pause(half);
      for (int bit = 9 * bytes(style, random) + 9; bit >= 0; bit--) {
        wires.set("scl", wires.now, false);
        wires.set("sda", wires.now + half / 4, bit > 0 && bit % 9 != 1 && random.nextBoolean());
        wires.pause(half).set("scl", wires.now, true).pause(half);
      }
      wires.set("sda", wires.now, true);
    }
  },
  /** A request and its answer, with the driver enable of RS-485. */
  UART {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      wires.rest("tx", true).rest("rx", true).set("de", wires.now, true);
      for (String line : List.of("tx", "rx")) {
        for (int bit = 0; bit < 10 * (1 + style % 4); bit++, wires.pause(2 * half)) {
          wires.set(line, wires.now, bit % 10 == 9 || (bit % 10 > 0 && random.nextBoolean()));
        }
        wires.set("de", wires.now, false).pause(20 * half);
      }
    }
  },
  /** A scan of a data register. TMS pulses before the bits, as a strobe would. */
  JTAG {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      wires.rest("tck", false).rest("tms", false).rest("tdi", false).rest("tdo", true);
      for (char tms : ("100" + "0".repeat(8 * bytes(style, random) - 1) + "110").toCharArray()) {
        wires.set("tms", wires.now, tms == '1').set("tdi", wires.now, random.nextBoolean());
        wires.set("tdo", wires.now + half / 10, random.nextBoolean());
        wires.pause(half).set("tck", wires.now, true).pause(half).set("tck", wires.now, false);
      }
    }
  },
  PS2 {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      wires.rest("clk", true).rest("dat", true);
      for (int bit = 0; bit < 11 * (1 + style % 3); bit++) {
        wires.set("dat", wires.now, bit % 11 == 10 || (bit % 11 > 0 && random.nextBoolean()));
        wires.pause(20 * US).pulse("clk", wires.now, 40 * US).pause(60 * US);
      }
    }
  },
  /** An output register: the host drives the data, and the latch comes after the bits. */
  HC595 {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      wires.rest("srclk", false).rest("rclk", false).rest("ser", false);
      for (int bit = 8 * (1 + style % 3); bit > 0; bit--) {
        wires.set("ser", wires.now, random.nextBoolean());
        wires.pause(half).pulse("srclk", wires.now, half).pause(half * 3 / 2);
      }
      wires.pulse("rclk", wires.now, half).pause(half);
    }
  },
  /** A character display: four lines of data, taken on each pulse of E. */
  HD44780 {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      wires.rest("e", false).rest("rs", true);
      for (int nibble = 0; nibble < 2 + 8 * (1 + style % 4); nibble++) {
        wires.set("rs", wires.now, nibble >= 2);
        for (int line = 4; line < 8; line++) {
          wires.set("db" + line, wires.now, random.nextBoolean());
        }
        wires.pause(half).pulse("e", wires.now, half).pause(4 * half);
      }
    }
  },
  /** Audio: the word clock is a square wave, and the bit clock never rests. */
  I2S {
    @Override
    public void transfer(Wires wires, long half, int style, Random random) {
      for (int bit = 0; bit < 32 * 8; bit++) {
        wires.set("bclk", wires.now, false).set("ws", wires.now, bit % 32 >= 16);
        wires.set("sd", wires.now, random.nextBoolean());
        wires.pause(half).set("bclk", wires.now, true).pause(half);
      }
    }
  };

  public abstract void transfer(Wires wires, long half, int style, Random random);

  private static byte[] randomBytes(int count, Random random) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }

  private static int bytes(int style, Random random) {
    return style % 5 == 0 ? random.nextInt(1, 9) : style % 5;
  }

  /** Transfers at random times, at a steady rate, or at the rate of a video frame. */
  public Wires traffic(Random random) {
    Wires wires = new Wires();
    long half =
        List.of(125 * NS, 500 * NS, 1250 * NS, 5 * US, 12 * US, 52 * US).get(random.nextInt(6));
    int style = random.nextInt(60);
    long pace = List.of(0L, 0L, MS, 10 * MS, 16_667 * US, 20 * MS, 100 * MS).get(random.nextInt(7));
    for (int left = List.of(1, 3, 12, 40).get(random.nextInt(4)); left > 0; left--) {
      long start = wires.now;
      transfer(wires, half, style, random);
      long next = pace == 0 ? wires.now + random.nextInt(100, 30_000) * US : start + pace;
      wires.now = this == I2S ? wires.now : Math.max(next, wires.now + 20 * half);
    }
    return wires;
  }
}
