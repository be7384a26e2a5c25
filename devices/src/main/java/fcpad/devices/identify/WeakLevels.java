package fcpad.devices.identify;

import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import fcpad.formats.Swing;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** On a scope trace, finds the lines of a port whose volts no input would take for both levels. */
final class WeakLevels {
  /** A 4021 on 5 V is sure of a low only below this. */
  private static final double HIGHEST_LOW = 1.5;

  /** A CMOS input switches at about half its supply. */
  private static final double LEAST_HIGH_SHARE = 0.5;

  private WeakLevels() {}

  static PortNotes notes(Port port, Recording recording) {
    double supply = 0;
    Map<Role, Swing> swings = new EnumMap<>(Role.class);
    for (Map.Entry<Role, PortLine> line : port.lines().entrySet()) {
      Swing swing = recording.swing(line.getValue().channel());
      if (swing != null && recording.edgeCount(line.getValue().channel()) > 1) {
        swings.put(line.getKey(), swing);
        supply = Math.max(supply, swing.high());
      }
    }
    PortNotes notes = PortNotes.NONE;
    for (Map.Entry<Role, Swing> line : swings.entrySet()) {
      Swing swing = line.getValue();
      String name = line.getKey().label();
      if (swing.high() < LEAST_HIGH_SHARE * supply) {
        notes =
            notes.find(
                Kind.STUCK_LINE,
                recording.start(),
                line.getKey(),
                "a high near " + volts(supply),
                "one of " + volts(swing.high()),
                "The "
                    + name
                    + " line reaches only "
                    + volts(swing.high())
                    + " where the others reach "
                    + volts(supply)
                    + ", probably too low to count as high: check its driver or level shifter.");
      } else if (swing.low() > HIGHEST_LOW && swing.low() > LEAST_HIGH_SHARE * supply) {
        notes =
            notes.find(
                Kind.STUCK_LINE,
                recording.start(),
                line.getKey(),
                "a low near 0 V",
                "one of " + volts(swing.low()),
                "The "
                    + name
                    + " line never falls below "
                    + volts(swing.low())
                    + ", so it always counts as high: check its driver or level shifter.");
      }
    }
    return notes;
  }

  private static String volts(double volts) {
    return String.format(Locale.ROOT, "%.1f V", volts);
  }
}
