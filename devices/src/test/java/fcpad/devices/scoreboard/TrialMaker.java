package fcpad.devices.scoreboard;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.BadRequest;
import fcpad.devices.Kind;
import fcpad.devices.Synth;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.OtherBuses;
import fcpad.devices.bus.packet.PacketDevice;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import fcpad.devices.model.Hosts;
import fcpad.devices.model.PlantedFaults;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Makes the trial of a seed: a device or another bus, a host, perhaps a fault, and some wear. */
final class TrialMaker {
  /** These are the same on the wire as some other device, so leaving one out cannot be noticed. */
  private static final Set<String> LOOK_ALIKES =
      Set.of(
          "nes-pad",
          "snes-pad",
          "famicom-pad2",
          "four-score",
          "hori-4p",
          "atari-joystick",
          "sms-pad",
          "driving-controller",
          "pce-pad",
          "genesis-3");

  /** What only other inputs, or another sample rate, can show. */
  private static final Set<Kind> UNSEEN = EnumSet.of(Kind.INPUT_MISMATCH, Kind.UNDERSAMPLED);

  /** The hosts of each packet bus. */
  private static final List<List<String>> PACKET_HOSTS =
      List.of(
          List.of("psx", "ps2"),
          List.of("n64", "gamecube"),
          List.of("dreamcast"),
          List.of("wii", "wii-100k"));

  private static final DeviceCatalog CATALOG = DeviceCatalog.BUILT_IN;
  private static final long FRAME = 16 * MS;

  private final Random random;
  private final List<String> about = new ArrayList<>();
  private final List<Device> devices = new ArrayList<>();
  private final List<Set<String>> states = new ArrayList<>();
  private WornCapture capture;
  private Kind fault;

