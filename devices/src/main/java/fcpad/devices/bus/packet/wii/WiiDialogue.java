package fcpad.devices.bus.packet.wii;

import fcpad.devices.Feed;
import fcpad.devices.Kind;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows an extension's registers: the pointer, the start-up that says how replies are encoded,
 * the ID and the data format. Only a read from register 0 is input.
 */
final class WiiDialogue implements Feed<Exchange> {
  static final int ADDRESS = 0x52;

  // Registers, and what is written to them.
  static final int INPUT = 0x00;
  static final int CALIBRATION = 0x20;
  static final int KEY = 0x40;
  static final int ENCODING = 0xf0;
  static final int ID = 0xfa;
  static final int FINISH = 0xfb;
  static final int FORMAT = 0xfe;
  static final int PLAIN = 0x55;
  static final int KEYED = 0xaa;

  static final int ID_LENGTH = 6;
  private static final int KEY_LENGTH = 16;
  private static final int REGISTERS = 256;
  private static final int UNSEEN = -1;
  private static final int SHORTEST_REPORT = 6;

  /** The Mini consoles read 21 bytes. */
  private static final int LONGEST_REPORT = 21;

  private static final byte[] MAKER = {(byte) 0xa4, 0x20};
  private static final Map<Integer, String> TYPES =
      Map.of(0x00, "Nunchuk", 0x01, "Classic Controller", 0x03, "guitar or drums");

  // In bits. EEPROMs and sensors can have this address too, so it counts for little by itself.
  private static final double STARTED = 20;
  private static final double IDENTIFIED = 24;
  private static final double POLLED = 12;
  private static final double POINTED = 3;

  private final Feed<I2cTransfer> source;
  private final @Nullable Stopwatch watch;
  private ReplyEncoding encoding = ReplyEncoding.UNSEEN;
  private boolean keyIsZero = true;
  private int pointer = UNSEEN;
  private long pointedAt;
  private int type = InputReply.UNKNOWN;
  private int format;

  WiiDialogue(Feed<I2cTransfer> source, @Nullable Stopwatch watch) {
    this.source = source;
    this.watch = watch;
  }

  @Override
  public @Nullable Exchange next() {
    I2cTransfer transfer = source.next();
    if (transfer == null) {
      return null;
    }
    Exchange exchange = transfer.exchange();
    exchange.commandFields = "address register data";
    if (exchange.command.length() == 0) {
      exchange.meaning = "stray clocks";
    } else if (transfer.address() != ADDRESS) {
      exchange.bystander = transfer.spareBits() == 0;
      exchange.meaning = "another I2C device, at address " + Message.hex(transfer.address());
    } else if (transfer.refused() == 0) {
      exchange.owedAnswer = true;
      exchange.bystander = true;
      exchange.meaning = (transfer.reads() ? "read" : "write") + ": not acknowledged";
      pointer = UNSEEN;
    } else {
      exchange.answered = true;
      checkFraming(transfer);
      if (transfer.reads()) {
        read(transfer);
      } else {
        write(exchange);
      }
    }
    return exchange;
  }

  private static void checkFraming(I2cTransfer transfer) {
    Exchange exchange = transfer.exchange();
    if (transfer.spareBits() > 0) {
      exchange.find(
          Kind.BAD_PACKET,
          exchange.end,
          Role.SDA,
          "whole bytes",
          Phrases.count(transfer.spareBits(), "spare bit"),
          "SDA moved while SCL was high, which ends a transfer, or a clock was added or lost.");
    } else if (transfer.refused() > 0) {
      exchange.find(
          Kind.NO_RESPONSE,
          exchange.command.byteEnd(transfer.refused()),
          Role.SDA,
          "an acknowledge after the " + Phrases.ordinal(transfer.refused()) + " byte",
          "none",
          "An extension must acknowledge every byte that is written to it.");
    }
  }

  private void write(Exchange exchange) {
    Message command = exchange.command;
    if (command.length() == 1) {
      exchange.bystander = true;
      exchange.meaning = "address alone: acknowledged";
      return;
    }
    pointer = command.at(1);
    pointedAt = exchange.end;
    if (command.length() == 2) {
      exchange.signature =
          pointer == INPUT || pointer == CALIBRATION || pointer >= ID ? POINTED : 0;
      exchange.meaning = "point at " + nameOf(pointer);
      return;
    }
    exchange.meaning = "write to " + nameOf(pointer);
    int value = command.at(2);
    if (pointer == ENCODING && (value == PLAIN || value == KEYED)) {
      exchange.signature = STARTED;
      exchange.meaning = value == PLAIN ? "start up, with plain replies" : "prepare for a key";
      restart(value == PLAIN ? ReplyEncoding.PLAIN : encoding, value == PLAIN);
    } else if (pointer == FINISH && value == 0) {
      exchange.signature = POINTED;
      exchange.meaning = "finish the start-up";
    } else if (pointer >= KEY && pointer < KEY + KEY_LENGTH) {
      key(exchange);
    } else if (pointer == FORMAT) {
      exchange.signature = POINTED;
      exchange.meaning = "ask for data format " + value;
      format = value;
    }
    pointer = (pointer + command.length() - 2) % REGISTERS;
  }

