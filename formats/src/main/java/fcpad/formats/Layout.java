package fcpad.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Works out which columns of a table are times and which are channels. */
final class Layout {
  /** Channels that share their times. Only Logic 1's mixed export has more than one such group. */
  record Group(int timeCell, RowTimes times, List<Column> columns) {}

  private static final int NONE = SampleTimes.NO_CELL;

  private final Text text;
  private final Preamble preamble;
  private final Recorder recorder;
  private final Dialect dialect;
  private final char delimiter;
  private final long rate;
  private final Row first;
  private final boolean beside;
  private final Headings headings;
  private final List<Row> ahead = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final Decimal number = new Decimal();
  private boolean timed = true;
  private int timeCell = NONE;

  Layout(Text text, ReadOptions options, Recorder recorder) throws IOException {
    this.text = text;
    this.recorder = recorder;
    preamble = new Preamble(text);
    delimiter = Row.delimiterOf(preamble.first().text());
    first = preamble.first().row(delimiter);
    dialect = preamble.dialect();
    rate = options.rate() > 0 ? options.rate() : preamble.rate();
    ahead.add(first);
    beside = Preamble.isBesideSettings(first);
    headings = beside ? besideSettings() : Headings.of(preamble, first, delimiter);
    if (width() > 2 * Header.MAX_CHANNELS) {
      throw tooWide();
    }
    mend(first);
    timeCell = findTime();
    findChannels();
  }

  /** Each channel has six columns: a setting, its value and unit, the time, the volts, a gap. */
  private Headings besideSettings() throws IOException {
    List<Heading> all = new ArrayList<>();
    for (int cell = 0; cell < first.width(); cell++) {
      all.add(Heading.of("", cell == 3 ? "s" : ""));
    }
    for (int index = 1; index < 8 && peek(index); index++) {
      for (int cell = 4; cell < all.size(); cell += 6) {
        if (ahead.get(index).text(cell - 4).equalsIgnoreCase("source")) {
          all.set(cell, Heading.of(ahead.get(index).text(cell - 3), ""));
        }
      }
    }
    return new Headings(all, 0, Double.NaN);
  }

  /** Reads on until there is a row at {@code index}, if the file has so many. */
  private boolean peek(int index) throws IOException {
    while (ahead.size() <= index && text.nextLine()) {
      Row row = new Line(text).row(delimiter);
      if (row.width() > 0) {
        ahead.add(row);
      }
    }
    return index < ahead.size();
  }

  private double valueAhead(int index, int cell) throws IOException {
    if (!peek(index)) {
      return Double.NaN;
    }
    mend(ahead.get(index));
    return ahead.get(index).parse(cell, number) ? number.value() : Double.NaN;
  }

  /** DSView wrote decimal commas between commas, which gives some rows a cell too many. */
  void mend(Row row) {
    if (row.size() > width()
        && row.width() == width() + 1
        && heading(0).isTime()
        && (dialect == Dialect.DSVIEW || row.length(1) > 1)) {
      row.joinFirstTwo(number);
    }
  }

  private int findTime() throws IOException {
    for (int cell = 0; cell < width(); cell++) {
      boolean trigger = heading(cell).word().equals("trigger");
      if (heading(cell).isTime() && !trigger && (cell < 2 || isAxis(cell))) {
        return cell;
      }
    }
    int cell = 0;
    while (cell < width() - 1 && isBlank(cell)) {
      cell++;
    }
    Heading heading = heading(cell);
    if (heading.isVolts() || heading.isLogic() || cell == width() - 1) {
      return NONE;
    } else if (!Double.isNaN(headings.step())) {
      return heading.isCount() || heading.word().equals("x") ? cell : NONE;
    } else if (dialect == Dialect.SIGROK && !preamble.commentNames().isEmpty()) {
      return width() > preamble.commentNames().size() && !isTrigger(width() - 1) ? cell : NONE;
    }
    return (heading.isCount() && first.bit(cell) < 0) || isAxis(cell) ? cell : NONE;
  }

  /** Whether the first rows show a column to be no channel: it rises twice, as no level can. */
  private boolean isAxis(int cell) throws IOException {
    if (IsoTimes.looksLike(first.text(cell)) || !heading(cell).unit().isEmpty()) {
      return true;
    }
    double one = valueAhead(0, cell);
    double two = valueAhead(1, cell);
    return two > one && (peek(2) ? valueAhead(2, cell) > two : two != 1);
  }

  private boolean isBlank(int cell) {
    return heading(cell).name().isEmpty()
        && heading(cell).unit().isEmpty()
        && first.length(cell) == 0;
  }

  private boolean isTrigger(int cell) {
    return dialect == Dialect.SIGROK
        && cell == width() - 1
        && (heading(cell).unit().equals("trigger") || heading(cell).name().equals("Trigger"))
        && !preamble.commentNames().contains("Trigger");
  }

