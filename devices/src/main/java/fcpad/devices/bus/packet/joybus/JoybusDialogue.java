package fcpad.devices.bus.packet.joybus;

import fcpad.devices.Feed;
import fcpad.devices.Kind;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.wire.Role;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says what each exchange means, and checks IDs and CRCs. It remembers what the device said it is.
 */
final class JoybusDialogue implements Feed<Exchange> {
  private static final Map<Integer, String> TYPES =
      Map.ofEntries(
          Map.entry(0x0500, "N64 pad"),
          Map.entry(0x0200, "N64 mouse"),
          Map.entry(0x0001, "N64 voice unit"),
          Map.entry(0x0002, "N64 keyboard"),
          Map.entry(0x0004, "Game Boy Advance"),
          Map.entry(0x0900, "GameCube pad"),
          Map.entry(0x0800, "GameCube wheel"),
          Map.entry(0x0820, "GameCube keyboard"),
          Map.entry(0xa800, "WaveBird receiver, with its pad off"));

  // Bits of the type.
  private static final int GAMECUBE = 0x0800;
  private static final int WIRELESS = 0x8000;

  private static final int PAK_BITS = 0x03;
  private static final int PAK_PRESENT = 0x01;
  private static final int PAK_ABSENT = 0x02;
  private static final int MOTOR_ADDRESS = 0xc000;
  private static final int MODE_BITS = 0x07;
  private static final List<String> MOTOR = List.of("", "rumble on", "rumble braking", "");

  /** In bits, for a known command of the right length; and again for such a reply. */
  private static final double SIGNATURE = 12;

  private final Feed<Exchange> source;
  private int type = InputReply.UNKNOWN;
  private boolean pakPresent;

  JoybusDialogue(Feed<Exchange> source) {
    this.source = source;
  }

  @Override
  public @Nullable Exchange next() {
    Exchange exchange = source.next();
    if (exchange == null) {
      return null;
    }
    JoybusCommand command = JoybusCommand.of(exchange.command.at(0));
    if (command == null) {
      exchange.meaning = exchange.command.length() == 0 ? "stray pulses" : "unknown command";
      return exchange;
    }
    exchange.meaning = command.meaning;
    exchange.commandFields = command.commandFields;
    exchange.replyFields = command.replyFields;
    if (exchange.command.length() == command.sent) {
      exchange.signature = signatureOf(exchange, command);
      follow(exchange, command);
    }
    return exchange;
  }

  /**
   * Either the command is faultless, or both lengths are right. Any clock of about the right speed
   * spells 00 or FF, so those need more.
   */
  private static double signatureOf(Exchange exchange, JoybusCommand command) {
    Message reply = exchange.reply;
    boolean fits = exchange.answered && reply.wholeBytes() && reply.length() == command.replied;
    long commandEnd = exchange.answered && reply.bits() > 0 ? reply.from(0) : Long.MAX_VALUE;
    boolean clean = true;
    for (Exchange.Fault fault : exchange.faults()) {
      clean &= !fault.kind().error() || fault.time() >= commandEnd;
    }
    if (command == JoybusCommand.RESET || command == JoybusCommand.IDENTIFY) {
      fits &= !reply.isAll(0, command.code);
      clean &= command == JoybusCommand.IDENTIFY && !exchange.answered;
    }
    return (clean ? SIGNATURE : 0) + (fits ? SIGNATURE : 0);
  }

  private void follow(Exchange exchange, JoybusCommand command) {
    switch (command) {
      case IDENTIFY, RESET -> identify(exchange);
      case N64_POLL -> poll(exchange, command, 0, false);
      case GAMECUBE_POLL -> poll(exchange, command, exchange.command.at(1) & MODE_BITS, true);
      case LONG_POLL -> poll(exchange, command, 0, true);
      case ORIGIN, CALIBRATE -> exchange.owedAnswer = mayBe(true);
      case PAK_READ, PAK_WRITE -> pak(exchange, command == JoybusCommand.PAK_WRITE);
      default -> {}
    }
    if (!exchange.answered && command.replied > 0) {
      exchange.meaning += ": no reply";
    }
  }

  /** Adapters try both consoles' commands, and a pad ignores the other's. */
  private boolean mayBe(boolean gameCube) {
    return type == InputReply.UNKNOWN || ((type & GAMECUBE) != 0) == gameCube;
  }

