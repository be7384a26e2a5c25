package fcpad.devices.bus.packet.playstation;

import static fcpad.formats.Time.MS;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Kind;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.support.Phrases;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What the host has set up in one pad, and what that pad must answer in config mode. The constants
 * are a DualShock 2's, which psx-spx and BlueRetro also give.
 */
final class PadConfig {
  static final int CONFIG_ID = 0xf3;
  static final int SWITCH = 0x43;
  static final int UNSEEN = -1;

  /** Of a mask of reply bytes. */
  static final int ALL_BYTES = 0x3ffff;

  private static final int ARGUMENTS = PlayStationDialogue.HEADER;
  private static final int REPLY_BYTES = 6;
  private static final String ZEROS = "00 00 00 00 00 00";
  private static final String ANY = "??";
  private static final int SMALL_MOTOR = 0x00;
  private static final int LARGE_MOTOR = 0x01;
  private static final int NO_MOTOR = 0xff;

  /** A pad that has been in config mode resets after about a second of silence. */
  private static final long WATCHDOG = 800 * MS;

  /** The ID of its latest reply outside config mode. */
  int id = UNSEEN;

  /** Which of the 18 bytes of the longest reply it sends. */
  int mask = UNSEEN;

  /** Whether it has been in config mode since its latest reply outside it. */
  boolean reconfigured;

  boolean everInConfig;

  private byte @Nullable [] motors;
  private int modeAsked = UNSEEN;
  private int switchAsked = UNSEEN;
  private long latest;

  /** Holds the ID of a reply to what the host asked for in the transfers before. */
  void checkId(Exchange exchange, int said) {
    if (exchange.time - latest > WATCHDOG) {
      motors = null;
      modeAsked = UNSEEN;
      switchAsked = UNSEEN;
    }
    latest = exchange.time;
    boolean inConfig = said == CONFIG_ID;
    if (switchAsked == 0 && inConfig) {
      wrongId(exchange, said, "the pad's own ID", "stays in config mode after 43 00");
    } else if (switchAsked == 1 && !inConfig && isAnalog(id) && isAnalog(said)) {
      wrongId(exchange, said, "ID F3", "does not enter config mode after 43 01");
    } else if (modeAsked != UNSEEN
        && !inConfig
        && isDual(said)
        && isAnalog(said) != (modeAsked == 1)) {
      String expected = modeAsked == 1 ? "an analog ID, such as 73" : "ID 41";
      wrongId(exchange, said, expected, "ignores the mode that command 44 set");
    }
    Message command = exchange.command;
    boolean whole = command.length() > ARGUMENTS;
    switchAsked = command.at(1) == SWITCH && whole ? command.at(ARGUMENTS) : UNSEEN;
    modeAsked = inConfig ? modeAsked : UNSEEN;
    reconfigured |= inConfig;
    everInConfig |= inConfig;
  }

  static boolean isAnalog(int id) {
    return id >> 4 == PlayStationDevice.ANALOG >> 4;
  }

  /** Whether it is one of a DualShock's two modes. */
  private static boolean isDual(int id) {
    return id == PlayStationDevice.DIGITAL || isAnalog(id);
  }

  private static void wrongId(Exchange exchange, int said, String expected, String what) {
    exchange.findInReply(
        Kind.BAD_PACKET,
        1,
        expected,
        "ID " + Message.hex(said),
        "The pad " + what + ", so a game cannot set it up.");
  }

  /** Follows a command in config mode, other than a poll. */
  void command(Exchange exchange) {
    int argument = exchange.command.at(ARGUMENTS);
    switch (exchange.command.at(1)) {
      case 0x40 -> expect(exchange, "set up pressure sensor " + argument, "00 00 02 00 00 ??");
      case 0x41 -> expect(exchange, "read which bytes are sent", "?? ?? ?? 00 00 ??");
      case SWITCH ->
          expect(exchange, argument == 1 ? "stay in config mode" : "leave config mode", ZEROS);
      case 0x44 -> setMode(exchange, argument);
      case 0x45 -> model(exchange);
      case 0x46 -> constant(exchange, "read motor data", "00 00 01 02 00 0A", "00 00 01 01 01 14");
      case 0x47 -> constant(exchange, "read constant 47", "00 00 02 00 01 00");
      case 0x48 -> constant(exchange, "read constant 48", "00 00 00 00 01 00");
      case 0x4c -> constant(exchange, "read constant 4C", "00 00 00 04 00 00", "00 00 00 07 00 00");
      case 0x4d -> mapMotors(exchange);
      case 0x4f -> chooseBytes(exchange);
      default -> exchange.meaning = "config: unknown command";
    }
  }

