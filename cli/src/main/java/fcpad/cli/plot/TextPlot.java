package fcpad.cli.plot;

import fcpad.cli.plot.Diagram.Expected;
import fcpad.cli.plot.Diagram.Lane;
import fcpad.cli.plot.Diagram.Mark;
import fcpad.cli.plot.Diagram.Note;
import fcpad.cli.plot.Diagram.Wave;
import fcpad.cli.plot.StaveLayout.Placed;
import fcpad.cli.plot.StaveLayout.Stave;
import fcpad.cli.text.Columns;
import fcpad.cli.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Draws a diagram for a terminal. Colour only repeats what the characters say. */
final class TextPlot {
  /** The upper and the lower character of each shape that a column can have. */
  enum Glyphs {
    BOXES("─ ", " ─", "┌┘", "┐└", "╷┴", "┬╵", "╥╨", '│', '╌', '≈'),
    ASCII("_ ", " _", " /", " \\", " |", "_|", "##", '|', '.', '~');

    private final String high;
    private final String low;
    private final String rise;
    private final String fall;
    private final String highPulse;
    private final String lowPulse;
    private final String busy;
    private final char bar;
    private final char expected;
    private final char cut;

    Glyphs(
        String high,
        String low,
        String rise,
        String fall,
        String highPulse,
        String lowPulse,
        String busy,
        char bar,
        char expected,
        char cut) {
      this.high = high;
      this.low = low;
      this.rise = rise;
      this.fall = fall;
      this.highPulse = highPulse;
      this.lowPulse = lowPulse;
      this.busy = busy;
      this.bar = bar;
      this.expected = expected;
      this.cut = cut;
    }

    String all() {
      return high + low + rise + fall + highPulse + lowPulse + busy + bar + expected + cut;
    }

    private String shape(boolean startsHigh, int edges) {
      return switch (edges) {
        case 0 -> startsHigh ? high : low;
        case 1 -> startsHigh ? fall : rise;
        case 2 -> startsHigh ? lowPulse : highPulse;
        default -> busy;
      };
    }
  }

  private enum Ink {
    PLAIN(""),
    BOLD("1"),
    FAINT("2"),
    ACTIVE("1;32"),
    ERROR("1;31"),
    WARNING("1;33");

    private final String code;

    Ink(String code) {
      this.code = code;
    }

    static Ink of(boolean error) {
      return error ? ERROR : WARNING;
    }
  }

  /** One line of a stave. */
  private final class Strip {
    private final char[] chars = new char[width - gutter];
    private final Ink[] inks = new Ink[chars.length];

    Strip() {
      Arrays.fill(chars, ' ');
      Arrays.fill(inks, Ink.PLAIN);
    }

    void put(int column, String text, Ink ink) {
      for (int i = 0; i < text.length() && column + i < chars.length; i++) {
        chars[column + i] = text.charAt(i);
        inks[column + i] = ink;
      }
    }

    boolean isFree(int column) {
      return column < chars.length && chars[column] == ' ';
    }

    void print(String title, Ink ink) {
      String name = Columns.clip(Printable.of(title), gutter - 1);
      StringBuilder line = new StringBuilder(paint(name, ink));
      line.append(" ".repeat(gutter - Columns.width(name)));
      int start = 0;
      for (int end = 1; end <= chars.length; end++) {
        if (end == chars.length || inks[end] != inks[start]) {
          line.append(paint(new String(chars, start, end - start), inks[start]));
          start = end;
        }
      }
      lines.add(line.toString().stripTrailing());
    }
  }

  private final Diagram diagram;
  private final int width;
  private final int gutter;
  private final Glyphs glyphs;
  private final boolean colour;
  private final StaveLayout layout;
  private final List<String> lines = new ArrayList<>();
  private boolean busy;
  private boolean departs;

  private TextPlot(Diagram diagram, int width, Glyphs glyphs, boolean colour) {
    this.diagram = diagram;
    this.width = width;
    this.glyphs = glyphs;
    this.colour = colour;
    gutter = 1 + Math.max(6, Math.min(width / 5, diagram.widestTitle()));
    layout = StaveLayout.of(diagram, width - gutter, true);
  }

  static List<String> lines(Diagram diagram, int width, Glyphs glyphs, boolean colour) {
    return new TextPlot(diagram, width, glyphs, colour).draw();
  }

