package fcpad.devices;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What is on one port.
 *
 * @param device the model that decode and diff use; null if there is none
 * @param candidates every device that the capture does not rule out, the simplest first
 * @param remarks what the user must know to trust the frames, or why there are none
 * @param patterns faults of the whole capture
 * @param advice what would settle an open question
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
    List<String> advice) {
  public enum Verdict {
    UNIQUE,
    AMBIGUOUS,
    NONE;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public record Candidate(String device, List<String> evidence) {}

  /** A channel in its role, as {@code --map} and {@link Frame#wire} spell that. */
  public record Wire(String role, int channel, String name, boolean inverted) {}
}
