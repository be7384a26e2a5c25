package fcpad.devices.sony;

import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.bus.packet.ReplyLayout;
import fcpad.devices.bus.packet.playstation.PlayStationDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.PlayerPrefix;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The four-socket adapter. Asked for all four, it sends eight bytes for each: the pad's ID, 5A and
 * six bytes of its reply. A host can also read the sockets one at a time, and on a PS2 always does.
 */
public final class PlayStationMultitap extends PlayStationDevice {
  private static final int SOCKETS = 4;
  private static final int SOCKET_BYTES = 8;
  private static final int EMPTY = 0xff;
  private static final int READY = 0x5a;
  private static final String UNUSED = " (FF)";

  /** The first buttons and values of each pad follow those of the one before. */
  private static final Sheet SHEET =
      sheetFor(
          "psx-multitap",
          "PlayStation multitap, with digital or analog pads",
          Phrases.words(forEach(PlayStationPad.BUTTONS)),
          ReplyLayout.bytes(forEach(PlayStationPad.STICKS), PlayStationPad.CENTRE),
          MULTITAP,
          false);

  public static final List<Device> VARIANTS = List.of(new PlayStationMultitap());

  private PlayStationMultitap() {
    super(SHEET, MULTITAP, forEach(socketTable(ANALOG)));
  }

  private static String forEach(String words) {
    StringJoiner all = new StringJoiner(" ");
    for (int socket = 0; socket < SOCKETS; socket++) {
      all.add(prefixed(words, socket));
    }
    return all.toString();
  }

  private static String prefixed(String words, int socket) {
    StringJoiner named = new StringJoiner(" ");
    for (String word : Phrases.words(words)) {
      named.add(word.startsWith("(") ? word : PlayerPrefix.of(socket + 1) + word);
    }
    return named.toString();
  }

  private static boolean isPad(int id) {
    return id == DIGITAL || PlayStationPad.isAnalog(id);
  }

  private static String socketTable(int id) {
    if (id == DIGITAL) {
      return "(41) (5A) " + PlayStationPad.DIGITAL_TABLE + UNUSED.repeat(SOCKET_BYTES / 2);
    }
    return isPad(id)
        ? "(73) (5A) " + PlayStationPad.analogTable(PlayStationPad.STICK_MASK)
        : UNUSED.repeat(SOCKET_BYTES).strip();
  }

  private static int idIn(InputReply input, int socket) {
    return socket * SOCKET_BYTES < input.bytes().length ? input.at(socket * SOCKET_BYTES) : EMPTY;
  }

  @Override
  protected @Nullable String table(InputReply input) {
    if (input.identity() != MULTITAP) {
      return null;
    }
    SocketReply one = socketOf(input);
    if (one != null) {
      String analog = PlayStationPad.analogTable(one.mask() & PlayStationPad.STICK_MASK);
      String table = one.id() == DIGITAL ? PlayStationPad.DIGITAL_TABLE : analog;
      return isPad(one.id()) ? prefixed(table, one.socket()) : UNUSED.strip();
    }
    StringJoiner table = new StringJoiner(" ");
    for (int socket = 0; socket < SOCKETS; socket++) {
      table.add(prefixed(socketTable(idIn(input, socket)), socket));
    }
    return table.toString();
  }

  @Override
  protected void inspect(InputReply input, Inputs inputs, FrameDraft draft) {
    SocketReply one = socketOf(input);
    for (int socket = 0; socket < SOCKETS; socket++) {
      int id = one == null ? idIn(input, socket) : one.socket() == socket ? one.id() : EMPTY;
      String player = "P" + (socket + 1);
      if (id != EMPTY && one == null && input.at(socket * SOCKET_BYTES + 1) != READY) {
        int first = socket * SOCKET_BYTES;
        draft.find(
            Kind.BAD_PACKET,
            "an ID and 5A for " + player,
            Message.hex(Arrays.copyOfRange(input.bytes(), first, first + 2)),
            "Each socket's eight bytes must begin as a pad's reply does, or be FF if it is empty.");
      } else if (id != EMPTY && !isPad(id)) {
        draft.note(player + " has ID " + Message.hex(id) + ", and is not decoded");
      } else if (id != EMPTY && one != null) {
        draft.note("only " + player + " was read");
      }
    }
  }

  @Override
  public List<String> rockers() {
    List<String> rockers = new ArrayList<>();
    for (int socket = 1; socket <= SOCKETS; socket++) {
      rockers.add(PlayerPrefix.of(socket));
    }
    return rockers;
  }
}
