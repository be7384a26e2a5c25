package fcpad.devices.bus.select;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.bus.Bus;
import fcpad.devices.bus.PortFinder;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import fcpad.formats.Recording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ports on which the host's select lines choose what the data lines carry. */
public final class SelectBus implements Bus {
  @Override
  public boolean carries(Device device) {
    return device instanceof SelectDevice;
  }

  @Override
  public List<Proposal> propose(Channels channels, List<Device> devices) {
    return PortFinder.proposeAll(channels, devices, device -> ((SelectDevice) device).finder());
  }

  @Override
  public void time(Port port, @Nullable Device device, Recording recording, Stopwatch watch) {
    if (device instanceof SelectDevice paged) {
      Feed<Frame> frames = paged.read(port, recording);
      for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
        watch.cadence().add(frame.time());
      }
      timePhases(new PhaseSegmenter(port, paged, recording), watch);
    }
  }

  private static void timePhases(PhaseSegmenter phases, Stopwatch watch) {
    for (Phase phase = phases.next(); phase != null; phase = phases.next()) {
      // A longer phase is the pause between two scans, in which buttons move the data.
      boolean inScan = !phase.first() && !phase.last() && phase.length() < 3 * MS;
      if (inScan) {
        watch.add("select phase", phase.length());
      }
      for (Waveform data : phase.traces().values()) {
        if (data.size() > 0
            && !phase.first()
            && (inScan || data.edge(0) - phase.start() < 50 * US)) {
          watch.add("data delay", data.edge(0) - phase.start());
          if (inScan) {
            watch.add("data margin", phase.end() - data.edge(0));
          }
        }
      }
    }
  }

  /** The Famicom's outputs go to its pads and its expansion port alike. */
  @Override
  public boolean shares(Role role) {
    return Connectors.MATRIX_SELECTS.contains(role);
  }
}
