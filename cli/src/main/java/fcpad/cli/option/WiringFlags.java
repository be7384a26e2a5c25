package fcpad.cli.option;

import fcpad.cli.console.Failure;
import fcpad.devices.DeviceSet;
import fcpad.devices.Hints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user can say in place of what is inferred. */
public final class WiringFlags {
  @Option(
      names = "--device",
      paramLabel = "ID",
      order = 20,
      description =
          "The device that it should be; fcpad devices lists them. Two ids, with a comma, are for"
              + " ports 1 and 2.")
  @Nullable String device;

  @Option(
      names = "--map",
      paramLabel = "ROLE=CHANNEL,...",
      order = 21,
      description =
          "Say which channel is which line, by its name or its position from 0. Roles left out are"
              + " still inferred.")
  List<String> map = new ArrayList<>();

  @Option(
      names = "--invert",
      paramLabel = "LINES",
      order = 22,
      description = "Turn these channels or roles upside down, with commas between; or all.")
  List<String> invert = new ArrayList<>();

  @Option(
      names = "--glitch",
      paramLabel = "TIME",
      order = 23,
      converter = UnitConverters.Span.class,
      description =
          "Filter pulses shorter than this from every line; 0 filters none. Default: by what is"
              + " normal for each line.")
  @Nullable Long glitch;

  public Hints hints(DeviceSet devices) {
    for (String id : device == null ? new String[0] : device.split(",", 2)) {
      devices.sheet(id); // refuses a wrong id before a long read
    }
    Map<String, String> roles = new LinkedHashMap<>();
    for (String pair : items(map)) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2 || sides[1].isBlank() || sides[1].equals("?")) {
        throw new Failure("--map: '" + pair + "' needs a channel, as in latch=D2");
      } else if (roles.put(sides[0].strip().toLowerCase(Locale.ROOT), sides[1]) != null) {
        throw new Failure("--map: " + sides[0] + " is given twice");
      }
    }
    return new Hints(device, roles, glitch, items(invert)).withDevices(devices);
  }

  private static List<String> items(List<String> lists) {
    List<String> items = new ArrayList<>();
    for (String list : lists) {
      for (String item : list.split(",", -1)) {
        if (!item.isBlank()) {
          items.add(item);
        }
      }
    }
    return items;
  }

  public boolean given() {
    return device != null || !map.isEmpty() || !invert.isEmpty() || glitch != null;
  }
}