  private void restart(ReplyEncoding next, boolean anotherDevice) {
    encoding = next;
    keyIsZero = true;
    type = anotherDevice ? InputReply.UNKNOWN : type;
  }

  /** A key of zeros, whole or in part, gives the old obfuscation. */
  private void key(Exchange exchange) {
    boolean oldStart = pointer == KEY && exchange.command.length() == 3;
    keyIsZero = (keyIsZero || pointer == KEY) && exchange.command.isAll(2, 0);
    encoding = keyIsZero ? ReplyEncoding.OBFUSCATED : ReplyEncoding.KEYED;
    exchange.signature = oldStart && keyIsZero ? STARTED : POINTED;
    exchange.meaning =
        oldStart && keyIsZero
            ? "start up the old way, with obfuscated replies"
            : "write part of the key";
  }

  private static String nameOf(int register) {
    return switch (register) {
      case INPUT -> "the input";
      case CALIBRATION -> "the calibration";
      case ID -> "the ID";
      default -> "register " + Message.hex(register);
    };
  }

  private void read(I2cTransfer transfer) {
    Exchange exchange = transfer.exchange();
    int length = exchange.reply.length();
    boolean reportSized =
        length == SHORTEST_REPORT || length == WiiDevice.LONG_REPORT || length == LONGEST_REPORT;
    byte[] bytes = encoding.decode(exchange.reply.slice(0, length));
    if (pointer == INPUT || (pointer == UNSEEN && reportSized)) {
      // An extension needs a STOP and a pause before the read; most other chips get neither.
      boolean foreign = transfer.restarted() && encoding == ReplyEncoding.UNSEEN;
      exchange.signature = foreign || !reportSized ? 0 : POLLED;
      if (watch != null && pointer == INPUT) {
        watch.add("pause before read", exchange.time - pointedAt);
      }
      poll(transfer, bytes);
    } else if (pointer >= ID && pointer + length == REGISTERS) {
      identify(exchange, bytes);
    } else {
      exchange.meaning = pointer == UNSEEN ? "read" : "read " + nameOf(pointer);
    }
    pointer = pointer == UNSEEN ? UNSEEN : (pointer + length) % REGISTERS;
  }

  /** The ID is the last six registers, and a host may read only the last of them. */
  private void identify(Exchange exchange, byte[] read) {
    exchange.meaning = "read the ID";
    exchange.replyFields = "id";
    if (encoding == ReplyEncoding.KEYED) {
      exchange.meaning += ": keyed";
      return;
    } else if (encoding == ReplyEncoding.UNSEEN) {
      encoding =
          hasMaker(read)
              ? ReplyEncoding.PLAIN
              : hasMaker(ReplyEncoding.OBFUSCATED.decode(read))
                  ? ReplyEncoding.OBFUSCATED
                  : encoding;
    }
    byte[] id = encoding.decode(exchange.reply.slice(0, ID_LENGTH));
    if (id.length >= ID_LENGTH - 2 && !hasMaker(id)) {
      exchange.signature = encoding == ReplyEncoding.UNSEEN ? 0 : IDENTIFIED;
      exchange.findInReply(
          Kind.BAD_PACKET,
          id.length - (ID_LENGTH - 2),
          "A4 20 in the ID",
          Message.hex(id),
          "Hosts refuse an extension with a wrong ID. All FF means that it was not started up.");
    } else if (id.length >= 2 && encoding != ReplyEncoding.UNSEEN) {
      exchange.signature = hasMaker(id) ? IDENTIFIED : POINTED;
      type = id[id.length - 1] & 0xff;
      exchange.announced = type;
      format = id[id.length - 2] & 0xff;
      exchange.meaning += ": " + TYPES.getOrDefault(type, "an unknown extension");
    }
  }

  private static boolean hasMaker(byte[] id) {
    int at = id.length - (ID_LENGTH - 2);
    return at >= 0 && Arrays.equals(id, at, at + MAKER.length, MAKER, 0, MAKER.length);
  }

  private void poll(I2cTransfer transfer, byte[] bytes) {
    Exchange exchange = transfer.exchange();
    exchange.meaning = "poll";
    InputReply input = new InputReply(type, WiiDevice.format(encoding, format), 0, bytes);
    exchange.input = transfer.spareBits() > 0 ? input.unreadable() : input;
    if (encoding == ReplyEncoding.KEYED) {
      exchange.input = input.unreadable();
      exchange.note("keyed, so raw: " + Message.hex(bytes));

      exchange.findInReply(
          Kind.UNREAD,
          0,
          "plain or obfuscated replies",
          "keyed ones",
          "The host wrote a key, as a Wii does. Buttons and axes cannot be read from these bytes.");
    } else if (bytes.length >= SHORTEST_REPORT
        && (exchange.reply.isAll(0, 0xff) || exchange.reply.isAll(0, 0))) {
      exchange.input = input.unreadable();
      exchange.signature = Math.min(exchange.signature, POINTED);
      exchange.findInReply(
          Kind.BAD_PACKET,
          0,
          "a report",
          "all " + Message.hex(exchange.reply.at(0)),
          exchange.reply.at(0) == 0
              ? "SDA stays low: a bad connection, or no pull-up."
              : "The extension has not been started up: write F0 55, then FB 00.");
    }
  }
}
