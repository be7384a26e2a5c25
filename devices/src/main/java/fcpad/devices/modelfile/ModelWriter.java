package fcpad.devices.modelfile;

import fcpad.devices.BadRequest;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.PlantedFaults;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.List;

/** Writes a device as a model file. */
public final class ModelWriter {
  /** For a connector or a pin that the model does not place. */
  public static final String UNSTATED = "not stated";

  private static final int COMMENT_WIDTH = 78;

  private ModelWriter() {}

  /** Refuses a device that is more than a table. {@code comments} are paragraphs for the end. */
  public static String write(List<Device> variants, List<String> comments) {
    Device first = variants.get(0);
    List<String> lines = new ArrayList<>(List.of(ModelReader.HEADING));
    lines.addAll(sheet(first));
    for (Device variant : variants) {
      lines.add("");
      if (variants.size() > 1) {
        lines.add("variant " + (variant.variant().isEmpty() ? "usual" : variant.variant()));
      }
      lines.addAll(table(variant));
    }
    for (String comment : comments) {
      lines.add("");
      lines.addAll(wrapped(comment));
    }
    return String.join("\n", lines) + "\n";
  }

  /** The same, read back to see that it says all; a comment names the checks that it loses. */
  public static String writeChecked(List<Device> all) {
    Device first = all.get(0);
    // What only some emulator does would pass for hardware in a model.
    List<Device> variants = all.stream().filter(Device::isHardware).toList();
    Device model;
    try {
      model = ModelReader.read(write(variants, List.of())).get(0);
    } catch (BadRequest e) {
      throw new BadRequest(
          first.id()
              + " is more than a table of bits, so a model file cannot describe it; start from"
              + " another, such as nes-pad or genesis-3",
          e);
    }
    List<String> lost = new ArrayList<>();
    for (Kind kind : PlantedFaults.of(first)) {
      if (!PlantedFaults.of(model).contains(kind)) {
        lost.add(kind.id());
      }
    }
    return write(
        variants,
        lost.isEmpty()
            ? List.of()
            : List.of(
                "The built-in "
                    + first.id()
                    + " also checks for "
                    + Phrases.list(lost, "and")
                    + ", which this table does not."));
  }

  private static List<String> table(Device device) {
    if (device instanceof ShiftDevice shifted && ShiftLines.canSay(shifted)) {
      return ShiftLines.write(shifted);
    } else if (device instanceof SelectDevice selected && selected.isOnlyATable()) {
      return SelectWriter.write(selected);
    }
    throw new BadRequest(device.id() + " is no table");
  }

  private static List<String> sheet(Device device) {
    Sheet sheet = device.sheet();
    List<String> lines = new ArrayList<>(List.of("id " + sheet.id()));
    if (!sheet.name().equals(sheet.id())) {
      lines.add("name " + sheet.name());
    }
    if (!sheet.connector().equals(UNSTATED)) {
      lines.add("connector " + sheet.connector());
    }
    List<Role> idle = device instanceof SelectDevice selected ? selected.idleLines() : List.of();
    List<String> unread = idle.stream().map(Role::label).toList();
    sheet.pins().stream()
        .filter(pin -> !pin.where().equals(UNSTATED) && !unread.contains(pin.role()))
        .forEach(pin -> lines.add("pin " + pin.role() + " " + pin.where()));
    lines.add("host " + sheet.host());
    lines.add("rate " + Time.formatRate(sheet.leastRate()));
    if (!sheet.buttons().isEmpty()) {
      lines.add("buttons " + String.join(" ", sheet.buttons()));
    }
    if (!device.sensors().isEmpty()) {
      lines.add("sensors " + String.join(" ", device.sensors()));
    }
    for (Sheet.Quantity value : sheet.values()) {
      lines.add(
          "value "
              + value.name()
              + " "
              + value.least()
              + ".."
              + value.greatest()
              + " rest "
              + value.rest()
              + (value.motion() ? " motion" : ""));
    }
    return lines;
  }

  private static List<String> wrapped(String paragraph) {
    List<String> lines = new ArrayList<>();
    String line = "#";
    for (String word : paragraph.split("\\s+", -1)) {
      if (line.length() + 1 + word.length() > COMMENT_WIDTH && line.length() > 1) {
        lines.add(line);
        line = "#";
      }
      line += " " + word;
    }
    lines.add(line);
    return lines;
  }
}
