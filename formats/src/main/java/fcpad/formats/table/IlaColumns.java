package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.io.BusName;
import fcpad.formats.io.Complaints;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.table.row.BusCells;
import fcpad.formats.table.row.ColumnHeading;
import fcpad.formats.table.row.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The columns of Vivado's integrated logic analyzer: two sample numbers, the trigger, perhaps a gap
 * mark, and then the probes. A second row gives each probe's radix, and its cells have no prefix.
 */
final class IlaColumns {
  private final TableRow first;
  private final EdgeStore store;
  private final int sampleCell;
  private final int windowCell;
  private final int triggerCell;
  private final int gapCell;
  private final List<String> radixes;

  IlaColumns(TablePreamble preamble, TableHead head, TableRow first, EdgeStore store) {
    this.first = first;
    this.store = store;
    List<String> words = head.all().stream().map(ColumnHeading::word).toList();
    sampleCell = words.indexOf("sampleinbuffer");
    windowCell = words.indexOf("sampleinwindow");
    triggerCell = words.indexOf("trigger");
    boolean gap =
        triggerCell + 1 < words.size() && head.all().get(triggerCell + 1).name().equals("GAP");
    gapCell = gap ? triggerCell + 1 : SampleTimes.NO_CELL;
    radixes = new ArrayList<>(preamble.radixes());
    if (gap && radixes.size() == words.size() - 1) {
      radixes.add(gapCell, "");
    }
  }

  int sampleCell() {
    return sampleCell;
  }

  boolean isProbe(int cell) {
    return cell != sampleCell && cell != windowCell && cell != triggerCell && cell != gapCell;
  }

  /** The parts of a probe, or none if it cannot be read. */
  List<TableColumn> columns(int cell, ColumnHeading heading) {
    BusName bus = BusName.of(heading.name());
    long width = bus == null ? 1 : bus.width();
    int radix = radix(cell, heading, width);
    if (radix == 0 || width > Header.MAX_CHANNELS) {
      store.warn(
          "the probe "
              + Complaints.quote(heading.name())
              + " is left out; to have it read, set its radix to hex in Vivado");
      return List.of();
    }
    List<TableColumn> parts = new ArrayList<>();
    for (int firstBit = 0; firstBit < width; firstBit += BusCells.PART) {
      List<String> names = new ArrayList<>();
      for (int bit = firstBit; bit < Math.min(width, firstBit + BusCells.PART); bit++) {
        names.add(bus == null ? heading.name() : bus.bit(bit));
      }
      BusCells cells =
          width == 1 && radix != 10 ? null : new BusCells(radix, (int) width, firstBit, false);
      parts.add(new TableColumn(cell, heading, TableDialect.Cells.LEVELS, names, cells));
    }
    return parts;
  }

  /** 0 for ASCII and the other radixes that do not show the bits. */
  private int radix(int cell, ColumnHeading heading, long width) {
    if (cell >= radixes.size()) {
      boolean binary = first.length(cell) == width;
      if (!binary) {
        store.warn(
            "the file does not give the radix of "
                + Complaints.quote(heading.name())
                + ", which is read as hex");
      }
      return binary ? 2 : 16;
    }
    return switch (radixes.get(cell).toLowerCase(Locale.ROOT)) {
      case "binary" -> 2;
      case "octal" -> 8;
      case "unsigned", "signed" -> 10;
      case "hex" -> 16;
      default -> 0;
    };
  }

  /** The same times, which warn when a second window begins. */
  RowTimes watchingWindows(RowTimes times) {
    return new RowTimes() {
      @Override
      public long time(TableRow row, long index) throws CaptureException {
        if (index > 0 && windowCell >= 0 && row.bit(windowCell) == 0) {
          store.warn("the capture has several windows, which are joined without the time between");
        }
        return times.time(row, index);
      }

      @Override
      public long end(TableRow row, long time, int repeats) throws CaptureException {
        return times.end(row, time, repeats);
      }
    };
  }
}
