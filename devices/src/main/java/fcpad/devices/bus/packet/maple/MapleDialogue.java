package fcpad.devices.bus.packet.maple;

import static fcpad.formats.Time.MS;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Kind;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.support.Lookahead;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pairs each request with its reply, checks both, and says what they mean. */
final class MapleDialogue implements Feed<Exchange> {
  static final int CONTROLLER = 0x01;
  static final int INFO_WORDS = 28;

  /** Where the name is in device info, once its words are reversed. */
  static final int NAME_OFFSET = 18;

  static final int NAME_LENGTH = 30;

  private static final long TIMEOUT = MS;
  private static final int CONDITION_WORDS = 3;
  private static final int GUN_PULSES = 8;
  private static final int RESET_PULSES = 14;
  private static final String FIELDS = "words from to command data";
  private static final String FIELDS_WITH_FUNCTION =
      "words from to command function function function function data";

  private static final Map<Integer, String> FUNCTIONS =
      Map.of(
          CONTROLLER,
          "controller",
          0x02,
          "storage",
          0x04,
          "screen",
          0x08,
          "clock",
          0x10,
          "microphone",
          0x40,
          "keyboard",
          0x80,
          "gun",
          0x100,
          "rumble",
          0x200,
          "mouse");

  /** In bits, for a frame whose patterns, length and XOR all fit. */
  private static final double SIGNATURE = 20;

  private final Lookahead<MapleFrame> frames;
  private final Port port;
  private final @Nullable Stopwatch watch;
  private @Nullable MapleFrame before;

  MapleDialogue(Feed<MapleFrame> frames, Port port, @Nullable Stopwatch watch) {
    this.frames = new Lookahead<>(frames);
    this.port = port;
    this.watch = watch;
  }

  @Override
  public @Nullable Exchange next() {
    MapleFrame first = frames.next();
    if (first == null) {
      return null;
    }
    Exchange exchange;
    if (first.bytes().length() == 0) {
      exchange = pattern(first);
    } else if (isRequest(first)) {
      MapleFrame next = frames.peek(0);
      boolean replied = next != null && next.bytes().length() > 0 && isReply(next, first);
      exchange = request(first, replied ? frames.next() : null);
      first = replied ? next : first;
    } else {
      exchange = loneReply(first);
    }
    before = first;
    exchange.neededRate = MapleBus.LEAST_RATE;
    return exchange;
  }

  private static boolean isRequest(MapleFrame frame) {
    MapleCommand command = MapleCommand.of(frame.command());
    return (frame.hasRightLength() && command != null)
        ? command.answer != null
        : frame.isFromConsole();
  }

  /** A broken frame's header says nothing, so it is a reply if it comes in time for one. */
  private static boolean isReply(MapleFrame frame, MapleFrame request) {
    return !isRequest(frame) && (frame.hasRightLength() || frame.time() - request.end() <= TIMEOUT);
  }

  private static Exchange pattern(MapleFrame frame) {
    Exchange exchange = new Exchange(frame.time(), MapleFrame.noBytes(), MapleFrame.noBytes());
    exchange.end = frame.end();
    int pulses = frame.startPulses();
    exchange.meaning =
        pulses >= RESET_PULSES
            ? "reset pattern"
            : pulses == GUN_PULSES ? "light gun's turn" : "stray pulses";
    return exchange;
  }

  private Exchange request(MapleFrame request, @Nullable MapleFrame reply) {
    Exchange exchange =
        new Exchange(
            request.time(), request.bytes(), reply == null ? MapleFrame.noBytes() : reply.bytes());
    exchange.commandFields = fields(request);
    boolean sound = check(exchange, request, "host");
    int unit = request.recipient() & MapleFrame.UNIT_BITS;
    MapleCommand command = sound ? MapleCommand.of(request.command()) : null;
    exchange.party = unit == MapleFrame.PAD || !sound ? 0 : unit;
    exchange.answered = reply != null;
    // An accessory is often busy, and its pad says whether it is there.
    exchange.owedAnswer = sound && unit == MapleFrame.PAD;
    exchange.meaning = sound ? describe(request, command, unit) : "broken request";
    if (reply == null) {
      exchange.meaning += ": no reply";
      return exchange;
    }
    checkDelay(exchange, reply.time() - request.end(), reply);
    exchange.replyFields = fields(reply);
    if (!check(exchange, reply, "device")) {
      exchange.meaning += ": broken reply";
    } else if (command != null) {
      checkAnswer(exchange, request, command, reply);
    }
    takeInput(exchange, reply);
    return exchange;
  }

