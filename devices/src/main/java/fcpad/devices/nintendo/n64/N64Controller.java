package fcpad.devices.nintendo.n64;

import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.joybus.Joybus;
import fcpad.devices.bus.packet.joybus.JoybusCommand;
import fcpad.devices.bus.packet.joybus.JoybusDevice;
import fcpad.devices.bus.packet.joybus.JoybusPlayer;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The N64 pad, and the mouse, which sends the same four bytes and differs only in its ID. Sources:
 * libjoybus, libdragon and the n64brew wiki.
 */
public final class N64Controller extends JoybusDevice {
  private static final String CONNECTOR =
      "N64 3-pin, 3.3 V logic (ground and 3.3 V are the outer pins)";
  private static final List<Sheet.Pin> PINS =
      List.of(Connectors.pin(Role.DATA, "pin 2, the middle"));
  private static final int NO_PAK = 0x02;

  /** In byte 1. */
  private static final int RESET = 0x80;

  public static final List<Device> PAD =
      List.of(
          new N64Controller(
              new Sheet(
                  "n64-pad",
                  "N64 pad",
                  CONNECTOR,
                  PINS,
                  "n64",
                  Joybus.LEAST_RATE,
                  Phrases.words("A B Z Start Up Down Left Right L R CUp CDown CLeft CRight"),
                  List.of(signed("x", false), signed("y", false)),
                  "its ID, 05 00, or a button other than A and B",
                  true),
              0x0500,
              "A B Z Start Up Down Left Right (0) 0 L R CUp CDown CLeft CRight x y"));

  public static final List<Device> MOUSE =
      List.of(
          new N64Controller(
              new Sheet(
                  "n64-mouse",
                  "N64 mouse",
                  CONNECTOR,
                  PINS,
                  "n64",
                  Joybus.LEAST_RATE,
                  List.of("Left", "Right"),
                  List.of(signed("dx", true), signed("dy", true)),
                  "its ID, 02 00, which the console asks for as a game starts",
                  false),
              0x0200,
              "Left Right 0 0 0 0 0 0 0 0 0 0 0 0 0 0 dx -dy"));

  /** In bits. It was sold only in Japan, with the 64DD. */
  private static final double MOUSE_RARITY = 10;

  private final String table;

  private N64Controller(Sheet sheet, int type, String table) {
    super(sheet, type, NO_PAK, table);
    this.table = table;
  }

  private static Sheet.Quantity signed(String name, boolean motion) {
    return new Sheet.Quantity(
        name, motion ? -Byte.MAX_VALUE : Byte.MIN_VALUE, Byte.MAX_VALUE, 0, motion, 0);
  }

  private boolean isMouse() {
    return MOUSE.contains(this);
  }

  @Override
  protected @Nullable String table(InputReply input) {
    boolean mine = input.identity() == identity() || input.identity() == InputReply.UNKNOWN;
    return mine && input.format() == JoybusCommand.N64_POLL.format(0) ? table : null;
  }

  @Override
  protected void inspect(InputReply input, Inputs inputs, FrameDraft draft) {
    if ((input.at(1) & RESET) != 0 && !isMouse()) {
      draft.note("L+R+Start: the pad hides Start and re-centres its stick");
    }
  }

  @Override
  public double rarity() {
    return isMouse() ? MOUSE_RARITY : 0;
  }

  @Override
  public List<String> layout() {
    return describe("The reply to command 01", 0, table);
  }

  @Override
  public Set<Kind> faults() {
    Set<Kind> faults = super.faults();
    if (!isMouse()) {
      faults.add(Kind.CHECKSUM);
    }
    return faults;
  }

  @Override
  protected void poll(JoybusPlayer player, byte[] reply) {
    player.poll(JoybusCommand.N64_POLL, new byte[0], reply);
  }
}
