package fcpad.formats.table;

import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.TextScanner;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.table.row.ColumnHeading;
import fcpad.formats.table.row.FirstRows;
import fcpad.formats.table.row.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out which columns of a table are times and which are channels. */
final class TableLayout {
  /** Channels that share their times. Only Logic 1's mixed export has more than one such group. */
  record Group(int timeCell, RowTimes times, List<TableColumn> columns) {}

  static final int MOST_CELLS = 2 * Header.MAX_CHANNELS;

  private static final int NONE = SampleTimes.NO_CELL;

  private final TablePreamble preamble;
  private final EdgeStore store;
  private final TableDialect dialect;
  private final FirstRows rows;
  private final TableRow first;
  private final boolean beside;
  private final TableHead headings;
  private final @Nullable IlaColumns ila;
  private final RowTimesChooser timing;
  private final List<Group> groups = new ArrayList<>();
  private int timeCell = NONE;
  private int needed;

  TableLayout(TextScanner text, ReadOptions options, EdgeStore store) throws IOException {
    this.store = store;
    preamble = new TablePreamble(text);
    dialect = preamble.dialect();
    rows = new FirstRows(text, preamble.first());
    first = rows.get(0);
    beside = TablePreamble.isBesideSettings(first);
    headings = beside ? TableHead.beside(rows) : TableHead.of(preamble, first, rows.delimiter());
    if (width() > MOST_CELLS) {
      throw first.problem(Complaints.TOO_WIDE);
    } else if (width() > 0 && heading(0).isTime()) {
      rows.expect(width(), dialect == TableDialect.DSVIEW);
    }
    ila = dialect == TableDialect.VIVADO ? new IlaColumns(preamble, headings, first, store) : null;
    timing = new RowTimesChooser(preamble, headings, rows, options.rate(), store);
    timeCell = findTime();
    findChannels();
  }

  private int findTime() throws IOException {
    if (ila != null) {
      return ila.sampleCell();
    }
    for (int cell = 0; cell < width(); cell++) {
      boolean brief = List.of("t", "ts").contains(heading(cell).word()) && !heading(cell).isVolts();
      if ((isTime(cell) && !heading(cell).word().equals("trigger"))
          || (brief && cell > 0 && rises(cell))) {
        return cell;
      }
    }
    int cell = 0;
    while (cell < width() - 1 && isBlank(cell)) {
      cell++;
    }
    ColumnHeading heading = heading(cell);
    int listed = preamble.commentNames().size();
    if (heading.isVolts() || heading.isLogic() || cell == width() - 1) {
      return NONE;
    } else if (!Double.isNaN(headings.step())) {
      return heading.isCount() || heading.word().equals("x") ? cell : NONE;
    } else if (dialect == TableDialect.RIGOL && heading.word().equals("x")) {
      return cell;
    } else if (dialect == TableDialect.SIGROK && listed > 0 && width() <= listed) {
      return NONE;
    }
    boolean zeros =
        dialect == TableDialect.SIGROK
            && preamble.mentions("\nmeta")
            && heading.name().isEmpty()
            && listed > 0;
    boolean numbered = heading.isCount() && (first.bit(cell) < 0 || !heading.unit().isEmpty());
    return zeros || numbered || rises(cell) ? cell : NONE;
  }

  /** Further right, a column of levels is a channel even if it is called Time or Start (S). */
  private boolean isTime(int cell) throws IOException {
    return heading(cell).isTime()
        && (cell == 0
            || first.bit(cell) < 0
            || heading(cell).name().equals(heading(0).name())
            || (timeCell == NONE && rises(cell)));
  }

  /** Whether the first rows show a column to be no channel: it rises twice, as no level can. */
  private boolean rises(int cell) throws IOException {
    if (IsoTimes.looksLike(first.text(cell))) {
      return true;
    }
    double one = rows.value(0, cell);
    double two = rows.value(1, cell);
    return two > one && (rows.has(2) ? rows.value(2, cell) > two : two != 1);
  }

  private boolean isBlank(int cell) {
    return heading(cell).name().isEmpty()
        && heading(cell).unit().isEmpty()
        && first.length(cell) == 0;
  }

  /** The column that sigrok adds with trigger=true. */
  private boolean isTrigger(int cell) {
    int listed = preamble.commentNames().size();
    boolean named =
        heading(cell).unit().equals("trigger") || heading(cell).name().equals("Trigger");
    return dialect == TableDialect.SIGROK
        && cell == width() - 1
        && (listed == 0
            ? named
            : cell == listed + (timeCell == NONE ? 0 : 1) && !heading(cell).isLogic());
  }

