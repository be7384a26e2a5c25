package fcpad.devices.synth;

import fcpad.devices.BadRequest;
import fcpad.devices.Synth;
import fcpad.devices.bus.Bus;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import fcpad.devices.movie.InputBinding;
import fcpad.devices.movie.InputLog;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Which device plays each port: what the user asks for, and otherwise what the inputs say. */
final class Casting {
  private static final Set<Integer> BOTH = Set.of(1, 2);

  private final DeviceCatalog catalog;
  private final InputLog movie;
  private final Synth.Options options;
  private final List<String> asked;
  private final Map<Integer, Device> devices = new TreeMap<>();
  private final List<String> remarks = new ArrayList<>();

  Casting(DeviceCatalog catalog, InputLog movie, Synth.Options options) {
    this.catalog = catalog;
    this.movie = movie;
    this.options = options;
    String ids = options.device();
    asked = ids == null ? List.of() : List.of(ids.split(",", 2));
    remarks.addAll(movie.remarks());
    new TreeSet<>(ports()).forEach(this::cast);
  }

  /** In order of port. */
  Map<Integer, Device> devices() {
    return devices;
  }

  List<String> remarks() {
    return remarks;
  }

  private Set<Integer> ports() {
    if (options.ports() > 0) {
      return options.ports() == 1 ? Set.of(1) : BOTH;
    }
    int first = movie.ports().iterator().next();
    boolean spansBoth =
        movie.origin() != InputLog.Origin.DECODED && variants(first).get(0).side() > 0;
    return asked.size() > 1 || spansBoth ? BOTH : movie.ports();
  }

  /** A movie may have more players than a capture has room for; that is not the user's mistake. */
  private void cast(int port) {
    Device device = device(port);
    Optional<String> obstacle = obstacle(port, device);
    if (obstacle.isEmpty()) {
      devices.put(port, device);
      InputBinding.leftOut(movie, port, device).ifPresent(remarks::add);
    } else if (movie.origin() == InputLog.Origin.RECORDED
        && options.ports() == 0
        && asked.size() < 2) {
      remarks.add("the movie's port " + port + " is left out: " + obstacle.get());
    } else {
      throw new BadRequest(obstacle.get());
    }
  }

  private Device device(int port) {
    List<Device> here =
        variants(port).stream()
            .filter(device -> device.side() == 0 || device.side() == port)
            .toList();
    if (here.isEmpty()) {
      throw new BadRequest(variants(port).get(0).id() + " does not go in port " + port);
    } else if (options.cloned() && here.size() < 2) {
      throw new BadRequest("there is no clone of " + here.get(0).id() + " to model");
    }
    return here.get(options.cloned() ? 1 : 0);
  }

  /** One id stands for both ports, unless the movie has quite another thing in the second. */
  private List<Device> variants(int port) {
    if (!asked.isEmpty()) {
      List<Device> named = catalog.variants(asked.get(Math.min(port, asked.size()) - 1));
      if (port <= asked.size() || InputBinding.misfit(movie, port, named.get(0)).isEmpty()) {
        return named;
      }
    }
    return catalog.variants(movie.device(port));
  }

  private Optional<String> obstacle(int port, Device device) {
    if (devices.isEmpty()) {
      return Optional.empty();
    } else if (!BOTH.contains(port)) {
      return Optional.of("a capture has at most two ports");
    }
    Map.Entry<Integer, Device> first = devices.entrySet().iterator().next();
    Device lead = first.getValue();
    List<String> taken = lead.uses().stream().map(role -> role.label(first.getKey())).toList();
    return device.uses().stream()
        .filter(role -> taken.contains(role.label(port)) && !canShare(role, lead, device))
        .findFirst()
        .map(Role::label)
        .map(
            line ->
                lead.id()
                    + " and "
                    + device.id()
                    + " cannot share a capture: both need the line "
                    + line);
  }

  /** Two of one kind would both drive a line, unless it is the latch or made for taking turns. */
  private static boolean canShare(Role role, Device lead, Device other) {
    Bus bus = DeviceCatalog.busOf(lead);
    boolean common = role == Role.LATCH || other.ownerOf(role, 2) == 1;
    return bus.shares(role) && bus.carries(other) && (common || !other.equals(lead));
  }
}
