package fcpad.cli.print;

import fcpad.cli.text.Columns;
import fcpad.devices.DeviceSet;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.connector.Connector;
import fcpad.devices.connector.PinDiagram;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints what is known of devices: pins, rate, buttons and layout. */
public final class SheetPrinter {
  private static final int TITLE_WIDTH = 13;

  private final DeviceSet devices;
  private final ResultPrinter results;

  public SheetPrinter(DeviceSet devices, ResultPrinter results) {
    this.devices = devices;
    this.results = results;
  }

  /** As text, a line for each under the name of its console. */
  public void list() {
    List<Sheet> sheets = devices.sheets();
    if (results.format() != OutputFormat.TEXT) {
      sheets.forEach(this::print);
      return;
    }
    Map<String, List<String>> consoles = new LinkedHashMap<>();
    for (Connector connector : Connector.values()) {
      consoles.put(connector.console(), new ArrayList<>());
    }
    List<String> rows =
        Columns.table(sheets.stream().map(sheet -> List.of(sheet.id(), sheet.name())).toList(), 2);
    for (int i = 0; i < sheets.size(); i++) {
      consoles.computeIfAbsent(console(sheets.get(i)), name -> new ArrayList<>()).add(rows.get(i));
    }
    consoles.values().removeIf(List::isEmpty);
    consoles.forEach(
        (console, lines) -> {
          results.line(console);
          lines.forEach(line -> results.line("  " + line));
        });
    results.line("");
    results.line("fcpad devices ID shows where to clip the probes.");
  }

  private String console(Sheet sheet) {
    List<Connector> connectors = Connector.of(sheet);
    if (devices.models().contains(sheet.id())) {
      return "From model files";
    }
    return connectors.isEmpty() ? "Others" : connectors.get(0).console();
  }

  public void print(Sheet sheet) {
    if (results.format() == OutputFormat.TEXT) {
      results.line(sheet.id() + ": " + sheet.name());
      probing(sheet);
      results.line("");
      protocol(sheet);
    } else {
      results.row(row(sheet));
    }
  }

  private List<String> faults(Sheet sheet) {
    return devices.faults(sheet.id()).stream().map(Kind::id).toList();
  }

  private ResultRow row(Sheet sheet) {
    ResultRow pins = new ResultRow();
    sheet.pins().forEach(pin -> pins.with(pin.role(), pin.where()));
    return new ResultRow()
        .with("device", sheet.id())
        .with("name", sheet.name())
        .with("connector", sheet.connector())
        .with("pins", pins)
        .with("least_rate", sheet.leastRate())
        .with("buttons", sheet.buttons())
        .with("values", sheet.values().stream().map(Sheet.Quantity::name).toList())
        .with("layout", devices.layout(sheet.id()))
        .with("faults", faults(sheet))
        .with("real_capture", sheet.realCapture());
  }

  private void probing(Sheet sheet) {
    prose("Connector", sheet.connector());
    section(
        "Probe",
        Columns.table(
            sheet.pins().stream().map(pin -> List.of(pin.role(), pin.where())).toList(), 2));
    prose("Sample rate", Time.formatRate(sheet.leastRate()) + " or more");
    List<Connector> connectors = Connector.of(sheet);
    connectors.stream()
        .map(Connector::warning)
        .distinct()
        .forEach(warning -> prose("Warning", warning));
    prose(
        "Wires",
        "Colours differ between makers, so trace each wire to its pin with a meter. Clip the"
            + " analyzer's ground first; the supply needs no probe.");
    connectors.forEach(this::draw);
  }

  private void draw(Connector connector) {
    PinDiagram diagram = connector.diagram();
    results.line("");
    prose("Pins", connector.console() + ", " + diagram.view());
    section("", diagram.drawing().lines().map(line -> "  " + line).toList());
    prose("Ground", diagram.ground());
    prose("Supply", diagram.supply());
    if (!diagram.caveat().isEmpty()) {
      prose("Note", diagram.caveat());
    }
  }

  private void protocol(Sheet sheet) {
    if (!sheet.buttons().isEmpty()) {
      prose("Buttons", String.join(" ", sheet.buttons()));
    }
    section(
        "Values",
        sheet.values().stream()
            .map(value -> value.name() + ", " + value.least() + " to " + value.greatest())
            .toList());
    section("Layout", devices.layout(sheet.id()));
    prose("", "H is high and L is low on the wire; a pressed button is L unless stated.");
    prose("Faults", "synth can imitate " + String.join(" ", faults(sheet)));
    prose(
        "Checked",
        sheet.realCapture()
            ? "against documents and a real capture"
            : devices.models().contains(sheet.id())
                ? "not at all: it comes from a model file"
                : "against documents, and no real capture");
  }

  private void prose(String title, String text) {
    results.paragraph(Columns.left(title, TITLE_WIDTH), text);
  }

  private void section(String title, List<String> body) {
    for (int i = 0; i < body.size(); i++) {
      results.line(Columns.left(i == 0 ? title : "", TITLE_WIDTH) + body.get(i));
    }
  }
}
