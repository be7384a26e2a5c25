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

  /** Binary formats come first, since looking at the text uses up the stream. */
  private static final List<Format> FORMATS =
      List.of(
          new Format(new Magic("PK\3\4"), Archives::read),
          new Format(new Magic("PK\5\6"), Archives::read),
          new Format(new Magic("<SALEAE>"), SaleaeBinary::read),
          new Format(new Magic("\037\213"), Gzip::read),
          new Format(new Magic("{"), Lac::read),
          new Format(Vcd::isIn, Vcd::read),
          new Format(Ols::isIn, Ols::read));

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
