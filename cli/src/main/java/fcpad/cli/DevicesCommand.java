package fcpad.cli;

import fcpad.devices.Catalog;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "devices",
    header = "List the devices, or show how to probe one.",
    description =
        "For one device: its connector, the pins to probe, the least sample rate and the bit"
            + " layout, all from the model that decodes it.",
    footer = {"  fcpad devices", "  fcpad devices pachinko"},
    exitCodeList = {Status.HELP_DONE, Status.HELP_FAILED})
final class DevicesCommand extends Subcommand {
  @Parameters(paramLabel = "ID", arity = "0..1", description = "The device to show.")
  @Nullable String id;

  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = Format.HELP)
  Format format = Format.TEXT;

  @Override
  int run(Console console) {
    List<Sheet> sheets = id == null ? Catalog.sheets() : List.of(Catalog.sheet(id));
    if (format != Format.TEXT) {
      Results results = new Results(console, format, false);
      sheets.forEach(sheet -> results.row(row(sheet).fields()));
    } else if (id == null) {
      Words.table(sheets.stream().map(sheet -> List.of(sheet.id(), sheet.name())).toList(), 2)
          .forEach(console::println);
    } else {
      text(sheets.get(0)).forEach(console::println);
    }
    return Status.DONE;
  }

  private static List<String> faults(Sheet sheet) {
    return Catalog.faults(sheet.id()).stream().map(Kind::id).toList();
  }

  private static Row row(Sheet sheet) {
    Row pins = new Row();
    sheet.pins().forEach(pin -> pins.with(pin.role(), pin.where()));
    return new Row()
        .with("device", sheet.id())
        .with("name", sheet.name())
        .with("connector", sheet.connector())
        .with("pins", pins)
        .with("least_rate", sheet.leastRate())
        .with("buttons", sheet.buttons())
        .with("values", sheet.values().stream().map(Sheet.Quantity::name).toList())
        .with("layout", Catalog.layout(sheet.id()))
        .with("faults", faults(sheet))
        .with("real_capture", sheet.realCapture());
  }

  private static List<String> text(Sheet sheet) {
    List<String> lines = new ArrayList<>(List.of(sheet.id() + ": " + sheet.name()));
    section(lines, "Connector", List.of(sheet.connector()));
    section(
        lines,
        "Probe",
        Words.table(
            sheet.pins().stream().map(pin -> List.of(pin.role(), pin.where())).toList(), 2));
    section(lines, "Sample rate", List.of(Time.formatRate(sheet.leastRate()) + " or more"));
    section(lines, "Buttons", List.of(String.join(" ", sheet.buttons())));
    section(
        lines,
        "Values",
        sheet.values().stream()
            .map(value -> value.name() + ", " + value.least() + " to " + value.greatest())
            .toList());
    List<String> layout = new ArrayList<>(Catalog.layout(sheet.id()));
    layout.add("(H and L are wire levels; a pressed button is L unless stated)");
    section(lines, "Layout", layout);
    section(lines, "Faults", List.of(String.join(" ", faults(sheet))));
    section(
        lines,
        "Checked",
        List.of(
            sheet.realCapture()
                ? "against documents and a real capture"
                : "against documents only"));
    return lines;
  }

  private static void section(List<String> lines, String title, List<String> body) {
    for (int i = 0; i < body.size(); i++) {
      lines.add(Words.left(i == 0 ? title : "", 13) + body.get(i));
    }
  }
}
