package fcpad.devices.bus.packet.playstation;

import static fcpad.formats.Time.MS;

import fcpad.devices.Feed;
import fcpad.devices.Kind;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says what each transfer means, by its address and the ID of its reply, and checks its header. */
final class PlayStationDialogue implements Feed<Exchange> {
  /** The address or FF, the command or ID, and the tap byte or 5A. */
  static final int HEADER = 3;

  static final int PAD = 0x01;
  static final int POLL = 0x42;
  static final int READY = 0x5a;
  static final int IDLE = 0xff;

  private static final int SOCKETS = 4;
  private static final int PS2_MULTITAP = 0x21;
  private static final int SELECT_PAD = 0x21;
  private static final int DVD_REMOTE = 0x61;
  private static final int CARD = 0x80;
  private static final int CARD_ID = 0x5d;
  private static final int MOST_WORDS = 16;

  /** A multitap answers a plain poll as the pad in socket A, so it is remembered for a while. */
  private static final long TAP_MEMORY = 100 * MS;

  /** The mask of the reply that needs no config: buttons and sticks. */
  private static final int STICK_BYTES = 0x3f;

  private static final Map<Integer, String> TYPES =
      Map.of(
          0x12, "mouse",
          0x23, "NeGcon",
          0x31, "Konami gun",
          0x41, "digital pad",
          0x53, "flight stick",
          0x63, "GunCon",
          0x80, "multitap",
          0xe3, "JogCon",
          0xf3, "config mode");

  private static final Map<Integer, String> CARD_COMMANDS =
      Map.of(0x52, "read", 0x57, "write", 0x53, "identify");

  // In bits: an address and a command that are a pad's; and in the reply FF, a known ID and 5A.
  static final double ASKED = 12;
  private static final double RELEASED = 2;
  private static final double KNOWN_ID = 4;
  private static final double EXACT_BYTE = 8;

  private final Feed<Transfer> source;
  private final TransferCheck check;
  private final List<PadConfig> pads = new ArrayList<>();

  /** The socket that a PS2 multitap gives address 01 to. */
  private int selected;

  private long tapSeen = Long.MIN_VALUE;
  private boolean held;

  PlayStationDialogue(Feed<Transfer> source, Port port) {
    this.source = source;
    check = new TransferCheck(port);
    for (int socket = 0; socket < SOCKETS; socket++) {
      pads.add(new PadConfig());
    }
  }

  /** The low nibble of an ID counts the 16-bit words after the header, with 0 for 16. */
  static int lengthOf(int id) {
    return HEADER + 2 * (id % MOST_WORDS == 0 ? MOST_WORDS : id % MOST_WORDS);
  }

  /** Whether it begins with a pad's address and a command that a pad knows. */
  static boolean isPoll(Message command) {
    return isPoll(command.at(0), command.at(1));
  }

  static boolean isPoll(int address, int command) {
    return isPad(address) && command >> 4 == POLL >> 4;
  }

  static boolean isPad(int address) {
    return address >= PAD && address < PAD + SOCKETS;
  }

  static boolean isCard(int address) {
    return isPad(address - CARD);
  }

  static boolean isKnown(int id) {
    return TYPES.containsKey(id) || PadConfig.isAnalog(id);
  }

  static boolean hasHeader(Message reply) {
    return isKnown(reply.at(1)) && reply.at(2) == READY;
  }

  @Override
  public @Nullable Exchange next() {
    Transfer transfer = source.next();
    if (transfer == null) {
      return null;
    }
    Exchange exchange = transfer.exchange;
    int address = exchange.command.at(0);
    exchange.commandFields = "address command data";
    exchange.party = address;
    if (!exchange.command.wholeBytes()) {
      partByte(exchange);
    } else if (isPad(address)) {
      pad(transfer, address == PAD ? selected : address - PAD);
    } else {
      other(exchange, address);
    }
    held = exchange.answered && check.release(transfer);
    return exchange;
  }

  private static void partByte(Exchange exchange) {
    if (exchange.command.bits() < Byte.SIZE / 2) {
      exchange.meaning = "stray clocks";
      return;
    }
    exchange.meaning = "broken transfer";
    exchange.bystander = isPoll(exchange.command);
    exchange.find(
        Kind.BAD_PACKET,
        exchange.end,
        Role.CLOCK,
        "whole bytes",
        exchange.command.size(),
        "A clock pulse was added or lost, which shifts every bit after it, or ATT rose too soon.");
  }

