package fcpad.devices.movie.format;

import static fcpad.formats.Time.US;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import fcpad.devices.model.InputEdits;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.MoviePort;
import fcpad.devices.movie.Pace;
import fcpad.devices.movie.WritableFormat;
import fcpad.formats.Time;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * TASD files, for replay devices of any console: packets of a key, a length and a payload, in any
 * order. Source: the TASD specification, version 1.
 */
final class TasdMovie implements WritableFormat {
  private static final String MAGIC = "TASD";

  /** Version 1, and keys of two bytes. */
  private static final String VERSION = "\0\1\2";

  private static final int CONSOLE = 0x0001;
  private static final int REGION = 0x0002;
  private static final int BLANK_FRAMES = 0x0010;
  private static final int PORT_CONTROLLER = 0x00f0;
  private static final int NES_LATCH_FILTER = 0x0101;
  private static final int SNES_LATCH_FILTER = 0x0201;
  private static final int INPUT_CHUNK = 0xfe01;
  private static final int INPUT_MOMENT = 0xfe02;
  private static final int TRANSITION = 0xfe03;

  private static final int NTSC = 1;
  private static final int PAL = 2;

  /** In a transition: where its inner packet starts, after its port, index and type. */
  private static final int INNER_PACKET = 11;

  private static final int MOST_INPUT_BYTES = 128 << 20;
  private static final int CHUNK = 4096;

  @Override
  public String name() {
    return "tasd";
  }

  @Override
  public boolean recognises(byte[] head) {
    return MovieBytes.startsWith(head, MAGIC + "\0");
  }

  @Override
  public Pace pace() {
    return Pace.LATCH;
  }

  /** Nothing on an Atari's port shows when the console reads it, so that cannot be written. */
  @Override
  public List<MoviePort> holds() {
    return Stream.of(TasdController.values())
        .filter(type -> type != TasdController.ATARI)
        .map(TasdController::holds)
        .toList();
  }

  @Override
  public InputLog read(BufferedInputStream in) throws IOException {
    return new TasdParser(new MovieBytes(in)).read();
  }

  private static final class TasdParser {
    private final MovieBytes bytes;
    private final Map<Integer, Integer> types = new HashMap<>();
    private final Map<Integer, ByteArrayOutputStream> chunks = new TreeMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private int console;
    private int region;
    private int blank;
    private long window;
    private long inputBytes;

    TasdParser(MovieBytes bytes) {
      this.bytes = bytes;
    }

    InputLog read() throws IOException {
      byte[] header = bytes.header(MAGIC, MAGIC.length() + VERSION.length()).array();
      if (!MovieBytes.startsWith(header, MAGIC + VERSION)) {
        throw MovieBytes.errorAt(MAGIC.length(), "only version 1 of TASD can be read");
      }
      for (byte[] key = new byte[2]; bytes.next(key); ) {
        long start = bytes.position() - key.length;
        String packet = "the packet that starts at byte " + start;
        int digits = Byte.toUnsignedInt(bytes.take(1, packet)[0]);
        BigInteger length = new BigInteger(1, bytes.take(digits, packet));
        if (length.bitLength() >= Integer.SIZE) {
          throw MovieBytes.errorAt(start, "a packet claims a length of more than 2 GB");
        }
        int left =
            length.intValue() - take(new BigInteger(1, key).intValue(), length.intValue(), start);
        bytes.skip(left, packet);
      }
      InputLog log = records();
      log.markPal(region == PAL);
      log.shareLatches(window);
      remarks.forEach(log::remark);
      return log;
    }

    /** Reads what matters of a payload, and gives how many bytes that was. */
    private int take(int key, int length, long start) throws IOException {
      int wanted =
          switch (key) {
            case CONSOLE, REGION -> 1;
            case BLANK_FRAMES, NES_LATCH_FILTER, SNES_LATCH_FILTER -> 2;
            case PORT_CONTROLLER -> 3;
            case TRANSITION -> Math.min(length, INNER_PACKET + 2);
            case INPUT_CHUNK -> Math.max(length, 1);
            default -> 0;
          };
      inputBytes += key == INPUT_CHUNK ? length : 0;
      if (wanted > length) {
        throw MovieBytes.errorAt(
            start, "packet %04X is too short for what it holds".formatted(key));
      } else if (inputBytes > MOST_INPUT_BYTES) {
        throw MovieBytes.errorAt(start, "the inputs come to far more than any movie holds");
      }
      use(key, bytes.take(wanted, "the packet that starts at byte " + start), start);
      return wanted;
    }

    private void use(int key, byte[] content, long start) {
      ByteBuffer payload = ByteBuffer.wrap(content);
      switch (key) {
        case CONSOLE -> console = Byte.toUnsignedInt(payload.get());
        case REGION -> region = payload.get();
        case BLANK_FRAMES -> blank = payload.getShort();
        case NES_LATCH_FILTER, SNES_LATCH_FILTER -> window = payload.getChar() * US;
        case PORT_CONTROLLER -> types.put(port(payload, start), (int) payload.getChar());
        case INPUT_CHUNK ->
            chunks
                .computeIfAbsent(port(payload, start), port -> new ByteArrayOutputStream())
                .write(content, 1, payload.remaining());
        case INPUT_MOMENT -> remarks.add("the movie's timed inputs (INPUT_MOMENT) are left out");
        case TRANSITION -> {
          if (payload.limit() == INNER_PACKET + 2
              && payload.getChar(INNER_PACKET) == PORT_CONTROLLER) {
            throw MovieBytes.errorAt(
                start, "a port changes its controller, which cannot be followed");
          }
        }
        default -> {}
      }
    }

