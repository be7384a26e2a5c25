package fcpad.devices.bus.packet.maple;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the last byte of a frame's header asks or answers. */
enum MapleCommand {
  INFO(0x05, "device info", null),
  EXTENDED_INFO(0x06, "extended device info", null),
  ACKNOWLEDGE(0x07, "acknowledged", null),
  DATA(0x08, "data", null),
  FILE_ERROR(0xfb, "file error", null),
  RESEND(0xfc, "asked to send again", null),
  UNKNOWN_COMMAND(0xfd, "unknown command", null),
  UNKNOWN_FUNCTION(0xfe, "unknown function", null),
  GET_INFO(0x01, "device info", INFO),
  GET_EXTENDED_INFO(0x02, "extended device info", EXTENDED_INFO),
  RESET(0x03, "reset", ACKNOWLEDGE),
  SHUT_DOWN(0x04, "shut down", ACKNOWLEDGE),
  GET_CONDITION(0x09, "get condition", DATA),
  GET_MEMORY_INFO(0x0a, "memory info", DATA),
  BLOCK_READ(0x0b, "block read", DATA),
  BLOCK_WRITE(0x0c, "block write", ACKNOWLEDGE),
  FINISH_WRITE(0x0d, "finish write", ACKNOWLEDGE),
  SET_CONDITION(0x0e, "set condition", ACKNOWLEDGE);

  private static final List<MapleCommand> ALL = List.of(values());

  final int code;
  final String meaning;

  /** The reply that a request wants; null for a reply. */
  final @Nullable MapleCommand answer;

  MapleCommand(int code, String meaning, @Nullable MapleCommand answer) {
    this.code = code;
    this.meaning = meaning;
    this.answer = answer;
  }

  static @Nullable MapleCommand of(int code) {
    for (MapleCommand command : ALL) {
      if (command.code == code) {
        return command;
      }
    }
    return null;
  }

  /** Any request may be answered with one of these. */
  boolean isRefusal() {
    return code >= FILE_ERROR.code;
  }

  boolean namesFunction() {
    return code >= DATA.code && code <= SET_CONDITION.code;
  }
}