  private void setMode(Exchange exchange, int mode) {
    boolean locked = exchange.command.at(ARGUMENTS + 1) == 0x03;
    String name = mode == 1 ? "set analog mode" : "set digital mode";
    expect(exchange, name + (locked ? " and lock it" : ""), ZEROS);
    modeAsked = mode == 0 || mode == 1 ? mode : UNSEEN;
    mask = UNSEEN;
    motors = null;
  }

  private void model(Exchange exchange) {
    boolean second = exchange.reply.at(ARGUMENTS) == 0x03;
    boolean analog = exchange.reply.at(ARGUMENTS + 2) == 1;
    expect(
        exchange,
        "read model: DualShock" + (second ? " 2" : "") + (analog ? ", analog" : ", digital"),
        (second ? "03" : "01") + " 02 " + (analog ? "01" : "00") + " 02 01 00");
  }

  private void constant(Exchange exchange, String name, String... byIndex) {
    int index = exchange.command.at(ARGUMENTS);
    boolean known = index >= 0 && index < byIndex.length;
    expect(exchange, name + ", index " + index, known ? byIndex[index] : "");
  }

  /** The reply is the map before. */
  private void mapMotors(Exchange exchange) {
    StringJoiner before = new StringJoiner(" ");
    for (int i = 0; i < REPLY_BYTES; i++) {
      int said = exchange.reply.at(ARGUMENTS + i);
      boolean possible = said == SMALL_MOTOR || said == LARGE_MOTOR;
      boolean known = motors != null && i < motors.length;
      before.add(Message.hex(known ? requireNonNull(motors)[i] : possible ? said : NO_MOTOR));
    }
    expect(exchange, "map the motors", before.toString());
    motors = exchange.command.slice(ARGUMENTS, ARGUMENTS + REPLY_BYTES);
  }

  private void chooseBytes(Exchange exchange) {
    expect(exchange, "choose which bytes are sent", "00 00 00 00 00 ??");
    int chosen = 0;
    for (byte part : exchange.command.slice(ARGUMENTS, ARGUMENTS + 3)) {
      chosen = chosen >> Byte.SIZE | (part & 0xff) << Short.SIZE;
    }
    mask = chosen & ALL_BYTES;
    modeAsked = UNSEEN;
  }

  /** A JogCon and other devices with a config mode have constants of their own. */
  private void expect(Exchange exchange, String name, String bytes) {
    exchange.meaning = "config: " + name;
    if (bytes.isEmpty() || (id != UNSEEN && !isDual(id)) || exchange.has(Kind.LATE_DATA)) {
      return;
    }
    List<String> wanted = Phrases.words(bytes);
    byte[] said = exchange.reply.slice(ARGUMENTS, ARGUMENTS + REPLY_BYTES);
    for (int i = 0; i < said.length; i++) {
      if (!wanted.get(i).equals(ANY) && !wanted.get(i).equals(Message.hex(said[i]))) {
        exchange.findInReply(
            Kind.BAD_PACKET,
            ARGUMENTS + i,
            bytes,
            Message.hex(said),
            "Config command "
                + Message.hex(exchange.command.at(1))
                + " is answered wrongly; a game that checks it will refuse analog mode or rumble.");
      }
    }
  }

  /** Notes what a poll tells the motors to do. */
  void rumble(Exchange exchange) {
    Message command = exchange.command;
    if (motors == null) {
      // Before config mode, 40 to 7F and then an odd byte run the small motor. 5A 5A is filler.
      int second = command.at(ARGUMENTS + 1);
      if (command.at(ARGUMENTS) >> 6 == 1 && second > 0 && second % 2 == 1) {
        exchange.note("small motor on");
      }
      return;
    }
    for (int i = 0; i < motors.length; i++) {
      int level = Math.max(0, command.at(ARGUMENTS + i));
      if (motors[i] == SMALL_MOTOR && level % 2 == 1) {
        exchange.note("small motor on");
      } else if (motors[i] == LARGE_MOTOR && level > 0) {
        exchange.note("large motor at " + level);
      }
    }
  }
}