  private void other(Exchange exchange, int address) {
    Message reply = exchange.reply;
    int command = exchange.command.at(1);
    exchange.answered = !reply.isAll(1, IDLE);
    if (isCard(address)) {
      exchange.meaning = ("memory card " + CARD_COMMANDS.getOrDefault(command, "")).strip();
      exchange.replyFields = "- flag id id data";
      boolean replied = reply.at(2) == READY && reply.at(3) == CARD_ID;
      exchange.signature = replied ? ASKED + 2 * EXACT_BYTE : 0;
      exchange.bystander = true;
      if (hasHeader(reply) && reply.at(3) != CARD_ID && reply.at(1) == pads.get(0).id) {
        exchange.findInReply(
            Kind.BAD_PACKET,
            1,
            "no pad's reply to address " + Message.hex(address),
            "ID " + Message.hex(reply.at(1)),
            "The pad answers when the memory card is addressed, so it corrupts the card's"
                + " replies.");
      }
    } else if (address == PS2_MULTITAP) {
      int socket = exchange.command.at(2);
      exchange.bystander = true;
      boolean selects = command == SELECT_PAD && socket >= 0 && socket < SOCKETS;
      exchange.meaning = "PS2 multitap" + (selects ? ": select socket " + letter(socket) : "");
      if (selects && reply.at(2) == READY) {
        selected = socket;
        tapSeen = exchange.time;
      }
    } else {
      exchange.meaning = address == DVD_REMOTE ? "DVD remote" : "unknown address";
    }
    exchange.meaning += exchange.answered ? "" : ": no reply";
  }

  private static char letter(int socket) {
    return (char) ('A' + socket);
  }

  private void pad(Transfer transfer, int socket) {
    Exchange exchange = transfer.exchange;
    int command = exchange.command.at(1);
    exchange.party = socket;
    exchange.commandFields =
        command == POLL ? "address poll tap motor motor -" : "address command - data";
    exchange.replyFields = "- id ready data";
    exchange.signature = isPoll(exchange.command) ? ASKED : 0;
    exchange.answered = !exchange.reply.isAll(1, IDLE);
    if (!exchange.answered) {
      silent(transfer, command);
      return;
    }
    boolean late = check.isLate(transfer);
    check.data(transfer, late);
    Message header = late ? transfer.settled : exchange.reply;
    int id = header.at(1);
    exchange.signature +=
        (header.at(0) == IDLE ? RELEASED : 0)
            + (isKnown(id) ? KNOWN_ID : 0)
            + (header.at(2) == READY ? EXACT_BYTE : 0);
    exchange.meaning = command == POLL ? "poll" : "command " + Message.hex(command);
    if (checkHeader(exchange, header, pads.get(socket))) {
      check.acknowledges(transfer, lengthOf(id));
      checkLength(exchange, header, id);
      if (socket > 0 || id == PlayStationDevice.MULTITAP) {
        tapSeen = exchange.time;
      }
      follow(exchange, id, socket);
    }
  }

  private void silent(Transfer transfer, int command) {
    Exchange exchange = transfer.exchange;
    Transfer.Ack ack = transfer.acks.isEmpty() ? null : transfer.acks.get(0);
    boolean alone = exchange.command.length() == 1;
    exchange.bystander = alone;
    if (alone && ack != null) {
      exchange.answered = true;
      exchange.meaning = "address alone: acknowledged";
      check.timeOf(ack, exchange, exchange.command.byteEnd(0));
      return;
    }
    // A pad with no config mode ignores every command but the poll.
    exchange.owedAnswer = command == POLL || (alone && check.waitedInVain(transfer, 0));
    exchange.meaning =
        alone
            ? "address alone"
            : (command == POLL ? "poll" : "command " + Message.hex(command)) + ": no reply";
  }

