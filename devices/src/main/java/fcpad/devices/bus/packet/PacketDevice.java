package fcpad.devices.bus.packet;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Port;
import fcpad.formats.Recording;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A device on a packet bus: an ID, and a table for each form of its input reply. */
public abstract class PacketDevice extends Device {
  private final int identity;
  private final boolean pressedHigh;
  private final Map<String, ReplyLayout> layouts = new ConcurrentHashMap<>();

  /** {@code identity} is what it says it is, as {@link InputReply#identity}. */
  protected PacketDevice(Sheet sheet, int identity, boolean pressedHigh) {
    super(sheet);
    this.identity = identity;
    this.pressedHigh = pressedHigh;
  }

  public abstract PacketBus bus();

  /** The reply's table, in the words of {@link ReplyLayout#of}; null if it is another device's. */
  protected abstract @Nullable String table(InputReply input);

  public final int identity() {
    return identity;
  }

  /** Adds notes and findings on a whole reply. */
  protected void inspect(InputReply input, Inputs inputs, FrameDraft draft) {}

  /** The reply as this variant takes it, where the capture does not show how it was encoded. */
  protected InputReply plain(InputReply input) {
    return input;
  }

  /** What the user must know to trust the frames of a port that begins so; else empty. */
  protected String assumption(InputReply first) {
    return "";
  }

  /** The device as a port's first reply shows it to be set up, for when that is long past. */
  protected PacketDevice setUpAs(InputReply first) {
    return this;
  }

  /**
   * In bits, how unlikely one of a port's first replies is from it, when no ID says who sent it.
   */
  protected double misfit(InputReply input) {
    return 0;
  }

  final @Nullable ReplyLayout layoutOf(InputReply input) {
    String table = table(input);
    return table == null ? null : compiled(table);
  }

  /** Tables are compiled only when a capture needs them, as start-up time matters. */
  protected final ReplyLayout compiled(String table) {
    ReplyLayout layout = layouts.get(table);
    if (layout == null) {
      layout = ReplyLayout.of(sheet(), pressedHigh, table);
      layouts.put(table, layout);
    }
    return layout;
  }

  /** A heading, and under it a line for each byte, counted in the whole reply. */
  protected final List<String> describe(String heading, int firstByte, String table) {
    String legend = ", from bit 7 to bit 0; pressed is " + (pressedHigh ? 1 : 0) + ":";
    return Lists.join(List.of(heading + legend), compiled(table).describe(firstByte));
  }

  /** The faults of a link's player, and a wrong fixed bit if the table has one. */
  protected final Set<Kind> faults(Set<Kind> ofLink, String table) {
    Set<Kind> faults = EnumSet.copyOf(ofLink);
    if (compiled(table).firstFixedBit() >= 0) {
      faults.add(Kind.FIXED_BIT);
    }
    return faults;
  }

  @Override
  public final Feed<Frame> read(Port port, Recording recording) {
    Feed<Exchange> exchanges = bus().exchanges(port, recording);
    FrameMaker maker = new FrameMaker(this, port);
    return new Feed<>() {
      private long number;

      @Override
      public @Nullable Frame next() {
        for (Exchange next = exchanges.next(); next != null; next = exchanges.next()) {
          Frame frame = maker.frame(next, number);
          if (frame != null) {
            number++;
            return frame;
          }
        }
        return null;
      }
    };
  }
}
