package fcpad.devices.bus.gated;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A frame for each read of a gated device, with its other switches as they then stand. */
final class GatedFrames implements Feed<Frame> {
  private final GatedDevice device;
  private final Port port;
  private final GatedReads reads;
  private final Map<Role, CleanEdges> switches = new EnumMap<>(Role.class);
  private long number;

  GatedFrames(GatedDevice device, Port port, Recording recording) {
    this.device = device;
    this.port = port;
    reads = new GatedReads(port, recording);
    for (Role role : device.switches().keySet()) {
      if (port.has(role)) {
        switches.put(role, port.line(role).open(recording));
      }
    }
  }

  @Override
  public @Nullable Frame next() {
    GatedReads.Read read = reads.next();
    if (read == null) {
      return null;
    }
    FrameDraft draft = new FrameDraft(device.sheet(), port.number(), number, read.fall());
    switches.forEach(
        (role, line) ->
            draft.read(
                role,
                0,
                requireNonNull(device.switches().get(role)),
                read.fall(),
                read.fall(),
                line.advanceTo(read.fall())));
    boolean whole = takeBits(read, draft);
    return device.finish(draft, whole && port.hasAll(device.needs()), number++);
  }

  private boolean takeBits(GatedReads.Read read, FrameDraft draft) {
    int rises = read.rises().size();
    int shown = read.showsRest() ? rises + 1 : rises;
    // A pad's last two levels differ, so a line that never moves has not shifted at all.
    boolean deaf = shown > device.register().bits().size() && read.isFlat();
    // A host may take the last button after its last clock.
    int taken = deaf ? 1 : shown == device.buttonBits() ? shown : rises;
    for (int bit = 0; bit < (deaf ? 1 : shown); bit++) {
      Slot slot = device.register().slot(bit);
      if (bit < taken) {
        draft.read(
            GatedDevice.DATA, bit, slot, read.cause(bit), read.sampleTime(bit), read.high(bit));
      } else {
        draft.rest(
            GatedDevice.DATA, bit, slot, read.cause(bit), read.sampleTime(bit), read.high(bit));
      }
    }
    if (deaf) {
      draft.note("the pad did not shift");
      draft.find(
          Kind.NO_RESPONSE,
          read.fall(),
          GatedDevice.DATA,
          null,
          "a bit for each clock",
          "one level throughout",
          "The pad did not see pin 5 fall or pin 6 pulse, and stayed a two-button stick.");
    } else if (taken < device.buttonBits() && !read.cut()) {
      draft.find(
          Kind.SHORT_POLL,
          device.buttonBits() + " clocks or more",
          String.valueOf(rises),
          "The host stops early, and does not see the later buttons.");
    }
    return taken >= device.buttonBits();
  }
}
