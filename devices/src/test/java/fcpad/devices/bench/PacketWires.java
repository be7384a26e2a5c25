package fcpad.devices.bench;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Hints;
import fcpad.devices.Packet;
import fcpad.formats.Edges;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds a synthesised capture of a packet bus from bytes written out in a test. It uses no model.
 */
public final class PacketWires {
  public final Wires wires;

  // Joybus.
  public long hostBit = 4096 * NS;
  public long padBit = 4 * US;
  public long padStop = 2 * US;
  public long lag;

  // Joybus and Maple.
  public long replyDelay = 4 * US;

  // PlayStation and I2C.
  public long half = 2 * US;

  // PlayStation.
  public String att = "att";
  public long ackDelay = 9 * US;
  public long ackWidth = 2500 * NS;
  public long riseDelay = 300 * NS;
  public long release = 9 * US;
  public int skippedAck = -1;

  // Maple.
  public int startPulses = 4;
  public boolean endPattern = true;

  public PacketWires() {
    this(new Wires());
  }

  public PacketWires(Wires wires) {
    this.wires = wires;
  }

  public static int[] bytes(String hex) {
    return hex.isEmpty()
        ? new int[0]
        : Stream.of(hex.split(" ", -1)).mapToInt(word -> Integer.parseInt(word, 16)).toArray();
  }

  /** Waits for the next video frame. */
  public PacketWires next() {
    wires.nextFrame();
    return this;
  }

  /** Does the same once in each of so many video frames. */
  public PacketWires times(int frames, Consumer<PacketWires> each) {
    for (int frame = 0; frame < frames; frame++) {
      each.accept(this);
      next();
    }
    return this;
  }

  public Decoded unnamed() {
    return wires.unnamed();
  }

  /** An empty reply is none. */
  public PacketWires joybus(String command, String reply) {
    wires.rest("data", true);
    pulses(command, hostBit, hostBit / 4);
    if (!reply.isEmpty()) {
      wires.pause(replyDelay);
      pulses(reply, padBit, padStop);
    }
    wires.pause(300 * US);
    return this;
  }

  private void pulses(String hex, long period, long stop) {
    for (int value : bytes(hex)) {
      for (int bit = 7; bit >= 0; bit--, wires.pause(period)) {
        wires.pulse("data", wires.now, ((value >> bit & 1) == 1 ? 1 : 3) * period / 4 + lag);
      }
    }
    if (stop > 0) {
      wires.pulse("data", wires.now, stop + lag).pause(stop + lag);
    }
  }

  /** The command is filled out with 00 and the reply with FF. All but its last byte get an ACK. */
  public PacketWires playStation(String command, String reply) {
    int[] sent = bytes(command);
    int[] said = bytes(reply);
    wires.rest("clock", true).rest("cmd", true).rest("data", true).rest("ack", true);
    wires.set(att, wires.now, false);
    for (int index = 0; index < Math.max(sent.length, said.length); index++) {
      wires.pause(Math.max(20 * US, ackDelay + 5 * US));
      for (int bit = 0; bit < 8; bit++, wires.pause(2 * half)) {
        boolean high = index >= said.length || (said[index] >> bit & 1) == 1;
        wires.pulse("clock", wires.now, half);
        wires.set("cmd", wires.now, index < sent.length && (sent[index] >> bit & 1) == 1);
        wires.set("data", wires.now + (high ? riseDelay : 80 * NS), high);
      }
      if (index < said.length - 1 && index != skippedAck) {
        wires.pulse("ack", wires.now - half + ackDelay, ackWidth);
      }
    }
    wires.pause(6 * US).set(att, wires.now, true).set("data", wires.now + release, true);
    wires.pause(release + 100 * US);
    return this;
  }

  /** Whole frames, with their checksums. An empty reply is none. */
  public PacketWires maple(String request, String reply) {
    wires.rest("sdcka", true).rest("sdckb", true);
    frame(request, 160 * NS);
    if (!reply.isEmpty()) {
      wires.pause(Math.max(replyDelay, 50 * US));
      frame(reply, 250 * NS);
    }
    wires.pause(300 * US);
    return this;
  }

  /** The bytes with their XOR after them. */
  public static String withXor(String hex) {
    return hex + " %02X".formatted(IntStream.of(bytes(hex)).reduce(0, (one, other) -> one ^ other));
  }

  private void frame(String hex, long step) {
    wires.set("sdcka", wires.now, false).pause(2 * step);
    for (int pulse = 0; pulse < startPulses; pulse++) {
      wires.pulse("sdckb", wires.now, 2 * step).pause(4 * step);
    }
    int[] bytes = bytes(hex);
    for (int bit = 0; bit < 8 * bytes.length; bit++) {
      String clock = bit % 2 == 0 ? "sdcka" : "sdckb";
      wires.set(clock, wires.now, true).pause(bit > 0 && bit % 128 == 0 ? 40 * US : step);
      wires.set(
          bit % 2 == 0 ? "sdckb" : "sdcka", wires.now, (bytes[bit / 8] << (bit % 8) & 0x80) != 0);
      wires.pause(step).set(clock, wires.now, false).pause(step);
    }
    wires.set("sdcka", wires.now, true).pause(step).set("sdckb", wires.now, true).pause(step);
    if (endPattern) {
      wires.pulse("sdckb", wires.now, 10 * step).pause(2 * step);
      wires.pulse("sdcka", wires.now, 2 * step).pause(4 * step);
      wires.pulse("sdcka", wires.now, 2 * step).pause(4 * step);
    }
  }

  /** The address byte, and what follows it in either direction. */
  public PacketWires i2c(String hex) {
    int[] bytes = bytes(hex);
    return i2c(hex, bytes[0] % 2 == 1 ? bytes.length - 1 : bytes.length, true);
  }

  /** The first so many bytes are acknowledged. With no STOP, the next START is a repeated one. */
  public PacketWires i2c(String hex, int acknowledged, boolean stop) {
    wires.rest("scl", true).set("sda", wires.now, false).pause(half);
    int[] bytes = bytes(hex);
    for (int index = 0; index < bytes.length; index++) {
      for (int bit = 7; bit >= 0; bit--) {
        clockOut((bytes[index] >> bit & 1) == 1);
      }
      clockOut(index >= acknowledged);
    }
    clockOut(!stop);
    if (stop) {
      wires.set("sda", wires.now, true).pause(200 * US);
    }
    return this;
  }

  private void clockOut(boolean high) {
    wires.pulse("scl", wires.now, half).set("sda", wires.now + half / 2, high).pause(2 * half);
  }

  /** What an analyzer would have kept if it had run only between these times. */
  public static Decoded cut(Recording whole, long from, long to) {
    Recorder recorder = new Recorder();
    recorder.begin(whole.header(), from);
    for (int channel = 0; channel < whole.channels().size(); channel++) {
      Edges edges = whole.from(from).edges(channel);
      recorder.set(channel, from, edges.high());
      for (; edges.next() < to; edges.step()) {
        recorder.set(channel, edges.next(), !edges.high());
      }
    }
    recorder.reach(to);
    return new Decoded(recorder.snapshot(), Hints.NONE, Map.of());
  }

  public static List<Packet> packets(Decoded capture) {
    return Decoded.all(capture.survey().packets());
  }

  public static List<String> meanings(Decoded capture) {
    return packets(capture).stream().map(Packet::meaning).toList();
  }

  /** The kinds of finding, each once. */
  public static List<String> kinds(Decoded capture) {
    return capture.findings().stream().map(finding -> finding.kind().id()).distinct().toList();
  }
}
