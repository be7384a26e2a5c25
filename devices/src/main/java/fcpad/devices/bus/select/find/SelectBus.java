package fcpad.devices.bus.select.find;

import static fcpad.formats.Time.MS;

import fcpad.devices.Feed;
import fcpad.devices.bus.Bus;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.select.Levels;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.bus.select.PhaseSegmenter;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.ScanReader;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ports on which the host's select lines choose what the data lines carry. */
public final class SelectBus implements Bus {
  private static final String PHASE = "select phase";
  private static final String DELAY = "data delay";
  private static final String MARGIN = "data margin";
  private static final String ACKNOWLEDGE = "acknowledge delay";

  /** A longer phase is the pause between two scans. */
  private static final long LONGEST_PHASE = 3 * MS;

  @Override
  public boolean carries(Device device) {
    return device instanceof SelectDevice;
  }

  @Override
  public List<Proposal> propose(Channels channels, List<Device> devices) {
    List<SelectDevice> paged = new ArrayList<>();
    for (Device device : devices) {
      paged.add((SelectDevice) device);
    }
    return new SelectFinder(channels, paged).proposals();
  }

  @Override
  public void time(Port port, @Nullable Device device, Recording recording, Stopwatch watch) {
    if (device instanceof SelectDevice paged) {
      watch.expect(PHASE, DELAY, MARGIN, ACKNOWLEDGE);
      Feed<Scan> scans = new ScanReader(paged, port, recording);
      for (Scan scan = scans.next(); scan != null; scan = scans.next()) {
        watch.cadence().add(scan.time());
      }
      Feed<Phase> phases = new PhaseSegmenter(paged.table(), port, recording);
      for (Phase phase = phases.next(); phase != null; phase = phases.next()) {
        if (!phase.first()) {
          time(paged.table(), phase, watch);
        }
      }
    }
  }

  private static void time(PageTable table, Phase phase, Stopwatch watch) {
    boolean inScan = !phase.last() && phase.length() < LONGEST_PHASE && phase.isReadAtEnd();
    if (inScan || (table.selfClocked() && !phase.last())) {
      watch.add(PHASE, phase.length());
    }
    for (int line = 0; line < table.data().size(); line++) {
      long delay = phase.delay(line);
      if (delay > table.routine().slowest()) {
        continue; // a finger moved it, or nothing did
      } else if (Levels.has(table.acknowledgeBit(), line)) {
        watch.add(ACKNOWLEDGE, delay);
        continue;
      }
      watch.add(DELAY, delay);
      if (inScan) {
        watch.add(MARGIN, phase.length() - delay);
      }
    }
  }

  /** The Famicom's outputs go to its pads and its expansion port alike. */
  @Override
  public boolean shares(Role role) {
    return Connectors.MATRIX_SELECTS.contains(role);
  }
}
