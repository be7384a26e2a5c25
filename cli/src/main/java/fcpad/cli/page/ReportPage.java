package fcpad.cli.page;

import static fcpad.cli.plot.Markup.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fcpad.cli.plot.Diagram;
import fcpad.cli.plot.Excerpts;
import fcpad.cli.plot.FrameInContext;
import fcpad.cli.plot.PlotRequest;
import fcpad.cli.plot.SvgPlot;
import fcpad.cli.print.CheckedCapture;
import fcpad.cli.print.DiffVerdict;
import fcpad.cli.print.FindingGroups;
import fcpad.cli.text.Wording;
import fcpad.devices.DeviceSet;
import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One HTML page for a capture, which needs no other file. Without scripts it loses its timeline.
 */
public final class ReportPage {
  /** {@code rows} begin with the columns' names. */
  public record Table(String heading, List<List<String>> rows, List<String> remarks) {}

  private final CheckedCapture capture;
  private final Survey survey;
  private final Recording recording;
  private final String title;
  private final String format;
  private final List<Table> tables;
  private final PlotRequest.Range range;
  private final FrameTotals totals;

  /** The frame on which the page opens; null if the range has none. */
  private final @Nullable FrameInContext first;

  /** {@code format} names the kind of file; {@code tables} end the page. */
  public ReportPage(
      CheckedCapture capture,
      PlotRequest request,
      String title,
      String format,
      List<Table> tables) {
    this.capture = capture;
    survey = capture.survey();
    this.title = title;
    this.format = format;
    this.tables = tables;
    recording = survey.recording();
    range = request.range(recording);
    first = request.choose(capture);
    totals = new FrameTotals(capture, range);
  }