  /** The capture may begin between a request and its reply. */
  private Exchange loneReply(MapleFrame reply) {
    Exchange exchange = new Exchange(reply.time(), MapleFrame.noBytes(), reply.bytes());
    exchange.replyFields = fields(reply);
    boolean sound = check(exchange, reply, "device");
    exchange.meaning = sound ? "reply with no request" : "broken frame";
    if (sound && before != null && !isRequest(before) && before.hasRightLength()) {
      exchange.findInReply(
          Kind.BAD_PACKET,
          0,
          "one reply to each request",
          "another",
          "A device may send only when it is asked, and only once.");
    } else {
      exchange.answered = sound;
      takeInput(exchange, reply);
    }
    return exchange;
  }

  private static String fields(MapleFrame frame) {
    MapleCommand command = MapleCommand.of(frame.command());
    return command != null && command.namesFunction() ? FIELDS_WITH_FUNCTION : FIELDS;
  }

  private static String describe(MapleFrame request, @Nullable MapleCommand command, int unit) {
    String name = command == null ? "command " + Message.hex(request.command()) : command.meaning;
    if (command != null && command.namesFunction()) {
      name += " (" + FUNCTIONS.getOrDefault(request.function(), "unknown function") + ")";
    }
    return unit == MapleFrame.PAD
        ? name
        : name + " in slot " + (Integer.numberOfTrailingZeros(unit) + 1);
  }

  /** Gives whether the frame's length and XOR are right. */
  private boolean check(Exchange exchange, MapleFrame frame, String sender) {
    Message bytes = frame.bytes();
    exchange.end = frame.end();
    exchange.endsInChecksum = true;
    if (watch != null) {
      for (int index = 0; index < bytes.length(); index++) {
        long span = bytes.byteEnd(index) - bytes.readAt(index * Byte.SIZE + 1);
        watch.add(sender + " bit period", span / (Byte.SIZE - 2));
      }
    }
    if (!frame.hasRightLength()) {
      exchange.signature +=
          frame.isInMemoryOrder() && frame.hasRightXor() && frame.ended() ? SIGNATURE : 0;
      badPacket(
          exchange,
          frame,
          MapleFrame.lengthFor(bytes.at(0)) + " bytes for " + Phrases.count(bytes.at(0), "word"),
          bytes.size(),
          frame.isInMemoryOrder()
              ? "The " + sender + " sends each word in memory order; on the wire it is reversed."
              : "The " + sender + "'s frame does not have the length in its header.");
      return false;
    }
    int pulses = frame.startPulses();
    if (pulses != MapleFrame.START_PULSES && pulses != MapleFrame.START_WITH_CRC_PULSES) {
      badPacket(
          exchange,
          frame,
          "4 pulses of sdckb to start",
          String.valueOf(pulses),
          "The " + sender + "'s start pattern is wrong, so the other end ignores the frame.");
    }
    if (!frame.ended()) {
      badPacket(
          exchange,
          frame,
          "an end pattern",
          "none",
          "The " + sender + "'s frame must end with two pulses of sdcka while sdckb is low.");
    }
    boolean right = frame.hasRightXor();
    if (MapleCommand.of(frame.command()) != null) {
      exchange.signature += right ? SIGNATURE : SIGNATURE / 2;
    }
    if (!right) {
      int last = bytes.length() - 1;
      exchange.note("bad checksum");
      exchange.find(
          Kind.CHECKSUM,
          bytes.byteFrom(last),
          Role.SDCKA,
          "checksum " + Message.hex(MapleFrame.xor(bytes.slice(0, last))),
          Message.hex(bytes.at(last)),
          "The "
              + sender
              + "'s last byte must be the XOR of all before it, or the frame is dropped.");
    }
    return right;
  }

