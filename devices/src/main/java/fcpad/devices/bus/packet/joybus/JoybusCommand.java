package fcpad.devices.bus.packet.joybus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands, with the lengths by which a command is told from its reply. */
public enum JoybusCommand {
  IDENTIFY(0x00, 1, 3, "identify", "identify", "type type status"),
  RESET(0xff, 1, 3, "reset and identify", "reset", "type type status"),
  N64_POLL(0x01, 1, 4, "poll", "poll", "data"),
  PAK_READ(0x02, 3, 33, "pak read", "read address", "data ".repeat(32) + "crc"),
  PAK_WRITE(0x03, 35, 1, "pak write", "write address address data", "crc"),
  GAMECUBE_POLL(0x40, 3, 8, "poll", "poll mode motor", "data"),
  ORIGIN(0x41, 1, 10, "read origin", "origin", "buttons buttons x y cx cy l r a b"),
  CALIBRATE(0x42, 3, 10, "take a new origin", "calibrate -", "buttons buttons x y cx cy l r a b"),
  LONG_POLL(0x43, 3, 10, "long poll", "poll mode motor", "data"),
  N64_KEYBOARD(0x13, 2, 7, "N64 keyboard poll", "poll data", "data"),
  GAMECUBE_KEYBOARD(0x54, 3, 8, "GameCube keyboard poll", "poll data", "data"),
  WIRELESS_PROBE(0x4d, 3, 8, "wireless probe", "probe data", "data"),
  WIRELESS_PAIR(0x4e, 3, 3, "wireless pairing", "pair data", "data"),
  GAME_ID(0x1d, 11, 0, "game ID from a flash cart", "game-id data", "data");

  private static final List<JoybusCommand> ALL = List.of(values());

  final int code;
  final int sent;
  final int replied;
  final String meaning;
  final String commandFields;
  final String replyFields;

  JoybusCommand(
      int code, int sent, int replied, String meaning, String commandFields, String replyFields) {
    this.code = code;
    this.sent = sent;
    this.replied = replied;
    this.meaning = meaning;
    this.commandFields = commandFields;
    this.replyFields = replyFields;
  }

  static @Nullable JoybusCommand of(int code) {
    for (JoybusCommand command : ALL) {
      if (command.code == code) {
        return command;
      }
    }
    return null;
  }

  /** An input reply's format: the command, and for a GameCube poll its mode. */
  public int format(int mode) {
    return code << Byte.SIZE | mode;
  }
}