  private TrialMaker(long seed) {
    // Close seeds give close first numbers.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** {@code among} picks the devices by id. */
  static BenchTrial of(long seed, Predicate<String> among) {
    return new TrialMaker(seed).make(among);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean now(double chance, String what) {
    return random.nextDouble() < chance && about.add(what);
  }

  private BenchTrial make(Predicate<String> among) {
    double kind = random.nextDouble();
    if (kind < 0.12) {
      OtherBuses bus = any(List.of(OtherBuses.values()));
      Recording recording = bus.traffic(random).unnamed(random.nextLong()).survey().recording();
      return new BenchTrial(
          BenchTrial.Group.OTHER_BUS, bus.name(), recording, CATALOG, List.of(), List.of(), null);
    }
    List<String> ids =
        CATALOG.devices().stream().map(variants -> variants.get(0).id()).filter(among).toList();
    // The two commonest pads get a third of the trials, as they have the most hosts and faults.
    String id =
        any(
            random.nextInt(3) == 0 && ids.contains("snes-pad")
                ? List.of("nes-pad", "snes-pad")
                : ids);
    boolean leftOut = kind < 0.18 && !LOOK_ALIKES.contains(id);
    Device device = CATALOG.variants(id).get(0);
    if (device instanceof PacketDevice) {
      converse(device, kind > 0.65, leftOut);
    } else {
      play(device, kind > 0.65, leftOut);
    }
    BenchTrial.Group group =
        leftOut
            ? BenchTrial.Group.LEFT_OUT
            : fault == null ? BenchTrial.Group.HEALTHY : BenchTrial.Group.FAULTY;
    Recording recording = record(device);
    return new BenchTrial(
        group,
        id + ": " + String.join(", ", about),
        recording,
        leftOut ? CATALOG.without(id) : CATALOG,
        devices,
        states,
        fault);
  }

  private static boolean isPlainPad(Device device) {
    return device.id().equals("nes-pad") || device.id().equals("snes-pad");
  }

  private void play(Device device, boolean faulty, boolean leftOut) {
    HandPlay play = HandPlay.of(device, random);
    boolean pad = isPlainPad(device);
    boolean weak = faulty && pad && now(0.1, "weak pull-up");
    Map<Long, Kind> faults = faulty && !weak ? plant(device, play) : Map.of();
    boolean sketch = pad && !faulty && now(0.3, "clock resting low");
    int length = device instanceof ShiftDevice shifted ? shifted.length() : 0;
    int clocks =
        pad && !faulty && random.nextInt(3) == 0
            ? any(sketch ? List.of(length - 1, length == 8 ? 12 : 11) : List.of(length + 1, 12))
            : 0;
    about.add(clocks + " clocks");
    String host =
        device instanceof ShiftDevice && !faults.containsValue(Kind.EXTRA_CLOCK)
            ? host(device)
            : null;
    // Twelve clocks cannot tell a clone NES pad from a SNES pad.
    boolean clone =
        !faulty
            && !leftOut
            && clocks < 11
            && device instanceof ShiftDevice
            && CATALOG.variants(device.id()).size() > 1
            && now(0.3, "clone");
    String habits =
        "clocks " + clocks + "\n" + (pad && !faulty && now(0.2, "re-reads") ? "reads 2\n" : "");
    capture = synth(device, habits + play.script(), host, clone, faults);
    devices.add(device);
    states.addAll(play.states());
    if (weak) {
      fault = Kind.SLOW_RISE;
      capture.slowRises("data", random.nextLong(2 * US, 5 * US), random.nextBoolean());
    } else if (sketch) {
      capture.restLow("clock", random.nextLong(US, 5 * US));
    }
    if (pad && !faulty && now(0.2, "quick host")) {
      capture.hurry(random.nextLong(2 * MS, 15 * MS));
    } else if (!faulty) {
      change(device, clone || sketch || clocks > 0);
    }
  }

  /** A device on a packet bus, which is started up afresh each time that it is given power. */
  private void converse(Device device, boolean faulty, boolean leftOut) {
    HandPlay play = HandPlay.of(device, random);
    String host =
        any(
            PACKET_HOSTS.stream()
                .filter(hosts -> hosts.contains(device.sheet().host()))
                .findFirst()
                .orElseThrow());
    boolean obfuscated = CATALOG.variants(device.id()).size() > 1 && now(0.4, "obfuscated");
    about.add(host);
    capture =
        synth(device, play.script(), host, obfuscated, faulty ? plant(device, play) : Map.of());
    devices.add(device);
    states.addAll(play.states());
    boolean playStation = device.uses().contains(Role.ACK);
    if (faulty || leftOut) {
      return;
    } else if (playStation && now(0.2, "plugged in late")) {
      capture.unplug(List.of("data", "ack"), 0, random.nextLong(5 * FRAME, 18 * FRAME));
    } else if (device.id().equals("psx-digital") && now(0.4, "changes mode")) {
      Device other = CATALOG.variants(any(List.of("psx-dualshock", "psx-dualshock2"))).get(0);
      HandPlay later = HandPlay.of(other, random);
      capture.append(synth(other, later.script(), host, false, Map.of()));
      follow(other, later);
    } else if (now(0.15, "switched on")) {
      WornCapture off = synth(device, "wait " + HandPlay.REST, host, obfuscated, Map.of());
      off.powerOn(HandPlay.REST * FRAME);
      off.append(capture);
      capture = off;
    } else if (now(0.15, "switched off")) {
      capture.powerOff(random.nextLong(4 * FRAME, 20 * FRAME));
    } else if (now(0.2, "quick host")) {
      capture.hurry(random.nextLong(2 * MS, 12 * MS));
    }
  }

  /** Another device takes the port, and plays on. */
  private void follow(Device other, HandPlay play) {
    devices.add(other);
    boolean repeats = play.states().get(0).equals(states.get(states.size() - 1));
    states.addAll(play.states().subList(repeats ? 1 : 0, play.states().size()));
  }

  private String host(Device device) {
    String host =
        any(
            device.sheet().host().equals("snes")
                ? List.of("snes", "snes-pal", "nes")
                : List.of("nes", "famicom", "pal", "dendy"));
    about.add(host);
    return host;
  }

  /** One fault, in one frame or in up to a third of them. */
  private Map<Long, Kind> plant(Device device, HandPlay play) {
    List<Kind> kinds =
        PlantedFaults.of(device).stream().filter(kind -> !UNSEEN.contains(kind)).toList();
    fault = kinds.isEmpty() ? null : any(kinds);
    Map<Long, Kind> faults = new HashMap<>();
    boolean often =
        fault != null
            && EnumSet.of(
                    Kind.MISSED_CLOCK,
                    Kind.DOUBLE_SHIFT,
                    Kind.NO_RESPONSE,
                    Kind.GLITCH,
                    Kind.EXTRA_CLOCK)
                .contains(fault);
    for (int left = fault == null ? 0 : often ? random.nextInt(2, play.frames() / 3) : 2;
        left > 0;
        left--) {
      faults.put((long) random.nextInt(HandPlay.REST, play.frames() - HandPlay.REST), fault);
    }
    about.add(fault + " in " + faults.size());
    return faults;
  }

  private WornCapture synth(
      Device device, String script, String host, boolean clone, Map<Long, Kind> faults) {
    Synth.Options options =
        new Synth.Options(device.id(), host, WornCapture.RATE, clone, false, 0, faults);
    try {
      return new WornCapture(Decoded.record(script, options), random);
    } catch (BadRequest e) {
      if (faults.isEmpty()) {
        throw e;
      }
      // Some faults need a line to move in just that frame.
      fault = null;
      about.add("not planted");
      return synth(device, script, host, clone, Map.of());
    }
  }

  /** The console is switched on or off, or the device plugged in late or swapped. */
  private void change(Device device, boolean unusual) {
    boolean polled =
        device.readingPeriod(Hosts.named(device.sheet().host())) > FRAME
            && !device.id().equals("zapper");
    boolean plugs =
        device instanceof ShiftDevice shifted
            && shifted.serialLines().equals(Set.of(Role.DATA))
            && device.side() == 0
            && !unusual;
    if (plugs && now(0.15, "plugged in late")) {
      capture.unplug(List.of("data"), 0, random.nextLong(5 * FRAME, 18 * FRAME));
    } else if (plugs && device.id().equals("snes-pad") && now(0.2, "swapped")) {
      Device other = CATALOG.variants(any(List.of("nes-pad", "snes-mouse"))).get(0);
      HandPlay play = HandPlay.of(other, random);
      String script = (other.id().equals("nes-pad") ? "clocks 16\n" : "") + play.script();
      long swap = capture.append(synth(other, script, "snes", false, Map.of()));
      capture.unplug(List.of("data"), swap - 15 * FRAME, swap + 15 * FRAME);
      follow(other, play);
    } else if (polled && !about.contains("clock resting low") && now(0.12, "switched on")) {
      capture.powerOn(random.nextLong(4 * FRAME, 20 * FRAME));
    } else if (polled && !about.contains("clock resting low") && now(0.12, "switched off")) {
      capture.powerOff(random.nextLong(4 * FRAME, 20 * FRAME));
    }
  }

  private Recording record(Device device) {
    boolean clean = fault == Kind.GLITCH || fault == Kind.DOUBLE_SHIFT;
    if (!clean && now(0.15, "ringing")) {
      capture.ring(capture.anyLine());
    }
    if (!clean && now(0.12, "crosstalk")) {
      capture.crosstalk(capture.anyLine(), capture.anyLine());
    }
    if (fault == null && now(0.12, "chattering rises")) {
      String line = capture.anyLine();
      long delay = random.nextLong(40 * NS, 120 * NS);
      // A slow rise draws a spike out to 160 ns, which on a Dreamcast's port is a real clock pulse.
      if (!device.uses().contains(Role.SDCKA) || !capture.hasSpikes(line)) {
        capture.slowRises(line, delay, true);
      }
    }
    if (now(0.1, "a floating copy")) {
      capture.floatBeside(capture.anyLine());
    }
    if (now(0.1, "hum")) {
      capture.hum();
    }
    if (now(0.1, "a UART")) {
      capture.uart();
    }
    capture.spareProbes();
    List<String> order = new ArrayList<>(capture.names());
    // Where pins look alike, only their names can say which is which.
    boolean named =
        !(device instanceof PacketDevice
                || (device instanceof ShiftDevice shifted && shifted.lookAlikeLines().isEmpty()))
            || now(0.25, "named");
    Collections.shuffle(order, random);
    return capture.record(order, named);
  }
}
