package fcpad.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds archives for tests, and reads them back. */
public final class Zips {
  private Zips() {}

  /** Names alternate with contents, which are strings or bytes. */
  public static byte[] of(Object... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) members[i]));
        Object content = members[i + 1];
        zip.write(content instanceof String text ? text.getBytes(UTF_8) : (byte[]) content);
      }
    }
    return bytes.toByteArray();
  }

  public static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  /** Little-endian fields, each as wide as its Java type. */
  public static byte[] fields(Object... values) {
    ByteBuffer out = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
    for (Object value : values) {
      if (value instanceof String text) {
        out.put(text.getBytes(UTF_8));
      } else if (value instanceof Short number) {
        out.putShort(number);
      } else if (value instanceof Integer number) {
        out.putInt(number);
      } else if (value instanceof Long number) {
        out.putLong(number);
      } else if (value instanceof Float number) {
        out.putFloat(number);
      } else if (value instanceof Double number) {
        out.putDouble(number);
      } else {
        out.put((byte[]) value);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  public static Recording read(byte[] archive) throws IOException {
    return read(archive, ReadOptions.NONE, new Recorder(Long.MAX_VALUE));
  }

  public static Recording read(byte[] archive, ReadOptions options, Recorder recorder)
      throws IOException {
    try (Source source = Source.of(new ByteArrayInputStream(archive))) {
      Archives.read(source.input(), options, recorder.store());
    }
    return recorder.snapshot();
  }

  public static List<Long> times(Recording recording, int channel) {
    List<Long> times = new ArrayList<>();
    for (Edges edges = recording.edges(channel); edges.next() != Edges.NONE; edges.step()) {
      times.add(edges.next());
    }
    return times;
  }

  /** A channel as its first level and the nanoseconds of its edges, such as {@code H 10 30}. */
  public static String wave(Recording recording, int channel) {
    StringBuilder wave = new StringBuilder(recording.edges(channel).high() ? "H" : "L");
    for (long time : times(recording, channel)) {
      wave.append(' ').append(BigDecimal.valueOf(time, 3).stripTrailingZeros().toPlainString());
    }
    return wave.toString();
  }
}
