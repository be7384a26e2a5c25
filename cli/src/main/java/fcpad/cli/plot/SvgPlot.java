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
import fcpad.formats.Edges;
import java.util.List;

/**
 * Draws a diagram as SVG. It has no style sheet, script or link, which forums strip, and its own
 * background, so that it reads on a dark page.
 */
public final class SvgPlot {
  private static final int WIDTH = 900;
  private static final int MARGIN = 16;

  /** No common monospaced font is wider than this at {@link #FONT}. */
  private static final int COLUMN = 7;

  private static final String FONT = "11.5";
  private static final int LINE = 16;
  private static final int SWING = 24;
  private static final int BADGE = 8;

  private static final String INK = "#1f2328";
  private static final String FAINT = "#656d76";
  private static final String RULE = "#d0d7de";
  private static final String RAIL = "#e4e8ec";
  private static final String BAND = "#f3f5f8";
  private static final String ACTIVE_BAND = "#c9efd3";
  private static final String ACTIVE = "#116329";
  private static final String TRACE = "#0b4f9e";
  private static final String ERROR = "#cf222e";
  private static final String WARNING = "#9a6700";
  private static final String DASHED =
      " fill=\"none\" stroke=\"" + ERROR + "\" stroke-width=\"2\" stroke-dasharray=\"4 3\"";
  private static final String BOLD = " font-weight=\"bold\"";
  private static final String CENTRED = " text-anchor=\"middle\"";

  private final Diagram diagram;
  private final int gutter;
  private final int left;
  private final StaveLayout layout;

  /** Painted in this order: the ruler's lines, then all else. */
  private final StringBuilder grid = new StringBuilder();

  private final StringBuilder body = new StringBuilder();
  private int y = MARGIN;
  private boolean dotted;

  private SvgPlot(Diagram diagram) {
    this.diagram = diagram;
    gutter = Math.max(6, Math.min(24, diagram.widestTitle()));
    left = MARGIN + (gutter + 2) * COLUMN;
    layout = StaveLayout.of(diagram, (WIDTH - MARGIN - left) / COLUMN, false);
  }

  /** {@code title} may be empty. */
  public static String of(Diagram diagram, String title) {
    return new SvgPlot(diagram).draw(title);
  }