  public void write(OutputStream stream) throws IOException {
    Writer page = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    page.write(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        """);
    page.write(tag("title", title + " - fcpad"));
    page.write("<style>\n" + resource("page.css") + "</style>\n</head>\n<body>\n");
    page.write(heading());
    for (Identity port : survey.identities()) {
      page.write(port(port, survey.devices()));
    }
    page.write(first == null ? channels() : timeline(first));
    page.write(findings());
    for (Table table : tables) {
      page.write(table(table));
    }
    if (first != null) {
      new PageData(capture, totals, page).write(range, first.frame());
      page.write("<script type=\"module\">\n" + resource("timeline.js") + resource("page.js"));
      page.write("</script>\n");
    }
    page.write("</body>\n</html>\n");
    page.flush();
  }

  private String heading() {
    boolean part = range.from() > recording.start() || range.to() < recording.end();
    String facts =
        String.join(
            ", ",
            format,
            Wording.count(recording.channels().size(), "channel"),
            Wording.span(recording, recording.start(), recording.end()));
    DiffVerdict verdict = totals.verdict(survey);
    String summary =
        verdict.word()
            + ": "
            + verdict.counts()
            + (part ? ", " + Wording.span(recording, range.from(), range.to()) : "");
    String tone =
        verdict.fails() ? "error" : verdict.outcome() == DiffVerdict.Outcome.OK ? "ok" : "warning";
    return tag("h1", title)
        + tag("p class=\"faint\"", facts)
        + tag("p id=\"verdict\" class=\"" + tone + "\"", summary)
        + list(recording.warnings());
  }

  private static String port(Identity port, DeviceSet devices) {
    String device = port.device();
    String what =
        device == null
            ? "no device found"
            : (port.readable() ? "" : "nearest to ")
                + device
                + " ("
                + devices.sheet(device).name()
                + ")";
    StringBuilder html = new StringBuilder(tag("h2", "Port " + port.port() + ": " + what));
    html.append("<dl class=\"wiring\">\n");
    for (Identity.Wire wire : port.wires()) {
      html.append("<div>" + tag("dt", wire.role()))
          .append(tag("dd", wire.name() + (wire.inverted() ? " (inverted)" : "")) + "</div>\n");
    }
    html.append("</dl>\n").append(list(port.remarks()));
    if (port.candidates().isEmpty()) {
      return html + list(port.advice());
    }
    int fits = port.candidates().size();
    html.append("<details>")
        .append(
            tag(
                "summary",
                port.verdict().id()
                    + ": "
                    + (fits == 1 ? "1 device fits" : fits + " devices fit")));
    for (Identity.Candidate candidate : port.candidates()) {
      html.append(tag("h3", candidate.device())).append(list(candidate.evidence()));
    }
    port.advice().forEach(advice -> html.append(tag("p", advice)));
    return html + "</details>\n";
  }

  private String timeline(FrameInContext context) {
    Frame frame = context.frame();
    return """
    <section id="timeline" hidden>
    <h2>Timeline</h2>
    <p class="tools"><button id="zoom-in">Zoom in</button><button id="zoom-out">Zoom out</button>
    <button id="zoom-all">All</button>
    <span class="faint">Click for a frame, drag to move, Ctrl and the wheel to zoom</span></p>
    <canvas tabindex="0" role="img" aria-label="Inputs over time. Arrow keys move, + and - zoom."
    """
        + (" data-from=\"" + range.from() / Time.US + "\" data-to=\"" + range.to() / Time.US)
        + ("\" data-timed=\"" + recording.header().timed() + "\"></canvas>\n")
        + """
        <p id="readout" class="faint"></p>
        </section>
        <section id="waveform">
        <h2>Waveform</h2>
        <p class="tools" hidden><a id="earlier-finding">&#171; Finding</a><a id="earlier">&#8249; Frame</a>
        <a id="later">Frame &#8250;</a><a id="later-finding">Finding &#187;</a></p>
        """
        + ("<figure data-first=\"#port" + frame.port() + "-frame" + frame.number() + "\">\n")
        + SvgPlot.of(Excerpts.frame(survey, survey.identities(), context), "")
        + "</figure>\n</section>\n";
  }

  private String channels() {
    List<Diagram> diagrams = new ArrayList<>();
    diagrams.add(Excerpts.raw(recording, survey.identities(), range.from(), range.to()));
    Diagram opening = Excerpts.opening(recording.from(range.from()), survey.identities());
    if (opening.axis().to() < range.to()) {
      diagrams.add(opening);
    }
    StringBuilder html = new StringBuilder(tag("h2", "Channels"));
    diagrams.forEach(diagram -> html.append("<figure>" + SvgPlot.of(diagram, "") + "</figure>\n"));
    return html.toString();
  }

  private String findings() {
    StringBuilder html = new StringBuilder(tag("h2", "Findings"));
    for (FindingGroups.Group group : totals.findingGroups.errorsFirst()) {
      html.append("<article id=\"finding" + group.number + "\" class=\"")
          .append(group.first.kind().severity() + "\" data-kind=\"" + group.first.kind().id())
          .append("\">\n" + tag("h3", group.heading(recording)))
          .append(tag("p", group.first.contrast()))
          .append(tag("p class=\"faint\"", group.first.detail().cause()) + "</article>\n");
    }
    return html + (totals.findingGroups.groups().isEmpty() ? tag("p", "None.") : "");
  }

  private static String table(Table table) {
    StringBuilder html = new StringBuilder(tag("h2", table.heading()) + "<table>\n");
    String cell = "th";
    for (List<String> row : table.rows()) {
      html.append("<tr>");
      for (String value : row) {
        html.append(tag(cell, value));
      }
      html.append("</tr>\n");
      cell = "td";
    }
    return html + "</table>\n" + list(table.remarks());
  }

  private static String list(List<String> items) {
    StringBuilder html = new StringBuilder();
    items.forEach(item -> html.append(tag("li", item)));
    return items.isEmpty() ? "" : "<ul>\n" + html + "</ul>\n";
  }

  /** {@code opening} is a name and its attributes; {@code content} is text. */
  private static String tag(String opening, String content) {
    return "<" + opening + ">" + text(content) + "</" + opening.split(" ", 2)[0] + ">\n";
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
