package fcpad.devices.compare;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Inputs;
import fcpad.devices.model.Device;
import fcpad.devices.model.Hosts;
import fcpad.devices.movie.CapturedPort;
import fcpad.devices.movie.InputBinding;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.InputLog.Origin;
import fcpad.devices.movie.InputStep;
import fcpad.devices.movie.MoviePort;
import fcpad.devices.movie.PadBinding;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A script, decode's frames or a movie, as the inputs expected. */
final class ExpectedLog extends ExpectedInputs {
  private final InputLog log;

  ExpectedLog(InputLog log) {
    this.log = log;
  }

  @Override
  public @Nullable String device() {
    return log.origin() == Origin.DECODED ? log.devices() : null;
  }

  @Override
  Set<Integer> ports(CapturedPort captured) {
    return switch (log.origin()) {
      case RECORDED -> log.recorded().keySet();
      case DECODED -> log.ports();
      // A script names the players of a two-port adapter in either column.
      case TYPED -> captured.device().side() > 0 ? Set.of(1, 2) : log.ports();
    };
  }

  @Override
  Optional<String> misfit(int port, CapturedPort captured) {
    return InputBinding.misfit(log, port, captured.device());
  }

  @Override
  void remarkOnRest(Set<Integer> compared, Consumer<String> remarks) {
    log.remarks().forEach(remarks);
    log.recorded()
        .forEach(
            (port, holds) -> {
              if (!compared.contains(port) && log.isInUse(port)) {
                remarks.accept(
                    "the movie also has a %s on port %d, which is not compared: the capture lacks it"
                        .formatted(holds.device(), port));
              }
            });
  }

  @Override
  ExpectedRun run(int port, CapturedPort captured, Consumer<String> remarks) {
    Device device = captured.device();
    List<String> known = compared(port, captured, remarks);
    StateTable states = new StateTable(device.sheet(), known);
    List<InputStep> steps =
        InputBinding.bind(log, Map.of(port, device)).stream()
            .filter(step -> step.ports().containsKey(port))
            .toList();
    StateSequence run = new StateSequence();
    long frame = Hosts.named(device.sheet().host()).frame();
    long clock = 0;
    for (int index = 0; index < steps.size(); index++) {
      InputStep step = steps.get(index);
      Inputs inputs = requireNonNull(step.ports().get(port));
      int state =
          states.number(
              inputs, !step.complete() && index == steps.size() - 1 ? inputs.pressed() : known);
      Device.Blink blink = log.origin() == Origin.TYPED ? device.blink(inputs) : null;
      for (long read = 0; read < step.readings(); read++) {
        long time =
            step.time() != InputStep.UNTIMED ? step.time() : clock + read / step.reads() * frame;
        run.add(state, log.place(step, read), time);
        if (blink != null) {
          run.add(states.number(blink.then(), known), step.place(), time);
        }
      }
      clock += step.frames() * frame;
    }
    return new ExpectedRun(
        states, run, log.pace(), log.unit(), log.latchWindow(), log.changesOnly());
  }

  /** The buttons that both sides can show. */
  private List<String> compared(int port, CapturedPort captured, Consumer<String> remarks) {
    Device device = captured.device();
    MoviePort holds = log.recorded().get(port);
    if (holds == null) {
      return device.sheet().buttons();
    }
    List<String> known = new ArrayList<>(new PadBinding(holds, device).buttons());
    InputBinding.leftOut(log, port, device).ifPresent(remarks);
    List<String> sensors = device.sensors().stream().filter(known::contains).toList();
    if (!captured.whollyProbed() && known.removeAll(sensors)) {
      remarks.accept(
          Phrases.list(sensors, "and") + " is not compared: its line is not in the capture");
    }
    return known;
  }
}
