package fcpad.devices.bus.select.find;

import fcpad.devices.bus.select.SelectDevice;
import java.util.List;

/**
 * What one placing of the data lines says for a device, in bits.
 *
 * @param picked for each data line, its place among the candidates, or -1
 * @param lines the evidence of the lines that behave as the table has them
 * @param misfit the cost of those that do not
 * @param names that of the channels' names
 * @param disorder a trifle, by which probe order breaks ties
 * @param proven the data lines that answer the select lines, and fit
 * @param heard how many scans have an answer in them
 * @param silent how many have the same levels on every page
 */
record PinFit(
    SelectDevice device,
    List<Integer> picked,
    double lines,
    double misfit,
    double names,
    double disorder,
    int proven,
    int heard,
    int silent) {

  double evidence() {
    return lines + misfit + names + device.rarity();
  }

  double cost() {
    return evidence() + disorder;
  }
}
