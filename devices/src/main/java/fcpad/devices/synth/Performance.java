package fcpad.devices.synth;

import static fcpad.formats.Time.MS;
import static java.util.Objects.requireNonNull;

import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Host;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.Synth;
import fcpad.devices.bus.Bus;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.Hosts;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.PlantedFaults;
import fcpad.devices.model.SynthBoard;
import fcpad.devices.movie.InputBinding;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.InputStep;
import fcpad.devices.support.Lookahead;
import fcpad.devices.wire.Role;
import fcpad.formats.Header;
import fcpad.formats.Recorder;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A movie as its devices and their host act it out, reading by reading. */
public final class Performance {

  private static final long LEAD_IN = 10 * MS;

  private record Turn(long time, InputStep step) {}

  private final InputLog movie;
  private final Synth.Options options;
  private final Map<Integer, Device> cast;
  private final List<String> remarks;
  private final Device lead;
  private final Host host;
  private long end;

  public Performance(DeviceCatalog catalog, InputLog movie, Synth.Options options) {
    this.movie = movie;
    this.options = options;
    Casting casting = new Casting(catalog, movie, options);
    cast = casting.devices();
    remarks = casting.remarks();
    lead = cast.values().iterator().next();
    Host usual = Hosts.named(lead.sheet().host());
    host =
        options.host() != null
            ? Hosts.named(options.host())
            : movie.pal() ? Hosts.pal(usual) : usual;
    options.faults().values().forEach(fault -> PlantedFaults.check(lead, fault));
  }

  public Host host() {
    return host;
  }

  public Sheet sheet() {
    return lead.sheet();
  }

  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  /** Gives the number of readings recorded. */
  public long run(Recorder recorder) {
    Lookahead<Turn> readings = new Lookahead<>(readings(InputBinding.bind(movie, cast)));
    Turn first = readings.peek(0);
    if (first == null) {
      throw new BadRequest("it has no frames to play");
    }
    boolean periodic = !lead.reportsChanges();
    long start = periodic && first.time() <= 0 ? first.time() - MS : Math.min(0, first.time());
    List<String> lines = new ArrayList<>();
    List<String> names = new ArrayList<>();
    wire(lines, names);
    SynthBoard board = new SynthBoard(recorder, lines, options.rate(), start);
    recorder.begin(
        new Header(Header.SYNTHESISED, names, options.rate(), true), board.sampled(start));
    long number = 0;
    for (Turn reading = readings.next(); reading != null; reading = readings.next()) {
      Turn next = readings.peek(0);
      play(board, reading, next == null ? reading : next, options.faults().get(number++));
    }
    for (long frame : options.faults().keySet()) {
      if (frame >= number) {
        throw new BadRequest(
            "no frame " + frame + " to plant a fault in: the last is " + (number - 1));
      }
    }
    recorder.reach(board.sampled(Math.max(end, board.busy() + MS)));
    return number;
  }

  private void wire(List<String> lines, List<String> names) {
    cast.forEach(
        (port, device) -> {
          for (Role role : device.uses()) {
            int owner = device.ownerOf(role, port);
            if (!lines.contains(role.label(owner))) {
              lines.add(role.label(owner));
              names.add(device.channelName(role, owner));
            }
          }
        });
  }

  private Feed<Turn> readings(List<InputStep> steps) {
    boolean periodic = !lead.reportsChanges();
    return new Feed<>() {
      private int index;
      private long read;
      private long frameStart = periodic ? LEAD_IN : 0;

      @Override
      public @Nullable Turn next() {
        for (; index < steps.size(); index++, read = 0) {
          InputStep step = steps.get(index);
          frameStart = step.time() == InputStep.UNTIMED || read > 0 ? frameStart : step.time();
          if ((double) step.frames() * (double) lead.readingPeriod(host) + (double) frameStart
              > (double) Time.LIMIT) {
            throw movie.error(step, "the capture would last more than 46 days");
          }
          if (read < step.readings()) {
            return new Turn(frameStart + read++ / step.reads() * lead.readingPeriod(host), step);
          }
          frameStart += step.frames() * lead.readingPeriod(host);
          end = frameStart;
        }
        return null;
      }
    };
  }

  private void play(SynthBoard board, Turn turn, Turn next, @Nullable Kind fault) {
    Map<Bus, List<Cue>> cues = new LinkedHashMap<>();
    long free = Math.max(turn.time(), board.busy());
    for (Map.Entry<Integer, Inputs> port : turn.step().ports().entrySet()) {
      Device device = requireNonNull(cast.get(port.getKey()));
      Kind planted = device == lead ? fault : null;
      Inputs inputs = PlantedFaults.spoil(device, atRest(device, port.getValue()), planted);
      Inputs then = atRest(device, next.step().ports().getOrDefault(port.getKey(), inputs));
      long time = device.reportsChanges() ? turn.time() : free;
      List<Cue> onBus = cues.computeIfAbsent(DeviceCatalog.busOf(device), bus -> new ArrayList<>());
      onBus.add(
          new Cue(
              device,
              board,
              host,
              time,
              port.getKey(),
              inputs,
              then,
              turn.step().clocks(),
              options.interleave(),
              planted));
      Device.Blink blink = movie.origin() == InputLog.Origin.DECODED ? null : device.blink(inputs);
      if (blink != null) {
        onBus.add(
            new Cue(
                device,
                board,
                host,
                time + blink.length(),
                port.getKey(),
                blink.then(),
                then,
                0,
                false,
                null));
      }
    }
    cues.forEach(Bus::play);
  }

  private static Inputs atRest(Device device, Inputs inputs) {
    Inputs filled = inputs;
    for (Sheet.Quantity quantity : device.sheet().values()) {
      filled =
          inputs.values().containsKey(quantity.name())
              ? filled
              : InputEdits.withValue(filled, quantity.name(), quantity.rest());
    }
    return filled;
  }
}