    private static int port(ByteBuffer payload, long start) {
      int port = Byte.toUnsignedInt(payload.get());
      if (port == 0) {
        throw MovieBytes.errorAt(start, "a packet names port 0, but ports count from 1");
      }
      return port;
    }

    private InputLog records() {
      Map<Integer, TasdController> controllers = new TreeMap<>();
      Map<Integer, MoviePort> plugged = new HashMap<>();
      Map<Integer, ByteBuffer> streams = new HashMap<>();
      chunks.forEach(
          (port, chunk) -> {
            int code = types.getOrDefault(port, TasdController.standard(console));
            TasdController type = TasdController.of(code).orElse(null);
            if (type == null) {
              remarks.add(
                  "port %d has a controller with no model (type %04X), and is left out"
                      .formatted(port, code));
            } else {
              controllers.put(port, type);
              plugged.put(port, type.holds());
              streams.put(port, ByteBuffer.wrap(chunk.toByteArray()));
            }
          });
      if (controllers.isEmpty() && !chunks.isEmpty()) {
        throw new BadRequest("it names no controller that fcpad models");
      }
      MovieRecords records = new MovieRecords(Pace.LATCH, "record");
      for (int i = 0; i < blank; i++) {
        records.add(Map.of(), i - blank);
      }
      for (int number = 0; streams.values().stream().anyMatch(ByteBuffer::hasRemaining); number++) {
        Map<Integer, Inputs> ports = new HashMap<>();
        for (Map.Entry<Integer, TasdController> port : controllers.entrySet()) {
          ByteBuffer stream = requireNonNull(streams.get(port.getKey()));
          ports.put(port.getKey(), next(port.getValue(), stream, port.getKey(), number));
        }
        // A count of blank frames below 0 is a number of records to skip.
        if (number >= -blank) {
          records.add(ports, number);
        }
      }
      return records.finish(plugged);
    }

    private static Inputs next(TasdController type, ByteBuffer stream, int port, int number) {
      try {
        return stream.hasRemaining() ? type.read(stream) : InputEdits.IDLE;
      } catch (BufferUnderflowException e) {
        throw new BadRequest(
            "record " + number + ": the inputs of port " + port + " end inside it", e);
      }
    }
  }

  @Override
  public RecordWriter open(Setup setup, OutputStream out, Consumer<String> remarks)
      throws IOException {
    Map<Integer, TasdController> types = new TreeMap<>();
    for (TasdController type : TasdController.values()) {
      setup
          .ports()
          .forEach(
              (port, holds) -> {
                if (holds.equals(type.holds())) {
                  types.put(port, type);
                }
              });
    }
    long filter = setup.window() / US;
    if (filter > Character.MAX_VALUE) {
      throw new BadRequest(
          "tasd holds a latch window of at most " + Time.format(Character.MAX_VALUE * US));
    }
    int console = types.values().iterator().next().console();
    out.write((MAGIC + VERSION).getBytes(ISO_8859_1));
    packet(out, CONSOLE, (byte) console);
    packet(out, REGION, (byte) (setup.pal() ? PAL : NTSC));
    if (filter > 0 && console <= TasdController.SNES.console()) {
      int key = console == TasdController.SNES.console() ? SNES_LATCH_FILTER : NES_LATCH_FILTER;
      packet(out, key, ByteBuffer.allocate(2).putChar((char) filter).array());
    }
    for (Map.Entry<Integer, TasdController> port : types.entrySet()) {
      ByteBuffer payload = ByteBuffer.allocate(3).put(port.getKey().byteValue());
      packet(out, PORT_CONTROLLER, payload.putChar((char) port.getValue().code()).array());
    }
    return new ChunkWriter(types, out);
  }

  /** Gathers each port's records into chunks. */
  private static final class ChunkWriter implements RecordWriter {
    private final Map<Integer, TasdController> types;
    private final OutputStream out;
    private final Map<Integer, ByteArrayOutputStream> chunks = new TreeMap<>();

    ChunkWriter(Map<Integer, TasdController> types, OutputStream out) {
      this.types = types;
      this.out = out;
    }

    @Override
    public void write(Map<Integer, Inputs> ports) throws IOException {
      ports.forEach(
          (port, inputs) -> {
            ByteArrayOutputStream chunk =
                chunks.computeIfAbsent(port, first -> new ByteArrayOutputStream());
            if (chunk.size() == 0) {
              chunk.write(port);
            }
            requireNonNull(types.get(port)).write(inputs, port, chunk);
          });
      if (chunks.values().stream().anyMatch(chunk -> chunk.size() >= CHUNK)) {
        finish();
      }
    }

    @Override
    public void finish() throws IOException {
      for (ByteArrayOutputStream chunk : chunks.values()) {
        packet(out, INPUT_CHUNK, chunk.toByteArray());
      }
      chunks.clear();
    }
  }

  private static void packet(OutputStream out, int key, byte... payload) throws IOException {
    byte[] length = BigInteger.valueOf(payload.length).toByteArray();
    out.write(ByteBuffer.allocate(3).putChar((char) key).put((byte) length.length).array());
    out.write(length);
    out.write(payload);
  }
}
