package fcpad.devices.bus.select;

import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.formats.Recording;

/**
 * Which of a table's lines a capture has.
 *
 * @param data a bit for each data line that was probed
 * @param opened the line that opens a scan was probed, and moves
 * @param sample the capture's sample period, or 0
 */
public record ProbedLines(
    int data,
    boolean hasAllData,
    boolean hasAllSelects,
    boolean opened,
    boolean timed,
    long sample) {

  public static ProbedLines of(PageTable table, Port port, Recording recording) {
    int data = 0;
    for (int line = 0; line < table.data().size(); line++) {
      data |= port.has(table.data().get(line)) ? 1 << line : 0;
    }
    Levels opening = table.routine().opening();
    boolean opened = false;
    for (int line = 0; opening != null && line < table.selects().size(); line++) {
      PortLine select = port.lines().get(table.selects().get(line));
      opened |=
          Levels.has(opening.lines(), line)
              && select != null
              && recording.edgeCount(select.channel()) > 1;
    }
    return new ProbedLines(
        data,
        port.hasAll(table.data()),
        port.hasAll(table.selects()),
        opened,
        port.timed(),
        port.sample());
  }

  /** The same select lines, with other data lines out of the {@code count} that the table has. */
  public ProbedLines withData(int lines, int count) {
    return new ProbedLines(
        lines, Integer.bitCount(lines) == count, hasAllSelects, opened, timed, sample);
  }
}
