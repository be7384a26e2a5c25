package fcpad.formats.zip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Sets {@link RunInflater} beside {@code java.util.zip}. Both give null for a bad stream. */
public final class Inflaters {
  private static final int LIMIT = 32 << 20;

  private Inflaters() {}

  static byte[] deflate(byte[] bytes, int level, int strategy) throws IOException {
    Deflater deflater = new Deflater(level, true);
    deflater.setStrategy(strategy);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater)) {
      out.write(bytes);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  static byte[] ours(byte[] packed) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ByteSink sink = (bytes, from, to) -> out.write(bytes, from, to - from);
      long size = RunInflater.inflate(packed, LIMIT, new byte[RunInflater.SCRATCH], sink);
      if (size != out.size()) {
        throw new AssertionError(out.size() + " bytes were counted as " + size);
      }
      return out.toByteArray();
    } catch (ZipException e) {
      return null;
    }
  }

  static byte[] jdk(byte[] packed) throws IOException {
    Inflater inflater = new Inflater(true);
    try (var in = new InflaterInputStream(new ByteArrayInputStream(packed), inflater)) {
      byte[] bytes = in.readNBytes(LIMIT + 1);
      return bytes.length > LIMIT ? null : bytes;
    } catch (ZipException | EOFException e) {
      return null;
    } finally {
      inflater.end();
    }
  }

  public static void assertAgree(byte[] packed) throws IOException {
    byte[] ours = ours(packed);
    byte[] jdk = jdk(packed);
    if (!Arrays.equals(ours, jdk)) {
      throw new AssertionError("we give " + size(ours) + ", and java.util.zip " + size(jdk));
    }
  }

  private static String size(byte[] bytes) {
    return bytes == null ? "an error" : bytes.length + " bytes";
  }
}
