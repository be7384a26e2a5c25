package fcpad.devices.bus.direct;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.wire.Port;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import org.jspecify.annotations.Nullable;

/** The frames of bare switches: the first state, then each change. */
final class SwitchChanges implements Feed<Frame> {
  private final DirectDevice device;
  private final int port;
  private final boolean complete;
  private final SwitchLines switches;
  private long time;
  private long number;

  SwitchChanges(DirectDevice device, Port port, Recording recording) {
    this.device = device;
    this.port = port.number();
    complete = port.hasAll(device.needs());
    switches = new SwitchLines(device, port, recording);
    time = recording.start();
  }

  @Override
  public @Nullable Frame next() {
    if (time == Edges.NONE) {
      return null;
    }
    FrameDraft draft = new FrameDraft(device.sheet(), port, number, time);
    switches.readChange(time, draft);
    time = switches.nextChange();
    return device.finish(draft, complete, number++);
  }
}