  private List<String> draw() {
    diagram.captions().forEach(caption -> paragraph("", caption, Ink.BOLD));
    List<Wave> waves = diagram.waves(layout.columns());
    for (Stave stave : layout.staves()) {
      lines.add("");
      Strip ruler = new Strip();
      for (StaveLayout.Tick tick : layout.ticks(stave)) {
        ruler.put((int) tick.at(), glyphs.bar + tick.text(), Ink.FAINT);
      }
      ruler.print("", Ink.PLAIN);
      for (int i = 0; i < waves.size(); i++) {
        Lane lane = diagram.lanes().get(i);
        if (lane.hasTrace()) {
          trace(lane, waves.get(i), stave);
        }
        labels(lane, stave);
        marks(lane, stave);
      }
    }
    key();
    for (Note note : diagram.notes()) {
      String number = note.number() + " ";
      lines.add("");
      paragraph(number, note.heading(), Ink.of(note.error()));
      paragraph(" ".repeat(number.length()), note.contrast(), Ink.PLAIN);
      paragraph(" ".repeat(number.length()), note.cause(), Ink.PLAIN);
    }
    return lines;
  }

  private void trace(Lane lane, Wave wave, Stave stave) {
    Strip upper = new Strip();
    Strip lower = new Strip();
    for (int column = stave.first(); column < stave.end(); column++) {
      String shape = glyphs.shape(wave.high()[column], wave.edges()[column]);
      busy |= shape.equals(glyphs.busy);
      upper.put(column - stave.first(), shape.substring(0, 1), Ink.PLAIN);
      lower.put(column - stave.first(), shape.substring(1), Ink.PLAIN);
    }
    for (Expected level : lane.expected()) {
      Strip strip = level.high() ? upper : lower;
      int last = (int) layout.column(level.to());
      for (int column = (int) layout.column(level.from()); column <= last; column++) {
        if (stave.has(column)
            && wave.edges()[column] == 0
            && strip.isFree(column - stave.first())) {
          strip.put(column - stave.first(), String.valueOf(glyphs.expected), Ink.ERROR);
          departs = true;
        }
      }
    }
    for (double cut : layout.cuts(stave)) {
      int column = stave.first() + (int) cut;
      if (wave.edges()[column] == 0) {
        (wave.high()[column] ? upper : lower).put((int) cut, String.valueOf(glyphs.cut), Ink.FAINT);
      }
    }
    upper.print(lane.title(), Ink.BOLD);
    lower.print(lane.name(), Ink.FAINT);
  }

  private void labels(Lane lane, Stave stave) {
    List<Strip> rows = new ArrayList<>();
    for (Placed placed : layout.place(lane, stave)) {
      while (rows.size() <= placed.row()) {
        rows.add(new Strip());
      }
      if (placed.row() >= 0) {
        boolean active = placed.label().active();
        String text = placed.label().text();
        Strip row = rows.get(placed.row());
        row.put((int) placed.from(), String.valueOf(glyphs.bar), Ink.FAINT);
        row.put(
            (int) placed.from() + 1,
            active ? "[" + text + "]" : text,
            active ? Ink.ACTIVE : Ink.PLAIN);
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).print(row == 0 && !lane.hasTrace() ? lane.title() : "", Ink.BOLD);
    }
  }

  /** A caret for each, with its number where there is room. */
  private void marks(Lane lane, Stave stave) {
    List<Mark> marks = layout.marks(lane, stave);
    Strip strip = new Strip();
    for (Mark mark : marks) {
      int column = (int) layout.column(mark.time()) - stave.first();
      if (mark.error() || strip.isFree(column)) {
        strip.put(column, "^", Ink.of(mark.error()));
      }
    }
    for (Mark mark : marks) {
      int column = (int) layout.column(mark.time()) - stave.first();
      String number = String.valueOf(mark.number());
      if (strip.isFree(column + 1) && strip.isFree(column + number.length())) {
        strip.put(column + 1, number, Ink.of(mark.error()));
      }
    }
    if (!marks.isEmpty()) {
      strip.print(lane.hasTrace() || !lane.labels().isEmpty() ? "" : lane.title(), Ink.BOLD);
    }
  }

  /** Explains only what was drawn. */
  private void key() {
    StringJoiner key = new StringJoiner(", ");
    if (departs) {
      key.add(String.valueOf(glyphs.expected).repeat(2) + " expected level");
    }
    if (busy) {
      key.add(glyphs.busy.charAt(0) + " three or more edges");
    }
    if (!diagram.axis().cuts().isEmpty()) {
      key.add(glyphs.cut + " idle time left out");
    }
    if (!layout.labelled()) {
      key.add("too many bits to label: try --frame");
    }
    if (key.length() > 0) {
      lines.add("");
      paragraph("", key.toString(), Ink.FAINT);
    }
  }

  private void paragraph(String lead, String text, Ink ink) {
    String indent = lead;
    for (String line : Columns.wrap(Printable.of(text), width - lead.length())) {
      lines.add(paint(indent + line, ink));
      indent = " ".repeat(lead.length());
    }
  }

  private String paint(String text, Ink ink) {
    return colour && ink != Ink.PLAIN && !text.isBlank()
        ? "\033[" + ink.code + "m" + text + "\033[0m"
        : text;
  }
}
