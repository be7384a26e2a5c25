package fcpad.devices;

import static fcpad.formats.Time.MS;
import static java.util.Objects.requireNonNull;

import fcpad.formats.Header;
import fcpad.formats.Recorder;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Runs the models forwards: inputs become the edges that an analyzer would record. */
public final class Synth {
  public static final long DEFAULT_RATE = 10_000_000;

  private static final long LEAD_IN = 10 * MS;

  /**
   * What to play, and how.
   *
   * @param device an id, or one for each port with a comma between; null for the movie's own
   * @param host null for the one that usually reads the device
   * @param ports 1 or 2; 0 for as many as the movie uses
   * @param faults by the number of the frame in which to plant them
   */
  public record Options(
      @Nullable String device,
      @Nullable String host,
      long rate,
      boolean cloned,
      boolean interleave,
      int ports,
      Map<Long, Kind> faults) {
    public static Options of(String device) {
      return new Options(device, null, DEFAULT_RATE, false, false, 0, Map.of());
    }
  }

  private record Reading(long time, Step step) {}

  private final Movie movie;
  private final Options options;
  private final Map<Integer, Device> cast = new TreeMap<>();
  private final Device lead;
  private final Host host;
  private long end;

  public Synth(Movie movie, Options options) {
    this.movie = movie;
    this.options = options;
    for (int port : ports()) {
      cast.put(port, variant(Catalog.variants(deviceId(port)), port));
    }
    lead = cast.values().iterator().next();
    host =
        Host.named(
            options.host() != null ? options.host() : movie.pal() ? "pal" : lead.sheet().host());
    options.faults().values().forEach(fault -> Faults.check(lead, fault));
  }

  public Host host() {
    return host;
  }

  public Sheet sheet() {
    return lead.sheet();
  }

  private Set<Integer> ports() {
    if (options.ports() > 0) {
      return options.ports() == 1 ? Set.of(1) : Set.of(1, 2);
    }
    boolean both =
        (options.device() != null && options.device().contains(","))
            || (movie.format() != Movie.Format.JSONL
                && Catalog.variants(deviceId(1)).get(0).side() > 0);
    return both ? Set.of(1, 2) : movie.ports();
  }

  private String deviceId(int port) {
    if (options.device() == null) {
      return movie.device(port);
    }
    String[] ids = options.device().split(",", 2);
    return ids[Math.min(port, ids.length) - 1];
  }

  private Device variant(List<Device> variants, int port) {
    List<Device> here =
        variants.stream().filter(device -> device.side() == 0 || device.side() == port).toList();
    if (options.cloned() && here.size() < 2) {
      throw new BadRequest("there is no clone of " + here.get(0).id() + " to model");
    }
    return here.get(options.cloned() ? 1 : 0);
  }

  /** Gives the number of readings recorded. */
  public long run(Recorder recorder) {
    Lookahead<Reading> readings = new Lookahead<>(readings(Binding.bind(movie, cast)));
    Reading first = readings.peek(0);
    if (first == null) {
      throw new BadRequest("it has no frames to play");
    }
    boolean periodic = !lead.reportsChanges();
    long start = periodic && first.time() <= 0 ? first.time() - MS : Math.min(0, first.time());
    List<String> lines = new ArrayList<>();
    List<String> names = new ArrayList<>();
    wire(lines, names);
    Board board = new Board(recorder, lines, options.rate(), start);
    recorder.begin(
        new Header(Header.SYNTHESISED, names, options.rate(), true), board.sampled(start));
    long number = 0;
    for (Reading reading = readings.next(); reading != null; reading = readings.next()) {
      Reading next = readings.peek(0);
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
            if (!lines.contains(role.label(port))) {
              lines.add(role.label(port));
              names.add(device.channelName(role, port));
            } else if (role != Role.LATCH
                || !(device instanceof Shifted && lead instanceof Shifted)) {
              throw new BadRequest(
                  lead.id()
                      + " and "
                      + device.id()
                      + " cannot share a capture: both need the line "
                      + role.label());
            }
          }
        });
  }

  private Feed<Reading> readings(List<Step> steps) {
    boolean periodic = !lead.reportsChanges();
    return new Feed<>() {
      private int index;
      private long read;
      private long frameStart = periodic ? LEAD_IN : 0;

      @Override
      public @Nullable Reading next() {
        for (; index < steps.size(); index++, read = 0) {
          Step step = steps.get(index);
          frameStart = step.time() == Step.UNTIMED || read > 0 ? frameStart : step.time();
          if ((double) step.frames() * (double) host.frame() + (double) frameStart
              > (double) Time.LIMIT) {
            throw step.error("the capture would last more than 46 days");
          }
          if (read < (long) step.frames() * step.reads()) {
            return new Reading(frameStart + read++ / step.reads() * host.frame(), step);
          }
          frameStart += step.frames() * host.frame();
          end = frameStart;
        }
        return null;
      }
    };
  }

  private void play(Board board, Reading reading, Reading next, @Nullable Kind fault) {
    List<Shifted> shifted = new ArrayList<>();
    List<Cue> cues = new ArrayList<>();
    long free = Math.max(reading.time(), board.busy());
    for (Map.Entry<Integer, Inputs> port : reading.step().ports().entrySet()) {
      Device device = requireNonNull(cast.get(port.getKey()));
      Kind planted = device == lead ? fault : null;
      Inputs inputs = Faults.spoil(device, atRest(device, port.getValue()), planted);
      Inputs then = atRest(device, next.step().ports().getOrDefault(port.getKey(), inputs));
      long time = device.reportsChanges() ? reading.time() : free;
      Cue cue =
          new Cue(board, host, time, port.getKey(), inputs, then, reading.step().clocks(), planted);
      if (device instanceof Shifted register && cast.size() > 1) {
        shifted.add(register);
        cues.add(cue);
      } else {
        device.play(cue);
      }
      Device.Blink blink = movie.format() == Movie.Format.JSONL ? null : device.blink(inputs);
      if (blink != null) {
        device.play(
            new Cue(
                board, host, time + blink.length(), port.getKey(), blink.then(), then, 0, null));
      }
    }
    if (!cues.isEmpty()) {
      Strobes.play(shifted, cues, options.interleave());
    }
  }

  private static Inputs atRest(Device device, Inputs inputs) {
    Inputs filled = inputs;
    for (Sheet.Quantity quantity : device.sheet().values()) {
      filled =
          inputs.values().containsKey(quantity.name())
              ? filled
              : filled.with(quantity.name(), quantity.rest());
    }
    return filled;
  }
}
