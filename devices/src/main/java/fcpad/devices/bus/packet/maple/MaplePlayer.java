package fcpad.devices.bus.packet.maple;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Kind;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.model.Cue;
import fcpad.devices.wire.Role;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/** Acts out both ends for one cue, at a console's and a pad's measured speeds. */
final class MaplePlayer {
  static final Set<Kind> FAULTS = Set.of(Kind.NO_RESPONSE, Kind.BAD_PACKET, Kind.CHECKSUM);

  private static final long PAD_PERIOD = 750 * NS;
  private static final long REPLY_DELAY = 54 * US;
  private static final long PAUSE = 200 * US;
  private static final byte[] FUNCTION = {MapleDialogue.CONTROLLER, 0, 0, 0};

  private final Cue cue;
  private final long period;
  private long now;

  MaplePlayer(Cue cue, long period, long start) {
    this.cue = cue;
    this.period = period;
    now = start;
    cue.board().begin(Role.SDCKA, 1, true);
    cue.board().begin(Role.SDCKB, 1, true);
  }

  /** {@code capabilities} has a bit for each button and axis that the device has. */
  void enumerate(int capabilities, String name) {
    ByteBuffer info = ByteBuffer.allocate(MapleDialogue.INFO_WORDS * MapleFrame.WORD);
    info.putInt(MapleDialogue.CONTROLLER).putInt(capabilities);
    String padded = name + " ".repeat(MapleDialogue.NAME_LENGTH - name.length());
    info.put(MapleDialogue.NAME_OFFSET, padded.getBytes(StandardCharsets.US_ASCII));
    ask(MapleCommand.GET_INFO, new byte[0]);
    send(reply(MapleCommand.INFO, MapleFrame.reverseWords(info.array())), PAD_PERIOD);
    rest();
  }

  void poll(byte[] condition) {
    now = Math.max(now, cue.time());
    ask(MapleCommand.GET_CONDITION, FUNCTION);
    byte[] reply = reply(MapleCommand.DATA, Message.join(FUNCTION, condition));
    if (cue.fault() == Kind.CHECKSUM) {
      reply[reply.length - 1] ^= 1;
    } else if (cue.fault() == Kind.BAD_PACKET) {
      reply[0]++;
    }
    if (cue.fault() != Kind.NO_RESPONSE) {
      send(reply, PAD_PERIOD);
    }
    rest();
  }

  private static byte[] reply(MapleCommand command, byte[] words) {
    return MapleFrame.build(MapleFrame.PAD, MapleFrame.CONSOLE, command.code, words);
  }

  private void ask(MapleCommand command, byte[] words) {
    send(MapleFrame.build(MapleFrame.CONSOLE, MapleFrame.PAD, command.code, words), period);
    now += REPLY_DELAY;
  }

  private void rest() {
    now += PAUSE;
    cue.board().busyUntil(now);
  }

  /**
   * A bit takes three steps: its clock line rises, the other takes the data, and the clock falls.
   */
  private void send(byte[] frame, long bitPeriod) {
    long step = bitPeriod / 3;
    set(Role.SDCKA, false, 2 * step);
    pulses(Role.SDCKB, MapleFrame.START_PULSES, 2 * step);
    for (byte value : frame) {
      for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
        Role clock = bit % 2 == 1 ? Role.SDCKA : Role.SDCKB;
        set(clock, true, step);
        set(clock == Role.SDCKA ? Role.SDCKB : Role.SDCKA, (value >> bit & 1) == 1, step);
        set(clock, false, step);
      }
    }
    set(Role.SDCKA, true, step);
    set(Role.SDCKB, true, step);
    set(Role.SDCKB, false, 2 * step);
    pulses(Role.SDCKA, 2, 2 * step);
    set(Role.SDCKB, true, 0);
  }

  private void pulses(Role line, int count, long width) {
    for (int pulse = 0; pulse < count; pulse++) {
      set(line, false, width);
      set(line, true, width);
    }
  }

  private void set(Role line, boolean high, long lasting) {
    cue.board().set(line, now, high);
    now += lasting;
  }
}
