package fcpad.formats;

import fcpad.formats.io.CaptureInput;
import fcpad.formats.program.FstReader;
import fcpad.formats.saleae.LogicDataSession;
import fcpad.formats.saleae.SaleaeBinaryExport;
import fcpad.formats.session.LacSession;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.table.OlsReader;
import fcpad.formats.table.TableReader;
import fcpad.formats.vcd.VcdReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a capture of any format, which is told by its content. */
public final class Captures {
  private interface FormatSign {
    boolean isIn(CaptureInput input) throws IOException;
  }

  private interface FormatReader {
    void read(CaptureInput input, ReadOptions options, EdgeStore store) throws IOException;
  }

  private record FileFormat(FormatSign sign, FormatReader reader) {}

  private record Magic(String bytes) implements FormatSign {
    @Override
    public boolean isIn(CaptureInput input) throws IOException {
      return input.startsWith(bytes);
    }
  }

  /**
   * Binary formats come first, since looking at the text uses up the stream. Method references
   * would load every reader at start-up.
   */
  private static final List<FileFormat> FORMATS =
      List.of(
          new FileFormat(new Magic("PK\3\4"), (s, o, r) -> Archives.read(s, o, r)),
          new FileFormat(new Magic("PK\5\6"), (s, o, r) -> Archives.read(s, o, r)),
          new FileFormat(new Magic("<SALEAE>"), (s, o, r) -> SaleaeBinaryExport.read(s, o, r)),
          new FileFormat(new Magic("\037\213"), (s, o, r) -> Gzip.read(s, o, r)),
          new FileFormat(new Magic("\177\1"), (s, o, r) -> LogicDataSession.read(s, o, r)),
          new FileFormat(s -> FstReader.isIn(s), (s, o, r) -> FstReader.read(s, o, r)),
          new FileFormat(s -> LacSession.isIn(s), (s, o, r) -> LacSession.read(s, o, r)),
          new FileFormat(s -> VcdReader.isIn(s), (s, o, r) -> VcdReader.read(s, o, r)),
          new FileFormat(s -> OlsReader.isIn(s), (s, o, r) -> OlsReader.read(s, o, r)));

  private Captures() {}

  /**
   * Reads to the end of the source. What has arrived is in the recorder before each wait for more,
   * except for volts whose threshold is to be found and buses whose width is. After a failure the
   * recorder keeps what came before it.
   */
  public static void read(Source source, ReadOptions options, Recorder recorder)
      throws IOException {
    Path origin = source.input().origin();
    if (origin != null && Files.isDirectory(origin)) {
      SaleaeBinaryExport.readFolder(origin, options, recorder.store());
    } else {
      read(source.input(), options, recorder.store());
    }
  }

  static void read(CaptureInput input, ReadOptions options, EdgeStore store) throws IOException {
    UnreadableFiles.refuse(input);
    for (FileFormat format : FORMATS) {
      if (format.sign().isIn(input)) {
        format.reader().read(input, options, store);
        return;
      }
    }
    TableReader.read(input.text(), options, store);
  }
}
