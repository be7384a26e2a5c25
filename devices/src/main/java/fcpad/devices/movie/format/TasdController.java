package fcpad.devices.movie.format;

import fcpad.devices.Inputs;
import fcpad.devices.model.InputEdits;
import fcpad.devices.movie.MoviePad;
import fcpad.devices.movie.MoviePort;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The controllers of a TASD file, and their records. Source: the TASD specification, section 5. */
enum TasdController {
  NES(0x0101, MoviePort.of(MoviePad.NES), RecordLayout.NES.inverted()),

  /** Two pads, then the port's signature. */
  FOUR_SCORE(0x0102, MoviePort.FOUR_SCORE, RecordLayout.NES.inverted()) {
    @Override
    Inputs read(ByteBuffer records) {
      Inputs pads = MoviePort.join(List.of(super.read(records), super.read(records)));
      records.get();
      return pads;
    }

    @Override
    void write(Inputs inputs, int port, ByteArrayOutputStream out) {
      super.write(holds().socket(0, inputs), port, out);
      super.write(holds().socket(1, inputs), port, out);
      out.write(port == 1 ? 0b1110_1111 : 0b1101_1111);
    }
  },

  SNES(0x0201, MoviePort.of(MoviePad.SNES), RecordLayout.SNES.inverted()),

  /** The level of pin 6, then the two pads that it selects. One latch has up to two such. */
  MULTITAP(0x0202, MoviePort.SNES_MULTITAP, RecordLayout.SNES.inverted()) {
    @Override
    Inputs read(ByteBuffer records) {
      List<Inputs> pads = new ArrayList<>(Collections.nCopies(holds().sockets(), InputEdits.IDLE));
      for (int socket = 0; socket < pads.size() && records.hasRemaining(); socket += 2) {
        boolean firstPair = (records.get(records.position()) & 1) == 1;
        if (firstPair == (socket == 0)) {
          records.get();
          pads.set(socket, super.read(records));
          pads.set(socket + 1, super.read(records));
        }
      }
      return MoviePort.join(pads);
    }

    @Override
    void write(Inputs inputs, int port, ByteArrayOutputStream out) {
      for (int socket = 0; socket < holds().sockets(); socket += 2) {
        out.write(socket == 0 ? 0b1111_1111 : 0b1111_1110);
        super.write(holds().socket(socket, inputs), port, out);
        super.write(holds().socket(socket + 1, inputs), port, out);
      }
    }
  },

  /**
   * Every bit is inverted. Unlike the wire, the specification has the direction of a movement in
   * bit 0, below its size.
   */
  MOUSE(
      0x0203,
      MoviePort.of(MoviePad.SNES_MOUSE),
      RecordLayout.of(". . . . . . . . Right Left fast medium . . . id").inverted()) {
    @Override
    Inputs read(ByteBuffer records) {
      List<String> bits = super.read(records).pressed();
      int sensitivity = (bits.contains("fast") ? 2 : 0) + (bits.contains("medium") ? 1 : 0);
      int dy = motion(records.get());
      return new Inputs(
          bits.stream().filter(holds().pad().buttons()::contains).toList(),
          Map.of("dx", motion(records.get()), "dy", dy, "sensitivity", sensitivity));
    }

    private int motion(byte record) {
      int size = Byte.toUnsignedInt((byte) ~record) >> 1;
      return (record & 1) == 0 ? -size : size;
    }

    @Override
    void write(Inputs inputs, int port, ByteArrayOutputStream out) {
      int sensitivity = InputEdits.valueOf(inputs, "sensitivity");
      List<String> bits =
          List.of("id", sensitivity >= 2 ? "fast" : "", sensitivity % 2 == 1 ? "medium" : "");
      super.write(InputEdits.withButtons(inputs, bits), port, out);
      for (String axis : List.of("dy", "dx")) {
        int motion = InputEdits.valueOf(inputs, axis);
        out.write(~(Math.abs(motion) << 1 | (motion < 0 ? 1 : 0)));
      }
    }
  },

  N64(0x0301, MoviePort.of(MoviePad.N64), RecordLayout.N64),

  /**
   * The specification calls the sticks signed, but the wire has them rest near 128. They are
   * written as on the wire, and a file whose first record has them rest near 0 is read as signed.
   */
  GAMECUBE(
      0x0401,
      MoviePort.of(MoviePad.GAMECUBE),
      RecordLayout.of(". . . Start Y X B A one L R Z Up Down Right Left")
          .thenUnsigned("x y cx cy l r")) {
    private static final int CENTRE = 128;
    private static final int C_STICK = 4;

    @Override
    Inputs read(ByteBuffer records) {
      Inputs pad = holds().socket(0, super.read(records));
      Map<String, Integer> values = new HashMap<>(pad.values());
      if (Math.abs(records.get(C_STICK)) + Math.abs(records.get(C_STICK + 1)) < CENTRE / 2) {
        Stream.of("x", "y", "cx", "cy")
            .forEach(axis -> values.merge(axis, CENTRE, (a, b) -> a ^ b));
      }
      return new Inputs(pad.pressed(), Map.copyOf(values));
    }

    @Override
    void write(Inputs inputs, int port, ByteArrayOutputStream out) {
      super.write(InputEdits.withButtons(inputs, List.of("one")), port, out);
    }
  },

  GENESIS_3(
      0x0801,
      MoviePort.of(MoviePad.GENESIS_3),
      RecordLayout.of("C B Right Left Down Up Start A").inverted()),
  GENESIS_6(
      0x0802,
      MoviePort.of(MoviePad.GENESIS_6),
      RecordLayout.of("C B Right Left Down Up Start A Mode X Y Z . . . .").inverted()),
  ATARI(
      0x0901,
      MoviePort.of(MoviePad.ATARI),
      RecordLayout.of("Up Down Left Right . Fire . .").inverted());

  /** The same N64 pad with a Rumble, Controller or Transfer Pak has the codes up to this. */
  private static final int N64_WITH_PAK = 0x0304;

  private final int code;

  @SuppressWarnings("ImmutableEnumChecker") // a record of immutable parts
  private final MoviePort holds;

  @SuppressWarnings("ImmutableEnumChecker") // its lists are unmodifiable
  private final RecordLayout layout;

  TasdController(int code, MoviePort holds, RecordLayout layout) {
    this.code = code;
    this.holds = holds;
    this.layout = layout;
  }

  static Optional<TasdController> of(int code) {
    int plain = code > N64.code && code <= N64_WITH_PAK ? N64.code : code;
    return Stream.of(values()).filter(type -> type.code == plain).findFirst();
  }

  /** The code of a console's standard controller. */
  static int standard(int console) {
    return console << Byte.SIZE | 1;
  }

  int code() {
    return code;
  }

  int console() {
    return code >> Byte.SIZE;
  }

  MoviePort holds() {
    return holds;
  }

  /** Takes the next latch's record; throws BufferUnderflowException if it is cut short. */
  Inputs read(ByteBuffer records) {
    byte[] record = new byte[layout.size()];
    records.get(record);
    return layout.read(record, 0);
  }

  void write(Inputs inputs, int port, ByteArrayOutputStream out) {
    out.writeBytes(layout.write(inputs));
  }
}
