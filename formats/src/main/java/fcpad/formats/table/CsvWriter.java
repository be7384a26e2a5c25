package fcpad.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.CsvText;
import fcpad.formats.Edges;
import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import fcpad.formats.grid.ChangeCursor;
import fcpad.formats.grid.Timescale;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV as Logic 2 does or, if there are no times, as a row of levels per sample. */
public final class CsvWriter {
  private CsvWriter() {}

  public static void write(Recording recording, OutputStream out) throws IOException {
    CSVPrinter csv =
        new CSVPrinter(
            new BufferedWriter(new OutputStreamWriter(out, UTF_8)),
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    if (recording.header().timed()) {
      csv.print("Time [s]");
    }
    for (String name : recording.channels()) {
      // With no heading for time, names such as 0 and 1 would pass for a row of levels.
      String prefix = !recording.header().timed() && name.matches("\\d+") ? "D" : "";
      csv.print(CsvText.cell(prefix + name.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ")));
    }
    csv.println();
    if (recording.header().timed()) {
      changes(recording, csv);
    } else {
      samples(recording, csv);
    }
    csv.flush();
  }

  private static void changes(Recording recording, CSVPrinter csv) throws IOException {
    boolean fine = Timescale.of(recording, 0) < Time.NS;
    ChangeCursor changes = new ChangeCursor(recording);
    do {
      row(csv, seconds(changes.time(), fine), changes, recording.channels().size());
    } while (changes.step());
    String end = seconds(recording.end(), fine);
    if (!end.equals(seconds(changes.time(), fine))) {
      row(csv, end, changes, recording.channels().size());
    }
  }

  private static String seconds(long time, boolean fine) {
    return BigDecimal.valueOf(Timescale.count(time, fine ? 1 : Time.NS), fine ? 12 : 9)
        .toPlainString();
  }

  private static void row(CSVPrinter csv, String time, ChangeCursor levels, int channels)
      throws IOException {
    csv.print(time);
    for (int channel = 0; channel < channels; channel++) {
      csv.print(levels.high(channel) ? "1" : "0");
    }
    csv.println();
  }

  private static void samples(Recording recording, CSVPrinter csv) throws IOException {
    Edges[] lines = new Edges[recording.channels().size()];
    for (int channel = 0; channel < lines.length; channel++) {
      lines[channel] = recording.edges(channel);
    }
    boolean more = true;
    for (long time = recording.start(); more; time += Header.UNTIMED_ROW) {
      more = time + Header.UNTIMED_ROW < recording.end();
      for (Edges line : lines) {
        csv.print(line.advanceTo(time) ? "1" : "0");
        more |= line.next() != Edges.NONE;
      }
      csv.println();
    }
  }
}