  private static void badPacket(
      Exchange exchange, MapleFrame frame, String expected, String seen, String cause) {
    exchange.find(Kind.BAD_PACKET, frame.time(), Role.SDCKA, expected, seen, cause);
  }

  private void checkDelay(Exchange exchange, long delay, MapleFrame reply) {
    if (watch != null) {
      watch.add("reply delay", delay);
    }
    if (port.timed() && delay > TIMEOUT) {
      exchange.find(
          Kind.NO_RESPONSE,
          reply.time(),
          Role.SDCKA,
          "a reply within " + Time.format(TIMEOUT),
          "one after " + Time.format(delay),
          "The reply is late: a console has given up by then, and sees an empty port.");
    }
  }

  private static void checkAnswer(
      Exchange exchange, MapleFrame request, MapleCommand command, MapleFrame reply) {
    MapleCommand answer = MapleCommand.of(reply.command());
    MapleCommand wanted = requireNonNull(command.answer);
    int words = reply.bytes().at(0);
    // Some devices always claim port 0.
    if (((reply.recipient() ^ request.sender()) & MapleFrame.UNIT_BITS) != 0
        || (reply.sender() & request.recipient() & MapleFrame.UNIT_BITS) == 0) {
      badPacket(
          exchange,
          reply,
          route(request.recipient(), request.sender()),
          route(reply.sender(), reply.recipient()),
          "The reply must go from the device that was asked to the asker.");
    }
    if (answer != null && answer.isRefusal()) {
      exchange.meaning += ": " + answer.meaning;
    } else if (answer != wanted) {
      badPacket(
          exchange,
          reply,
          "reply " + Message.hex(wanted.code) + " to command " + Message.hex(command.code),
          Message.hex(reply.command()),
          "The reply is not of the kind that the command asks for.");
    } else if (answer == MapleCommand.DATA && reply.function() != request.function()) {
      badPacket(
          exchange,
          reply,
          "function " + firstWord(request),
          firstWord(reply),
          "The reply must repeat the function that was asked for, low byte first.");
    } else if (answer == MapleCommand.DATA
        && reply.function() == CONTROLLER
        && words != CONDITION_WORDS) {
      badPacket(
          exchange,
          reply,
          CONDITION_WORDS + " words",
          String.valueOf(words),
          "A controller's condition is its function and two words.");
    } else if (answer == MapleCommand.INFO && words != INFO_WORDS) {
      badPacket(
          exchange,
          reply,
          INFO_WORDS + " words",
          String.valueOf(words),
          "Device info has a fixed length, and a console ignores a device that gets it wrong.");
    } else if (answer == MapleCommand.INFO || answer == MapleCommand.EXTENDED_INFO) {
      exchange.meaning += ": " + nameIn(reply);
      exchange.announced = reply.function() & CONTROLLER;
    }
  }

  private static String route(int from, int to) {
    return "from " + Message.hex(from) + " to " + Message.hex(to);
  }

  private static String firstWord(MapleFrame frame) {
    return Message.hex(frame.bytes().slice(MapleFrame.HEADER, MapleFrame.HEADER + MapleFrame.WORD));
  }

  private static String nameIn(MapleFrame info) {
    byte[] words =
        MapleFrame.reverseWords(info.bytes().slice(MapleFrame.HEADER, Integer.MAX_VALUE));
    StringBuilder name = new StringBuilder();
    for (int i = NAME_OFFSET; i < Math.min(words.length, NAME_OFFSET + NAME_LENGTH); i++) {
      name.append(words[i] >= ' ' && words[i] <= '~' ? (char) words[i] : ' ');
    }
    return name.toString().strip();
  }

  private static void takeInput(Exchange exchange, MapleFrame reply) {
    if (reply.command() == MapleCommand.DATA.code && reply.function() == CONTROLLER) {
      int offset = MapleFrame.HEADER + MapleFrame.WORD;
      InputReply input =
          new InputReply(
              CONTROLLER, 0, offset, reply.bytes().slice(offset, reply.bytes().length() - 1));
      // A bit lost or added shifts every bit after it.
      exchange.input = reply.bytes().wholeBytes() ? input : input.unreadable();
    }
  }
}
