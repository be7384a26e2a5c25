package fcpad.devices.movie.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fcpad.devices.BadRequest;
import fcpad.devices.support.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A binary movie, read piece by piece, with the place of whatever is wrong. */
final class MovieBytes {
  private final InputStream in;
  private long position;

  MovieBytes(InputStream in) {
    this.in = in;
  }

  static boolean startsWith(byte[] head, String magic) {
    return new String(head, 0, Math.min(head.length, magic.length()), ISO_8859_1).equals(magic);
  }

  /** How many bytes have been read. */
  long position() {
    return position;
  }

  /** The start of a file whose numbers are little-endian. */
  ByteBuffer header(String magic, int size) throws IOException {
    byte[] start = take(magic.length(), "its header");
    if (!startsWith(start, magic)) {
      throw errorAt(
          0,
          "it should start with "
              + Phrases.quote(magic.trim())
              + ", so it is damaged or not this kind of movie");
    }
    byte[] rest = take(size - start.length, "its header");
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).put(start).put(rest);
  }

  byte[] take(int size, String what) throws IOException {
    byte[] bytes = in.readNBytes(size);
    position += bytes.length;
    if (bytes.length < size) {
      throw errorAt(position, "the file ends inside " + what);
    }
    return bytes;
  }

  void skip(long size, String what) throws IOException {
    for (long left = size; left > 0; left -= MovieFormats.HEAD) {
      take((int) Math.min(left, MovieFormats.HEAD), what);
    }
  }

  /** Fills {@code record}; false at the end of the file. */
  boolean next(byte[] record) throws IOException {
    int read = in.readNBytes(record, 0, record.length);
    position += read;
    if (read > 0 && read < record.length) {
      throw errorAt(position, "the file ends inside a record of " + record.length + " bytes");
    }
    return read > 0;
  }

  static BadRequest errorAt(long position, String cause) {
    return new BadRequest("byte " + position + ": " + cause);
  }
}