  private void identify(Exchange exchange) {
    exchange.owedAnswer = true;
    Message reply = exchange.reply;
    type = InputReply.UNKNOWN;
    if (reply.length() != JoybusCommand.IDENTIFY.replied) {
      return;
    }
    int said = reply.at(0) << Byte.SIZE | reply.at(1);
    boolean wireless = (said & (WIRELESS | GAMECUBE)) == (WIRELESS | GAMECUBE);
    String name = TYPES.getOrDefault(said, wireless ? "WaveBird" : "");
    if (name.isEmpty()) {
      exchange.meaning += ": an unknown type";
      exchange.findInReply(
          Kind.BAD_PACKET,
          0,
          "a known ID, such as 05 00 (N64 pad) or 09 00 (GameCube pad)",
          Message.hex(reply.slice(0, 2)),
          "Games ignore a device whose ID they do not know.");
      return;
    }
    type = said;
    exchange.announced = said;
    int pak = mayBe(false) ? reply.at(2) & PAK_BITS : 0;
    pakPresent = pak == PAK_PRESENT;
    exchange.meaning +=
        ": "
            + name
            + (pak == 0
                ? ""
                : pakPresent ? ", pak in" : pak == PAK_ABSENT ? ", no pak" : ", pak changed");
  }

  private void poll(Exchange exchange, JoybusCommand command, int mode, boolean gameCube) {
    exchange.owedAnswer = mayBe(gameCube);
    if (gameCube) {
      String motor = MOTOR.get(exchange.command.at(2) % MOTOR.size());
      exchange.meaning += " in mode " + mode;
      if (!motor.isEmpty()) {
        exchange.note(motor);
      }
    }
    if (!exchange.answered) {
      return;
    } else if (!mayBe(gameCube) && exchange.reply.length() == command.replied) {
      // Another pad has been plugged in, and the host did not ask what it is.
      type = InputReply.UNKNOWN;
    }
    InputReply input =
        new InputReply(type, command.format(mode), 0, exchange.reply.slice(0, command.replied));
    // A pulse lost or added shifts every bit after it.
    exchange.input = exchange.reply.wholeBytes() ? input : input.unreadable();
  }

  private void pak(Exchange exchange, boolean write) {
    exchange.owedAnswer = pakPresent;
    int sent = exchange.command.at(1) << Byte.SIZE | exchange.command.at(2);
    int address = sent >> PakChecksums.ADDRESS_CHECK_BITS << PakChecksums.ADDRESS_CHECK_BITS;
    exchange.meaning += " at " + word(address);
    if (sent != PakChecksums.checked(sent)) {
      exchange.meaning += ": bad address CRC";
      exchange.find(
          Kind.CHECKSUM,
          exchange.command.byteFrom(2),
          Role.DATA,
          "address " + word(PakChecksums.checked(sent)),
          word(sent),
          "The host got the address's CRC wrong, so a pad will not touch the pak.");
      return;
    }
    byte[] block =
        write
            ? exchange.command.slice(3, Integer.MAX_VALUE)
            : exchange.reply.slice(0, PakChecksums.BLOCK);
    if (write && address == MOTOR_ADDRESS) {
      exchange.meaning += (block[block.length - 1] & 1) == 1 ? ", rumble on" : ", rumble off";
    }
    int place = write ? 0 : PakChecksums.BLOCK;
    if (exchange.reply.length() == place + 1) {
      checkData(exchange, place, PakChecksums.ofData(block));
    }
  }

  private static void checkData(Exchange exchange, int place, int right) {
    int crc = exchange.reply.at(place);
    if (crc == right) {
      exchange.meaning += ": CRC right";
    } else if (crc == (right ^ 0xff)) {
      exchange.meaning += ": no pak (the CRC is inverted)";
    } else {
      exchange.meaning += ": bad CRC";
      exchange.findInReply(
          Kind.CHECKSUM,
          place,
          "CRC " + Message.hex(right) + ", or " + Message.hex(right ^ 0xff) + " for no pak",
          Message.hex(crc),
          "The pad's CRC does not fit the 32 data bytes, so games will retry or report a bad pak.");
    }
  }

  private static String word(int value) {
    return Message.hex(value >> Byte.SIZE) + Message.hex(value);
  }
}
