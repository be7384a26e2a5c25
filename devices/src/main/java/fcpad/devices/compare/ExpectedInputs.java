package fcpad.devices.compare;

import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.identify.Explanation;
import fcpad.devices.movie.CapturedPort;
import fcpad.devices.movie.InputLog;
import fcpad.devices.support.MergedFeed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The inputs that a capture should carry, frame by frame: from a file or from another capture. */
public abstract class ExpectedInputs implements InputCheck {
  public static ExpectedInputs of(InputLog movie) {
    return new ExpectedLog(movie);
  }

  public static ExpectedInputs of(Explanation capture) {
    return new ExpectedCapture(capture);
  }

  /** The ports that it can be compared on. */
  abstract Set<Integer> ports(CapturedPort captured);

  /** Why one of its ports is for another kind of device than the capture's; empty if it is not. */
  Optional<String> misfit(int port, CapturedPort captured) {
    return Optional.empty();
  }

  abstract ExpectedRun run(int port, CapturedPort captured, Consumer<String> remarks);

  /** Says what it holds that no comparison will see. */
  void remarkOnRest(Set<Integer> compared, Consumer<String> remarks) {}

  @Override
  public final boolean suits(Explanation capture) {
    List<CapturedPort> ports = CapturedPort.of(capture, true);
    try {
      for (CapturedPort port : ports) {
        Optional<Integer> own = counterpart(port, ports);
        if (own.isPresent()) {
          run(own.get(), port, remark -> {});
        } else if (ports.size() == 1 || misfit(port.number(), port).isPresent()) {
          return false;
        }
      }
      return true;
    } catch (BadRequest e) {
      return false;
    }
  }

  /** The port of the same number; or, as probes do not show that number, the only one that fits. */
  private Optional<Integer> counterpart(CapturedPort port, List<CapturedPort> all) {
    Set<Integer> fitting = new TreeSet<>(ports(port));
    fitting.removeIf(own -> misfit(own, port).isPresent());
    if (fitting.contains(port.number())) {
      return Optional.of(port.number());
    }
    all.stream()
        .filter(other -> misfit(other.number(), other).isEmpty())
        .forEach(other -> fitting.remove(other.number()));
    return fitting.stream()
        .findFirst()
        .filter(own -> fitting.size() == 1 && port.device().side() == 0);
  }

  @Override
  public final @Nullable String presses(Explanation capture, int number) {
    List<CapturedPort> ports = CapturedPort.of(capture, true);
    for (CapturedPort port : ports) {
      Optional<Integer> own = counterpart(port, ports);
      if (port.number() == number && own.isPresent()) {
        ExpectedRun expected = run(own.get(), port, remark -> {});
        return expected.run().presses(expected.states());
      }
    }
    return null;
  }

  @Override
  public final Feed<Finding> compare(Explanation capture, Consumer<String> remarks) {
    List<CapturedPort> ports = CapturedPort.of(capture, true);
    if (!ports.isEmpty() && ports.stream().allMatch(port -> counterpart(port, ports).isEmpty())) {
      throw new BadRequest(
          misfit(ports.get(0).number(), ports.get(0))
              .orElse("it has none of the ports that the capture has"));
    }
    List<PortComparison> comparisons = new ArrayList<>();
    Set<Integer> compared = new TreeSet<>();
    for (CapturedPort port : ports) {
      Optional<Integer> own = counterpart(port, ports);
      if (own.isPresent()) {
        compared.add(own.get());
        comparisons.add(
            new PortComparison(capture.recording(), port, run(own.get(), port, remarks)));
      } else {
        remarks.accept(
            "port "
                + port.number()
                + " is not compared: "
                + misfit(port.number(), port).orElse("it is not in the expected inputs"));
      }
    }
    remarkOnRest(compared, remarks);
    if (comparisons.size() == 2) {
      PortComparison.shareGaps(comparisons.get(0), comparisons.get(1));
    }
    return MergedFeed.of(
        comparisons.stream().map(port -> port.findings(remarks)).toList(), Finding::time);
  }
}
