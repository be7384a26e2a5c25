package fcpad.formats;

/** Takes unpacked bytes in order. The arrays are only lent. */
interface ByteSink {
  void accept(byte[] bytes, int from, int to);

  /** Takes the same bytes {@code times} times over. */
  default void repeat(byte[] bytes, int from, int to, long times) {
    for (long i = 0; i < times; i++) {
      accept(bytes, from, to);
    }
  }
}