  /** Gives whether the ID can be trusted. */
  private boolean checkHeader(Exchange exchange, Message header, PadConfig pad) {
    int id = header.at(1);
    if (header.at(0) != IDLE && !held) {
      exchange.findInReply(
          Kind.FIXED_BIT,
          0,
          "FF in byte 0",
          Message.hex(header.at(0)),
          "Something drives DAT before any device has been addressed: a pad or card has not let go"
              + " of the shared line.");
    }
    if (!isKnown(id)) {
      exchange.meaning += ": unknown ID";
      exchange.findInReply(
          Kind.BAD_PACKET,
          1,
          "a known ID, such as 41 or 73",
          Message.hex(id),
          "Games ignore a pad whose ID they do not know. Bits go low first, and change on the"
              + " falling clock.");
      return false;
    }
    // Once config mode has been used, the Analog button turns 5A into 00.
    boolean ready = header.at(2) == READY || (header.at(2) == 0 && pad.everInConfig);
    if (header.length() > 2 && !ready) {
      exchange.findInReply(
          Kind.BAD_PACKET,
          2,
          "5A after the ID",
          Message.hex(header.at(2)),
          "The header is wrong, and games that check it drop the reply.");
    }
    return true;
  }

  /** A host may stop early; if it goes on, the pad must have let go. */
  private static void checkLength(Exchange exchange, Message reply, int id) {
    int length = lengthOf(id);
    if (reply.length() <= length) {
      return;
    }
    String expected = length + " bytes for ID " + Message.hex(id);
    if (reply.isAll(length, IDLE)) {
      exchange.findInReply(
          Kind.OVER_READ,
          length,
          expected,
          reply.size() + " clocked",
          "The host clocks more bytes than the ID gives; the rest read FF.");
    } else {
      exchange.findInReply(
          Kind.BAD_PACKET,
          length,
          expected,
          "data in " + reply.size(),
          "The pad sends more than the length in its ID.");
    }
  }

  private void follow(Exchange exchange, int id, int socket) {
    PadConfig pad = pads.get(socket);
    int command = exchange.command.at(1);
    pad.checkId(exchange, id);
    if (id == PadConfig.CONFIG_ID && command != POLL) {
      pad.command(exchange);
      return;
    } else if (command == POLL) {
      pad.rumble(exchange);
    } else if (command == PadConfig.SWITCH) {
      exchange.meaning = exchange.command.at(HEADER) == 1 ? "poll and enter config mode" : "poll";
    }
    int mask = id == PadConfig.CONFIG_ID ? STICK_BYTES : maskOf(exchange, id, pad);
    if (id != PadConfig.CONFIG_ID) {
      pad.id = id;
      pad.reconfigured = false;
    }
    if ((command != POLL && command != PadConfig.SWITCH) || exchange.reply.length() <= HEADER) {
      return;
    }
    int identity = pad.id == PadConfig.UNSEEN ? PlayStationDevice.ANALOG : pad.id;
    if (id == PadConfig.CONFIG_ID) {
      exchange.meaning = "poll in config mode";
    } else if (TYPES.containsKey(id)) {
      exchange.meaning += ", " + TYPES.get(id);
    }
    InputReply input =
        new InputReply(identity, mask, HEADER, exchange.reply.slice(HEADER, lengthOf(id)));
    if (tapSeen > exchange.time - TAP_MEMORY && id != PlayStationDevice.MULTITAP) {
      input = PlayStationDevice.inSocket(input, socket);
    }
    exchange.input = mask == PadConfig.UNSEEN ? input.unreadable() : input;
  }

  /** Which of an analog pad's 18 bytes the reply holds. */
  private static int maskOf(Exchange exchange, int id, PadConfig pad) {
    int bytes = lengthOf(id) - HEADER;
    if (!PadConfig.isAnalog(id) || id == PlayStationDevice.PRESSURES) {
      return PadConfig.ALL_BYTES;
    } else if (pad.mask != PadConfig.UNSEEN && (Integer.bitCount(pad.mask) + 1) / 2 == bytes / 2) {
      return pad.mask;
    } else if (id == PlayStationDevice.ANALOG) {
      return STICK_BYTES;
    }
    boolean unexplained = pad.id != PadConfig.UNSEEN && pad.id != id && !pad.reconfigured;
    exchange.findInReply(
        unexplained ? Kind.BAD_PACKET : Kind.UNREAD,
        1,
        "ID 73 or 79",
        Message.hex(id),
        "The ID has a length that only config command 4F can ask for, and the capture shows no such"
            + " command: the ID is wrong, or the capture began too late to say which bytes these"
            + " are.");
    return PadConfig.UNSEEN;
  }
}
