package fcpad.devices;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One exchange on a packet bus: a command, with its reply if it had one.
 *
 * @param number counts from 0 on each port
 * @param meaning what was asked and answered, in words
 * @param frame the frame that the reply gave; null unless it is an input reply
 */
public record Packet(
    long number,
    long time,
    long end,
    int port,
    List<Octet> command,
    List<Octet> reply,
    String meaning,
    @Nullable Frame frame,
    List<Finding> findings) {
  /**
   * One byte as it was on the wire.
   *
   * @param line the role of the line that carried it, or its first bit
   * @param field what the byte is for, such as {@code id} or {@code buttons}
   */
  public record Octet(String line, long from, long to, int value, String field) {}
}
