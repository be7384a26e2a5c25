package fcpad.devices.bus.packet;

import static fcpad.formats.Time.SECOND;

import fcpad.devices.Kind;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command and its reply. A link's reader fills in the bytes and the faults of their signalling,
 * and its dialogue what they mean.
 */
public final class Exchange {
  /** A finding that has no frame number yet. */
  public record Fault(
      Kind kind, long time, Role line, String expected, String seen, String cause) {}

  public final long time;
  public final Message command;
  public final Message reply;
  public long end;

  /** The least sample rate that would show it in full. */
  public long neededRate;

  /** Who is addressed, where several share the port. The controller itself is 0. */
  public int party;

  /** Whether the party answered at all. */
  public boolean answered;

  /** Whether the party must answer it, if it is plugged in. */
  public boolean owedAnswer;

  /** How surely it is controller traffic, in bits: what another bus would need to match by luck. */
  public double signature;

  /** Whether it is well formed, and yet says nothing for or against a controller being there. */
  public boolean bystander;

  /** Whether the last byte each way is a checksum, whatever the fields say. */
  public boolean endsInChecksum;

  /** What the device said it is, as {@link InputReply#identity}, if it was asked. */
  public int announced = InputReply.UNKNOWN;

  public String meaning = "";

  /** A word for each byte, with spaces between. The last word serves for any further bytes. */
  public String commandFields = "data";

  public String replyFields = "data";
  public @Nullable InputReply input;
  private List<String> notes = List.of();
  private List<Fault> faults = List.of();

  public Exchange(long time, Message command, Message reply) {
    this.time = time;
    this.command = command;
    this.reply = reply;
    end = time;
  }

  /** For its frame. */
  public void note(String note) {
    notes = Lists.join(notes, List.of(note));
  }

  public List<String> notes() {
    return notes;
  }

  /** Records a fault, unless the exchange has one with the same cause already. */
  public void find(Kind kind, long at, Role line, String expected, String seen, String cause) {
    for (Fault fault : faults) {
      if (fault.cause().equals(cause)) {
        return;
      }
    }
    faults = Lists.join(faults, List.of(new Fault(kind, at, line, expected, seen, cause)));
  }

  /** Records a fault in one byte of the reply. */
  public void findInReply(Kind kind, int index, String expected, String seen, String cause) {
    long at = index < reply.length() ? reply.byteFrom(index) : end;
    find(kind, at, reply.line(0), expected, seen, cause);
  }

  public List<Fault> faults() {
    return faults;
  }

  public boolean has(Kind kind) {
    for (Fault fault : faults) {
      if (fault.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  public boolean hasError() {
    for (Fault fault : faults) {
      if (fault.kind().error()) {
        return true;
      }
    }
    return false;
  }

  boolean isUndersampled(Port port) {
    // A sample period is rounded up to a whole picosecond.
    return neededRate > 0 && port.sample() - 1 > SECOND / neededRate;
  }

  /** A lost pulse can pass for any fault, so the device gets no blame. */
  void blameSampleRate() {
    faults = List.of();
    input = input == null ? null : input.unreadable();
    meaning = "garbled, as the sample rate is too low";
    findInReply(
        Kind.UNREAD,
        0,
        "a packet that can be judged",
        "a garbled one",
        "At this sample rate a lost pulse looks like a fault.");
  }
}
