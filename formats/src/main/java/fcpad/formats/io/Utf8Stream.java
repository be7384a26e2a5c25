package fcpad.formats.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/** Turns UTF-16 and UTF-32 into UTF-8 as they arrive, so that readers can work on bytes. */
final class Utf8Stream extends InputStream {
  private static final int CHUNK = 8192;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer raw = ByteBuffer.allocate(CHUNK);
  private final CharBuffer chars = CharBuffer.allocate(CHUNK);
  private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

  private Utf8Stream(InputStream in, Charset charset) {
    this.in = in;
    decoder = charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  }

  /** The text without its byte-order mark. Single-byte code pages pass unchanged. */
  static InputStream asUtf8(CaptureInput input) throws IOException {
    InputStream in = input.stream();
    if (skip(input, "\357\273\277")) {
      return in;
    } else if (skip(input, "\377\376\0\0")) {
      return new Utf8Stream(in, Charset.forName("UTF-32LE"));
    } else if (skip(input, "\0\0\376\377")) {
      return new Utf8Stream(in, Charset.forName("UTF-32BE"));
    } else if (skip(input, "\377\376") || isWide(input, 1)) {
      return new Utf8Stream(in, UTF_16LE);
    } else if (skip(input, "\376\377") || isWide(input, 0)) {
      return new Utf8Stream(in, UTF_16BE);
    }
    return in;
  }

  private static boolean skip(CaptureInput input, String mark) throws IOException {
    return input.startsWith(mark) && input.stream().readNBytes(mark.length()).length > 0;
  }

  /** Whether two ASCII characters come first, each with a zero byte on the given side. */
  private static boolean isWide(CaptureInput input, int zero) throws IOException {
    for (int at = 0; at < 4; at++) {
      int value = input.peek(at);
      if (at % 2 == zero ? value != 0 : (value < '\t' || value > '~')) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int read() throws IOException {
    return await() ? ready.read() : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return await() ? ready.read(bytes, offset, length) : -1;
  }

  private boolean await() throws IOException {
    while (ready.available() == 0) {
      int count = in.read(raw.array(), raw.position(), raw.remaining());
      if (count < 0) {
        return false;
      }
      decoder.decode(raw.limit(raw.position() + count).position(0), chars.clear(), false);
      raw.compact();
      ready = new ByteArrayInputStream(chars.flip().toString().getBytes(UTF_8));
    }
    return true;
  }
}
