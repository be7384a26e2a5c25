package fcpad.cli.print;

import fcpad.cli.text.Columns;
import fcpad.devices.DeviceSet;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.List;

/** Prints what is known of devices: pins, rate, buttons and layout. */
public final class SheetPrinter {
  private final DeviceSet devices;
  private final ResultPrinter results;

  public SheetPrinter(DeviceSet devices, ResultPrinter results) {
    this.devices = devices;
    this.results = results;
  }

  /** As text, a line for each. */
  public void list() {
    List<Sheet> sheets = devices.sheets();
    if (results.format() == OutputFormat.TEXT) {
      Columns.table(sheets.stream().map(sheet -> List.of(sheet.id(), sheet.name())).toList(), 2)
          .forEach(results::line);
    } else {
      sheets.forEach(this::print);
    }
  }

  public void print(Sheet sheet) {
    if (results.format() == OutputFormat.TEXT) {
      text(sheet).forEach(results::line);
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

  private List<String> text(Sheet sheet) {
    List<String> lines = new ArrayList<>(List.of(sheet.id() + ": " + sheet.name()));
    section(lines, "Connector", List.of(sheet.connector()));
    section(
        lines,
        "Probe",
        Columns.table(
            sheet.pins().stream().map(pin -> List.of(pin.role(), pin.where())).toList(), 2));
    section(lines, "Sample rate", List.of(Time.formatRate(sheet.leastRate()) + " or more"));
    section(lines, "Buttons", List.of(String.join(" ", sheet.buttons())));
    section(
        lines,
        "Values",
        sheet.values().stream()
            .map(value -> value.name() + ", " + value.least() + " to " + value.greatest())
            .toList());
    List<String> layout = new ArrayList<>(devices.layout(sheet.id()));
    layout.add("(H and L are wire levels; a pressed button is L unless stated)");
    section(lines, "Layout", layout);
    section(lines, "Faults", List.of(String.join(" ", faults(sheet))));
    section(
        lines,
        "Checked",
        List.of(
            sheet.realCapture()
                ? "against documents and a real capture"
                : devices.models().contains(sheet.id())
                    ? "not at all: it comes from a model file"
                    : "against documents only"));
    return lines;
  }

  private static void section(List<String> lines, String title, List<String> body) {
    for (int i = 0; i < body.size(); i++) {
      lines.add(Columns.left(i == 0 ? title : "", 13) + body.get(i));
    }
  }
}
