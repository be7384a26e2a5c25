package fcpad.formats.saleae;

import java.io.IOException;

/** Takes one channel's levels, each of which holds from a sample or time on. */
interface LevelSink {
  /** For a pass that only checks a file. */
  LevelSink NONE = (from, high) -> {};

  void set(long from, boolean high) throws IOException;
}