  /** One word could be a slip among numbers, so it takes a heading that says so, or two words. */
  private boolean isRemarks(int cell) throws IOException {
    if (dialect == TableDialect.SCOPY) {
      // Its own channels are called so, and it names a decoder's column for the decoder.
      return !heading(cell).word().startsWith("channel")
          && Double.isNaN(rows.value(0, cell))
          && !TableColumn.isLevel(first.text(cell));
    }
    return (heading(cell).isRemarks() && first.bit(cell) < 0)
        || (dialect != TableDialect.WAVEFORMS
            && TableColumn.isProse(first.text(cell))
            && rows.has(1)
            && TableColumn.isProse(rows.get(1).text(cell)));
  }

  private boolean isChannel(int cell) throws IOException {
    ColumnHeading heading = heading(cell);
    if (beside) {
      return cell % 6 == 4;
    } else if (ila != null) {
      return ila.isProbe(cell) && !isBlank(cell);
    } else if (cell == timeCell || isTime(cell) || isBlank(cell) || isTrigger(cell)) {
      return false;
    } else if (heading.isCount() || (heading.name().isEmpty() && cell < timeCell)) {
      return first.bit(cell) >= 0 && !rises(cell);
    } else if (cell < timeCell && rows.value(1, cell) == rows.value(0, cell) + 1 && rises(cell)) {
      return false;
    } else if (isRemarks(cell)) {
      store.warn("the column " + Complaints.quote(heading.name()) + " holds text and is left out");
      return false;
    }
    return true;
  }

  private void findChannels() throws IOException {
    List<String> listed = preamble.commentNames();
    boolean[] isChannel = new boolean[width()];
    int count = 0;
    for (int cell = 0; cell < width(); cell++) {
      isChannel[cell] = isChannel(cell);
      count += isChannel[cell] ? 1 : 0;
    }
    addGroup(timeCell);
    int channels = 0;
    for (int cell = 0, named = 0; cell < width() && channels <= Header.MAX_CHANNELS; cell++) {
      List<TableColumn> columns = groups.get(groups.size() - 1).columns();
      if (isChannel[cell]) {
        String name = heading(cell).name();
        if (name.isEmpty()) {
          name = listed.size() == count ? listed.get(named) : "D" + channels;
        }
        named++;
        for (TableColumn column : columns(cell, name)) {
          columns.add(column);
          channels += column.channels().size();
        }
        needed = cell + 1;
      } else if (!beside
          && !columns.isEmpty()
          && timeCell != NONE
          && cell > timeCell
          && isTime(cell)
          && cell + 1 < width()
          && isChannel[cell + 1]) {
        addGroup(cell);
      }
    }
    needed = Math.max(needed, timeCell + 1);
    if (channels == 0) {
      throw first.problem(
          "the table has no column of levels or volts; if it holds decoded results, export the raw"
              + " channels");
    } else if (channels > Header.MAX_CHANNELS) {
      throw first.problem(Complaints.TOO_WIDE);
    } else if (!preamble.isUtf8()) {
      store.warn(
          "the header is not UTF-8 and is read as Windows-1252; if names look wrong, save as"
              + " UTF-8");
    }
  }

  private List<TableColumn> columns(int cell, String name) {
    return ila == null
        ? List.of(TableColumn.of(cell, heading(cell), name, preamble, first))
        : ila.columns(cell, heading(cell));
  }

  private void addGroup(int cell) throws IOException {
    RowTimes times = timing.of(cell);
    groups.add(
        new Group(cell, ila == null ? times : ila.watchingWindows(times), new ArrayList<>()));
  }

  private ColumnHeading heading(int cell) {
    return headings.all().get(cell);
  }

  /** The number of cells in a row. */
  int width() {
    return headings.all().size();
  }

  /** The cells up to the last that is read. */
  int needed() {
    return needed;
  }

  TableDialect dialect() {
    return dialect;
  }

  /** The rate that the file states, or 0. */
  long statedRate() {
    return preamble.rate();
  }

  FirstRows rows() {
    return rows;
  }

  List<Group> groups() {
    return groups;
  }

  /** The columns of every group. */
  List<TableColumn> columns() {
    List<TableColumn> columns = new ArrayList<>();
    for (Group group : groups) {
      columns.addAll(group.columns());
    }
    return columns;
  }

  boolean hasOpenBus() {
    for (TableColumn column : columns()) {
      if (column.isOpenBus()) {
        return true;
      }
    }
    return false;
  }

  Header header() {
    List<String> channels = new ArrayList<>();
    for (TableColumn column : columns()) {
      channels.addAll(column.channels());
    }
    int cell = Math.max(0, timeCell);
    String id = dialect.id(groups.size() > 1 ? "" : heading(cell).name(), first.text(cell));
    return new Header(id, channels, timing.rate(), timing.timed());
  }
}
