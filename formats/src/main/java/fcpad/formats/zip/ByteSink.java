package fcpad.formats.zip;

import java.io.IOException;

/** Takes unpacked bytes in order. The arrays are only lent. */
public interface ByteSink {
  void accept(byte[] bytes, int from, int to) throws IOException;

  /** Takes the same bytes {@code times} times over. */
  default void repeat(byte[] bytes, int from, int to, long times) throws IOException {
    for (long i = 0; i < times; i++) {
      accept(bytes, from, to);
    }
  }
}
