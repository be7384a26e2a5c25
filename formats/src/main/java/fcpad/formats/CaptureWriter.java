package fcpad.formats;

import fcpad.formats.session.SigrokSessionWriter;
import fcpad.formats.table.CsvWriter;
import fcpad.formats.vcd.VcdWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that can be written, named for their extensions. */
public enum CaptureWriter {
  VCD,
  SR,
  CSV;

  public static Optional<CaptureWriter> forName(String fileName) {
    for (CaptureWriter writer : values()) {
      if (fileName.toUpperCase(Locale.ROOT).endsWith("." + writer.name())) {
        return Optional.of(writer);
      }
    }
    return Optional.empty();
  }

  /**
   * Writes the same bytes for the same recording, and leaves {@code out} flushed and open. A
   * recording that the format cannot hold is refused before anything is written.
   */
  public void write(Recording recording, OutputStream out) throws IOException {
    switch (this) {
      case VCD -> VcdWriter.write(recording, out);
      case SR -> SigrokSessionWriter.write(recording, out);
      case CSV -> CsvWriter.write(recording, out);
    }
  }

  /** How the file differs from the recording, for the user: shifted times, say. */
  public List<String> notes(Recording recording) throws IOException {
    return switch (this) {
      case VCD -> VcdWriter.notes(recording);
      case SR -> SigrokSessionWriter.notes(recording);
      case CSV -> List.of();
    };
  }
}