  private String draw(String title) {
    if (!title.isEmpty()) {
      paragraph(MARGIN, title, FAINT, "");
    }
    diagram.captions().forEach(caption -> paragraph(MARGIN, caption, INK, BOLD));
    List<Wave> waves = diagram.waves(layout.columns() * COLUMN);
    layout.staves().forEach(stave -> stave(stave, waves));
    key();
    for (Note note : diagram.notes()) {
      int indent = MARGIN + 3 * BADGE;
      y += 8;
      badge(MARGIN + BADGE, y + BADGE, note.number(), note.error());
      paragraph(indent, note.heading(), note.error() ? ERROR : WARNING, BOLD);
      paragraph(indent, note.contrast(), INK, "");
      paragraph(indent, note.cause(), FAINT, "");
    }
    int height = y + MARGIN;
    return ("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + WIDTH)
        + ("\" height=\"" + height + "\" viewBox=\"0 0 " + WIDTH + " " + height)
        + "\" font-family=\"Menlo, Consolas, 'DejaVu Sans Mono', monospace\" font-size=\""
        + (FONT + "\">\n<title>" + Markup.text(diagram.captions().get(0)) + "</title>\n")
        + "<rect width=\"100%\" height=\"100%\" rx=\"6\" fill=\"#fff\"/>\n"
        + grid
        + body
        + "</svg>\n";
  }

  private void stave(Stave stave, List<Wave> waves) {
    y += stave.first() == 0 ? 14 : 26;
    for (StaveLayout.Tick tick : layout.ticks(stave)) {
      text(x(tick.at()) + 4, y + 10, tick.text(), FAINT, "");
      grid.append(path("M" + x(tick.at()) + " " + y + "v" + LINE, stroke(FAINT, "1")));
    }
    y += LINE;
    grid.append(path("M" + left + " " + y + "H" + x(stave.columns()), stroke(RULE, "1")));
    for (int i = 0; i < waves.size(); i++) {
      Lane lane = diagram.lanes().get(i);
      if (lane.hasTrace()
          || !layout.place(lane, stave).isEmpty()
          || !layout.marks(lane, stave).isEmpty()) {
        y += 12;
        lane(lane, waves.get(i), stave);
      }
    }
  }

  private void lane(Lane lane, Wave wave, Stave stave) {
    int top = y;
    int height = lane.hasTrace() ? SWING : 6;
    text(
        MARGIN, top + (lane.name().isEmpty() ? height / 2 + 4 : 10), name(lane.title()), INK, BOLD);
    if (!lane.name().isEmpty()) {
      text(MARGIN, top + 24, name(lane.name()), FAINT, "");
    }
    y += height;
    // Rails tell a flat line's level.
    String rail = "H" + x(stave.columns());
    String rails =
        lane.hasTrace()
            ? "M" + left + " " + top + rail + "M" + left + " " + y + rail
            : "M" + left + " " + (top + 3) + rail;
    grid.append(path(rails, stroke(RAIL, "1")));
    List<Placed> labels = layout.place(lane, stave);
    labels(lane, labels, top);
    if (lane.hasTrace()) {
      body.append(path(trace(wave, stave, top), stroke(TRACE, "1.5")));
      for (Placed placed : labels) {
        long taken = placed.label().taken();
        if (taken != Edges.NONE && stave.has(layout.column(taken))) {
          dot(x(taken, stave), level(top, diagram.level(lane, taken)));
        }
      }
      lane.expected().forEach(level -> expected(lane, level, stave, top));
    }
    for (double cut : layout.cuts(stave)) {
      body.append(path("M" + x(cut) + " " + (top - 4) + "v" + (height + 8), stroke("#fff", "6")));
      cut(x(cut) - 3, top - 4, height + 8);
    }
    marks(lane, stave, top);
  }

  private void labels(Lane lane, List<Placed> labels, int top) {
    int bottom = y;
    boolean centred =
        lane.hasTrace()
            && labels.stream()
                .allMatch(placed -> placed.label().text().length() * COLUMN <= width(placed));
    for (Placed placed : labels) {
      boolean active = placed.label().active();
      int from = x(placed.from());
      int width = width(placed);
      String fill = active ? ACTIVE_BAND : lane.hasTrace() ? BAND : RULE;
      grid.append("<rect x=\"" + from + "\" y=\"" + (top - 3) + "\" width=\"" + width)
          .append("\" height=\"" + (bottom - top + 6) + "\" fill=\"" + fill + "\"/>\n");
      if (placed.row() >= 0) {
        String text = placed.label().text();
        int baseline = bottom + LINE + (centred ? 0 : placed.row()) * (LINE - 2);
        if (!centred) {
          grid.append(
              path("M" + from + " " + (bottom + 3) + "V" + (baseline + 2), stroke(RULE, "1")));
        }
        text(
            centred ? from + width / 2 : from + 3,
            baseline,
            text,
            active ? ACTIVE : FAINT,
            (active ? BOLD : "") + (centred ? CENTRED : ""));
        y = Math.max(y, baseline + 2);
      }
    }
  }

  private int width(Placed placed) {
    return Math.max(1, x(placed.to()) - x(placed.from()) - 1);
  }

  /** A pixel with several edges is one stroke from level to level. */
  private String trace(Wave wave, Stave stave, int top) {
    int first = stave.first() * COLUMN;
    StringBuilder path = new StringBuilder("M" + left + " " + level(top, wave.high()[first]));
    for (int pixel = first; pixel < stave.end() * COLUMN; pixel++) {
      if (wave.edges()[pixel] > 0) {
        path.append('H').append(left + pixel - first);
        path.append('V').append(level(top, !wave.high()[pixel]));
        if (wave.edges()[pixel] % 2 == 0) {
          path.append('V').append(level(top, wave.high()[pixel]));
        }
      }
    }
    return path + "H" + x(stave.columns());
  }

  /** It leaves and joins the captured trace, and is wide enough to see even over a glitch. */
  private void expected(Lane lane, Expected level, Stave stave, int top) {
    double start = layout.column(level.from());
    double end = layout.column(level.to());
    if (end < stave.first() || start >= stave.end()) {
      return;
    }
    int from = x(Math.max(start, stave.first()) - stave.first());
    int to = x(Math.min(end, stave.end()) - stave.first());
    int spread = Math.max(0, (11 - (to - from)) / 2);
    boolean leaves = stave.has(start) && diagram.level(lane, level.from() - 1) != level.high();
    boolean joins =
        stave.has(end)
            && level.to() < diagram.axis().to()
            && diagram.level(lane, level.to()) != level.high();
    int wanted = level(top, level.high());
    int other = level(top, !level.high());
    String path =
        ("M" + (from - spread) + " " + (leaves ? other + "V" + wanted : wanted))
            + ("H" + (to + spread) + (joins ? "V" + other : ""));
    grid.append("<rect x=\"" + (from - spread) + "\" y=\"" + top + "\" width=\"")
        .append((to - from + 2 * spread) + "\" height=\"" + SWING + "\" fill=\"#ffd8d5\"/>\n");
    body.append(path(path, " class=\"expected\"" + DASHED));
  }

  /** Marks too close for a badge each have only their line. */
  private void marks(Lane lane, Stave stave, int top) {
    int centre = lane.hasTrace() || !lane.labels().isEmpty() ? y + BADGE + 5 : top + 3;
    int free = 0;
    int number = 0;
    int last = -1;
    for (Mark mark : layout.marks(lane, stave)) {
      int x = x(mark.time(), stave);
      if (x != last || mark.number() != number) {
        String colour = mark.error() ? ERROR : WARNING;
        grid.append(
            path(
                "M" + x + " " + (top + (lane.hasTrace() ? SWING : 3)) + "V" + centre,
                stroke(colour, "1")));
        if (x >= free || (mark.number() != number && free - x <= 4 * BADGE)) {
          badge(Math.max(x, free), centre, mark.number(), mark.error());
          free = Math.max(x, free) + 2 * BADGE + 1;
          number = mark.number();
        }
        last = x;
        y = centre + BADGE;
      }
    }
  }

  private void cut(int x, int top, int height) {
    String outline = "M" + x + " " + top + "v" + height + "m6 0v-" + height;
    body.append(path(outline, stroke(FAINT, "1") + " stroke-dasharray=\"2 2\""));
  }

  private void dot(int x, int centre) {
    body.append(
        "<circle cx=\"" + x + "\" cy=\"" + centre + "\" r=\"2.5\" fill=\"" + TRACE + "\"/>\n");
    dotted = true;
  }

  private void badge(int x, int centre, int number, boolean error) {
    body.append("<circle cx=\"" + x + "\" cy=\"" + centre + "\" r=\"" + BADGE + "\" fill=\"")
        .append(error ? ERROR : WARNING)
        .append("\"/>\n");
    text(x, centre + 4, String.valueOf(number), "#fff", BOLD + CENTRED);
  }

  /** Explains only what was drawn. */
  private void key() {
    y += 12;
    int x = left;
    if (diagram.departs()) {
      body.append(path("M" + x + " " + (y + 8) + "h25", stroke(TRACE, "1.5")));
      x = entry(x + 32, "captured");
      body.append(path("M" + x + " " + (y + 8) + "h25", DASHED));
      x = entry(x + 32, "expected by the model");
    }
    if (dotted) {
      dot(x + 3, y + 8);
      x = entry(x + 12, "level read");
    }
    if (!diagram.axis().cuts().isEmpty()) {
      cut(x, y, LINE);
      x = entry(x + 13, "idle time left out");
    }
    if (!layout.labelled()) {
      x = entry(x, "too many bits to label");
    }
    y += x > left ? LINE : -8;
  }

  private int entry(int x, String text) {
    text(x, y + 12, text, FAINT, "");
    return x + (text.length() + 3) * COLUMN;
  }

  private void paragraph(int x, String text, String fill, String attributes) {
    for (String line : Columns.wrap(Printable.of(text), (WIDTH - MARGIN - x) / COLUMN)) {
      text(x, y + 12, line, fill, attributes);
      y += LINE;
    }
  }

  private void text(int x, int baseline, String text, String fill, String attributes) {
    body.append("<text x=\"" + x + "\" y=\"" + baseline + "\" fill=\"" + fill + "\"" + attributes)
        .append(">" + Markup.text(text) + "</text>\n");
  }

  private String name(String name) {
    return Columns.clip(Printable.of(name), gutter);
  }

  private static String path(String outline, String attributes) {
    return "<path d=\"" + outline + "\"" + attributes + "/>\n";
  }

  private static String stroke(String colour, String width) {
    return " fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + width + "\"";
  }

  private static int level(int top, boolean high) {
    return high ? top : top + SWING;
  }

  private int x(double column) {
    return left + (int) (column * COLUMN);
  }

  private int x(long time, Stave stave) {
    return x(layout.column(time) - stave.first());
  }
}
