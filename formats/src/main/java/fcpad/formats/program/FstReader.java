package fcpad.formats.program;

import fcpad.formats.CaptureException;
import fcpad.formats.ReadOptions;
import fcpad.formats.io.CaptureInput;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.vcd.VcdReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Reads GTKWave's compressed dumps through its program fst2vcd. */
public final class FstReader {
  /** A block of type 0 and 329 bytes. */
  private static final String HEADER_BLOCK = "\0\0\0\0\0\0\0\1\111";

  /** The type of a block that wraps a whole dump, and the top of its size. */
  private static final String WRAPPER_BLOCK = "\376\0\0";

  private static final int WRAPPED_AT = 17;
  private static final int GZIP_FIRST = 0x1f;

  private FstReader() {}

  public static boolean isIn(CaptureInput input) throws IOException {
    return input.startsWith(HEADER_BLOCK)
        || (input.startsWith(WRAPPER_BLOCK) && input.peek(WRAPPED_AT) == GZIP_FIRST);
  }

  public static void read(CaptureInput input, ReadOptions options, EdgeStore store)
      throws IOException {
    read("fst2vcd", input.file(), options, store);
  }

  static void read(String program, Path file, ReadOptions options, EdgeStore store)
      throws IOException {
    try (CaptureInput vcd = new CaptureInput(new Converter(program, file), null)) {
      VcdReader.read("fst", vcd.text(), options, store);
    }
  }

  private static final class Converter extends ProgramOutput {
    Converter(String program, Path file) throws CaptureException {
      super(
          List.of(program, "--fstname=" + file.toAbsolutePath()),
          "an FST dump is read through it. Install GTKWave (apt install gtkwave), which has it, or"
              + " have the simulator write VCD");
    }

    @Override
    void checkEnd(int status, String errors) throws CaptureException {
      if (status != 0) {
        throw new CaptureException(
            "fst2vcd cannot read this FST dump, which may be damaged or unfinished ("
                + (errors.isEmpty() ? "exit status " + status : errors)
                + ")");
      }
    }
  }
}