  private boolean isChannel(int cell) {
    Heading heading = heading(cell);
    if (beside) {
      return cell % 6 == 4;
    }
    boolean axis = Heading.power(heading.unit()) != Heading.NO_UNIT;
    boolean counter = heading.isCount() || heading.name().isEmpty();
    boolean nextToTime =
        cell < timeCell
            || (cell == timeCell + 1 && heading.word().contains("sample") && first.bit(cell) < 0);
    return cell != timeCell
        && !axis
        && !isBlank(cell)
        && !isTrigger(cell)
        && !(counter && nextToTime);
  }

  private void findChannels() throws IOException {
    List<String> listed = preamble.commentNames();
    int count = 0;
    for (int cell = 0; cell < width(); cell++) {
      count += isChannel(cell) ? 1 : 0;
    }
    groups.add(new Group(timeCell, times(timeCell), new ArrayList<>()));
    int channels = 0;
    for (int cell = 0; cell < width(); cell++) {
      List<Column> columns = groups.get(groups.size() - 1).columns();
      if (isChannel(cell)) {
        String name = heading(cell).name();
        if (name.isEmpty()) {
          name = listed.size() == count ? listed.get(columns.size()) : "D" + channels;
        }
        columns.add(Column.of(cell, heading(cell), name, preamble, first));
        channels += columns.get(columns.size() - 1).channels().size();
      } else if (!beside && !columns.isEmpty() && cell != timeCell && heading(cell).isTime()) {
        groups.add(new Group(cell, times(cell), new ArrayList<>()));
      }
    }
    if (channels == 0) {
      throw first.problem("the table has times but no column of levels or volts");
    } else if (channels > Header.MAX_CHANNELS) {
      throw tooWide();
    } else if (!preamble.isUtf8()) {
      recorder.warn(
          "the header is not UTF-8 and is read as Windows-1252; if names look wrong, save as"
              + " UTF-8");
    }
  }

  private CaptureException tooWide() {
    return first.problem("there are more than " + Header.MAX_CHANNELS + " channels");
  }

  private RowTimes times(int cell) throws IOException {
    if (!Double.isNaN(headings.step())) {
      double start = headings.start() * Time.SECOND;
      if (!(headings.step() >= 1e-12 && Math.abs(start) < (double) Time.LIMIT)) {
        throw first.problem("the start and increment above this row are impossible");
      }
      return new SampleTimes(cell, Math.round(start), headings.step() * Time.SECOND);
    } else if (cell != NONE && dialect == Dialect.SIGROK) {
      double ticks = valueAhead(0, cell);
      long fileRate = preamble.rate() > 0 ? preamble.rate() : rate;
      if (ticks == 0 && valueAhead(1, cell) == 0) {
        // sigrok writes a column of zeros when its input is a file that has no driver.
        return counted(NONE);
      } else if (fileRate > 0 && number.plain()) {
        return SampleTimes.ofSigrok(cell, fileRate, rate, ticks);
      } else if (ticks > 0 && 1000 % ticks != 0) {
        recorder.warn(
            "sigrok's time column drifts at some sample rates; give the rate with --rate");
      }
    }
    if (cell == NONE || heading(cell).isCount()) {
      return counted(cell);
    } else if (IsoTimes.looksLike(first.text(cell))) {
      return new IsoTimes(cell);
    }
    Heading heading = heading(cell);
    if (heading.name().isEmpty() && heading.unit().isEmpty() && countsRows(cell)) {
      return counted(cell);
    }
    double interval = dialect == Dialect.DSVIEW ? 0 : preamble.interval();
    if (beside && peek(1) && ahead.get(1).parse(1, number)) {
      interval = number.value();
    }
    return new PrintedTimes(cell, heading, interval, recorder);
  }

  private boolean countsRows(int cell) throws IOException {
    return valueAhead(0, cell) == 0 && valueAhead(1, cell) == 1 && valueAhead(2, cell) == 2;
  }

  private RowTimes counted(int cell) {
    if (rate == 0 && preamble.interval() >= 1e-12) {
      return new SampleTimes(cell, 0, preamble.interval() * Time.SECOND);
    }
    timed = rate > 0;
    return SampleTimes.atRate(cell, rate);
  }

  private Heading heading(int cell) {
    return headings.all().get(cell);
  }

  /** The number of cells in a row. */
  int width() {
    return headings.all().size();
  }

  char delimiter() {
    return delimiter;
  }

  Dialect dialect() {
    return dialect;
  }

  /** The rate that the file states, or 0. */
  long statedRate() {
    return preamble.rate();
  }

  /** The rows that have been taken from the text already. */
  List<Row> ahead() {
    return ahead;
  }

  List<Group> groups() {
    return groups;
  }

  Header header() {
    List<String> channels = new ArrayList<>();
    for (Group group : groups) {
      for (Column column : group.columns()) {
        channels.addAll(column.channels());
      }
    }
    double interval = Double.isNaN(headings.step()) ? preamble.interval() : headings.step();
    long known = rate > 0 || interval < 1e-12 ? rate : Math.round(1 / interval);
    int cell = Math.max(0, timeCell);
    String id = dialect.id(groups.size() > 1 ? "" : heading(cell).name(), first.text(cell));
    return new Header(id, channels, known, timed);
  }
}
