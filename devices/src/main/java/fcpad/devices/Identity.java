package fcpad.devices;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What is on one port.
 *
 * @param device the model that decode and diff use; null if there is none
 * @param candidates every device that the capture does not rule out, the likeliest first
 * @param remarks what the user must know to trust the frames, or why there are none
 * @param patterns faults of the whole capture
 * @param advice what would settle an open question
 * @param spans the stretches of the capture, in order; {@code device} is that of the main one
 */
public record Identity(
    int port,
    Verdict verdict,
    List<Wire> wires,
    @Nullable String device,
    boolean readable,
    List<Candidate> candidates,
    List<String> remarks,
    List<Finding> patterns,
    List<String> advice,
    List<Span> spans) {
  public Identity(
      int port,
      Verdict verdict,
      List<Wire> wires,
      @Nullable String device,
      boolean readable,
      List<Candidate> candidates,
      List<String> remarks,
      List<Finding> patterns,
      List<String> advice) {
    this(port, verdict, wires, device, readable, candidates, remarks, patterns, advice, List.of());
  }

  public enum Verdict {
    UNIQUE,
    AMBIGUOUS,
    NONE;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** {@code likely} if it explains the capture nearly as well as the first. */
  public record Candidate(String device, List<String> evidence, boolean likely) {
    public Candidate(String device, List<String> evidence) {
      this(device, evidence, true);
    }
  }

  /**
   * A stretch in which a port stays as it is. {@code device} is null unless a known one is on it.
   */
  public record Span(long from, long to, State state, @Nullable String device) {
    public enum State {
      UNPOWERED,
      EMPTY,
      DEVICE;

      public String id() {
        return name().toLowerCase(Locale.ROOT);
      }
    }
  }

  /**
   * A channel in its role, as {@code --map} and {@link Frame#wire} spell that; {@code guessed} if
   * the capture cannot tell it from another.
   */
  public record Wire(String role, int channel, String name, boolean inverted, boolean guessed) {
    public Wire(String role, int channel, String name, boolean inverted) {
      this(role, channel, name, inverted, false);
    }
  }
}
