package fcpad.devices.model;

import fcpad.devices.BadRequest;
import fcpad.devices.Host;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.List;

/** Looks consoles up, and knows the habits that their figures imply. */
public final class Hosts {
  private Hosts() {}

  public static Host named(String id) {
    List<String> ids = new ArrayList<>();
    for (Host host : Host.ALL) {
      if (host.id().equalsIgnoreCase(id)) {
        return host;
      }
      ids.add(host.id());
    }
    throw new BadRequest("no host '" + id + "'; there are " + Phrases.list(ids, "and"));
  }

  /** The 50 Hz model of a console, or the console itself if none is known. */
  public static Host pal(Host host) {
    String id = List.of("nes", "famicom").contains(host.id()) ? "pal" : host.id() + "-pal";
    return Host.ALL.stream().filter(other -> other.id().equals(id)).findFirst().orElse(host);
  }

  /** The SNES clocks both ports at once. */
  public static boolean readsBothAtOnce(Host host) {
    return host.id().startsWith("snes");
  }

  /** Each read cycle is a pulse of its own. */
  public static boolean isGated(Host host) {
    return host.low() < host.cycle();
  }
}
