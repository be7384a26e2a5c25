package fcpad.devices.sega;

import static fcpad.formats.Time.US;

import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.PlayerPrefix;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The Team Player multitap. Its packet gives the type of each socket, and then as many nibbles for
 * each as that type has. Sources: Genesis Plus GX, MAME and BlueRetro.
 */
public final class TeamPlayer extends SelectDevice {
  private static final int SOCKETS = 4;
  private static final int THREE_BUTTONS = 0x0;
  private static final int SIX_BUTTONS = 0x1;
  private static final int MOUSE = 0x2;
  private static final int EMPTY = 0xF;
  private static final int FIRST_TYPE = 3;
  private static final int FIRST_DATA = FIRST_TYPE + SOCKETS;
  private static final List<String> PAD =
      List.of("Up Down Left Right", "B C A Start", "Z Y X Mode");
  private static final String BUTTONS = "Up Down Left Right A B C Start X Y Z Mode";

  public static final List<Device> VARIANTS = List.of(new TeamPlayer());

  /** The pages from the first of the data, for each set of types that has been seen. */
  private final Map<Integer, List<Page>> packets = new ConcurrentHashMap<>();

  private final Sheet withMice;

  private TeamPlayer() {
    super(
        sheet(BUTTONS, false),
        Handshake.table(Role.PIN9, Role.PIN6, SegaPorts.DE9_DATA, 0x3, steps(), 2 * US),
        Traits.of(
            4,
            "A step is an edge of pin 9, which pin 6 copies. Shown are four six-button pads.",
            "Steps 3 to 6 give each socket's type: 0 three-button, 1 six-button, 2 mouse, F empty.",
            "A three-button pad has two nibbles, an empty socket none, and a mouse steps 3 to 8 of"
                + " mega-mouse.",
            "No source gives its timing."));
    withMice = sheet(BUTTONS + " Middle", true);
  }

  private static Sheet sheet(String buttons, boolean mice) {
    List<String> all = new ArrayList<>();
    List<Sheet.Quantity> values = new ArrayList<>();
    for (int socket = 1; socket <= SOCKETS; socket++) {
      all.addAll(PlayerPrefix.on(socket, buttons));
      values.addAll(mice ? MegaMouse.motion(PlayerPrefix.of(socket)) : List.of());
    }
    return new Sheet(
        "team-player",
        "Sega Team Player multitap",
        SegaPorts.DE9,
        SegaPorts.DE9_HANDSHAKE_PINS,
        "genesis",
        2_000_000,
        all,
        values,
        "TR toggling while TH is low, with the tap's switch at Multi",
        false);
  }

  private static List<List<Slot>> steps() {
    List<List<Slot>> steps = new ArrayList<>();
    steps.addAll(List.of(Handshake.id(0xF), Handshake.id(0x0), Handshake.id(0x0)));
    List<Slot> type = new ArrayList<>();
    for (Slot level : Handshake.id(SIX_BUTTONS)) {
      type.add(new Slot.Free("type", level));
    }
    steps.addAll(Collections.nCopies(SOCKETS, type));
    for (int socket = 1; socket <= SOCKETS; socket++) {
      steps.addAll(report(socket, SIX_BUTTONS));
    }
    return steps;
  }

  private static List<List<Slot>> report(int socket, int type) {
    if (type == MOUSE) {
      return MegaMouse.report(PlayerPrefix.of(socket));
    }
    List<List<Slot>> nibbles = new ArrayList<>();
    for (String buttons : PAD.subList(0, type == SIX_BUTTONS ? 3 : type == THREE_BUTTONS ? 2 : 0)) {
      nibbles.add(Slot.buttons(String.join(" ", PlayerPrefix.on(socket, buttons))));
    }
    return nibbles;
  }

  private static int type(int socket, IntUnaryOperator heard) {
    return Handshake.nibble(heard.applyAsInt(FIRST_TYPE + socket - 1));
  }

  private static boolean isKnown(int type) {
    return type <= MOUSE || type == EMPTY;
  }

  /** A type that is not known has no known length, so the sockets after it cannot be read. */
  private List<Page> packet(IntUnaryOperator heard) {
    int types = 0;
    boolean lost = false;
    for (int socket = 1; socket <= SOCKETS; socket++) {
      int type = type(socket, heard);
      lost |= !isKnown(type);
      types |= (lost ? EMPTY : type < 0 ? SIX_BUTTONS : type) << (4 * (socket - 1));
    }
    return packets.computeIfAbsent(types, TeamPlayer::pagesFor);
  }

  private static List<Page> pagesFor(int types) {
    List<Page> pages = new ArrayList<>();
    for (int socket = 1; socket <= SOCKETS; socket++) {
      for (List<Slot> nibble : report(socket, Handshake.nibble(types >> (4 * (socket - 1))))) {
        pages.add(Handshake.step(FIRST_DATA + pages.size(), nibble));
      }
    }
    return pages;
  }

  @Override
  protected @Nullable Page page(int count, int selects, IntUnaryOperator heard) {
    if (count < FIRST_DATA) {
      return super.page(count, selects, heard);
    }
    List<Page> packet = packet(heard);
    return count - FIRST_DATA < packet.size() ? packet.get(count - FIRST_DATA) : null;
  }

  @Override
  public boolean isFull(Scan scan) {
    return scan.last().count() >= FIRST_DATA - 1 + packet(scan::levelsAt).size();
  }

  @Override
  protected boolean review(Scan scan, FrameDraft draft) {
    if (Handshake.nibble(scan.probed().data()) != 0xF) {
      draft.note("without pins 1 to 4 the types are unknown, so six-button pads are assumed");
      return false;
    }
    int step = FIRST_DATA;
    for (int socket = 1; socket <= SOCKETS; socket++) {
      int type = type(socket, scan::levelsAt);
      if (!isKnown(type)) {
        draft.find(
            Kind.BAD_PACKET,
            "type 0, 1, 2 or F for socket " + socket,
            Integer.toHexString(type).toUpperCase(Locale.ROOT),
            "The type sets the length of a socket's data, so this socket and those after it cannot"
                + " be read.");
        return false;
      } else if (type == MOUSE) {
        MegaMouse.readMotion(scan, step, PlayerPrefix.of(socket), draft);
        draft.note("socket " + socket + " has a mouse");
        draft.excuse(EnumSet.of(Kind.OPPOSITE_DIRECTIONS));
      }
      step += report(socket, type).size();
    }
    return super.review(scan, draft);
  }

  @Override
  protected Sheet reported() {
    return withMice;
  }
}
