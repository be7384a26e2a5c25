package fcpad.formats;

import java.io.IOException;
import java.util.List;

/** Reads a capture of any format, which is told by its content. */
public final class Captures {
  private interface Sign {
    boolean isIn(Source source) throws IOException;
  }

  private interface Reader {
    void read(Source source, ReadOptions options, Recorder recorder) throws IOException;
  }

  private record Format(Sign sign, Reader reader) {}

  private record Magic(String bytes) implements Sign {
    @Override
    public boolean isIn(Source source) throws IOException {
      return source.startsWith(bytes);
    }
  }

  /**
   * Binary formats come first, since looking at the text uses up the stream. Method references
   * would load every reader at start-up.
   */
  private static final List<Format> FORMATS =
      List.of(
          new Format(new Magic("PK\3\4"), (s, o, r) -> Archives.read(s, o, r)),
          new Format(new Magic("PK\5\6"), (s, o, r) -> Archives.read(s, o, r)),
          new Format(new Magic("<SALEAE>"), (s, o, r) -> SaleaeBinary.read(s, o, r)),
          new Format(new Magic("\037\213"), (s, o, r) -> Gzip.read(s, o, r)),
          new Format(new Magic("{"), (s, o, r) -> Lac.read(s, o, r)),
          new Format(s -> Vcd.isIn(s), (s, o, r) -> Vcd.read(s, o, r)),
          new Format(s -> Ols.isIn(s), (s, o, r) -> Ols.read(s, o, r)));

  private Captures() {}

  /**
   * Reads to the end of the source. What has arrived is in the recorder before each wait for more,
   * except for volts whose threshold is to be found. After a failure the recorder keeps what came
   * before it.
   */
  public static void read(Source source, ReadOptions options, Recorder recorder)
      throws IOException {
    Unreadable.refuse(source);
    for (Format format : FORMATS) {
      if (format.sign().isIn(source)) {
        format.reader().read(source, options, recorder);
        return;
      }
    }
    Table.read(source.text(), options, recorder);
  }
}
