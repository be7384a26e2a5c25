package fcpad.devices;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.devices.bench.Decoded;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import fcpad.formats.Edges;
import fcpad.formats.Header;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Sets of devices for tests. */
public final class DeviceSets {
  private DeviceSets() {}

  /** The built-ins, as if these had never been modelled. */
  public static DeviceSet without(String... ids) {
    DeviceCatalog catalog = DeviceCatalog.BUILT_IN;
    for (String id : ids) {
      catalog = catalog.without(id);
    }
    DeviceCatalog rest = catalog;
    return new DeviceSet(() -> rest, List.of());
  }

  public static DeviceSet plus(DeviceSet devices, String model) {
    try {
      return devices.plus(new ByteArrayInputStream(model.getBytes(UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static DeviceSet with(String model) {
    return plus(DeviceSet.BUILT_IN, model);
  }

  public static Device device(DeviceSet devices, String id) {
    return devices.catalog().variants(id).get(0);
  }

  public static Recording synth(DeviceSet devices, Synth.Options options, String script) {
    Recorder recorder = new Recorder();
    new Synth(Decoded.movie("script", script), options, devices).run(recorder);
    return recorder.snapshot();
  }

  public static Decoded decode(DeviceSet devices, Recording recording) {
    return new Decoded(recording, Hints.NONE.withDevices(devices), Map.of());
  }

  /** The same edges under an analyzer's default names, in an order given by the seed. */
  public static Recording unnamed(Recording named, long seed) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, named.channels().size()).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    List<String> names = IntStream.range(0, order.size()).mapToObj(i -> "D" + i).toList();
    Recorder recorder = new Recorder();
    recorder.begin(
        new Header(Header.SYNTHESISED, names, named.header().rate(), true), named.start());
    for (int channel = 0; channel < order.size(); channel++) {
      Edges edges = named.edges(order.get(channel));
      recorder.set(channel, named.start(), edges.high());
      for (; edges.next() != Edges.NONE; edges.step()) {
        recorder.set(channel, edges.next(), !edges.high());
      }
    }
    recorder.reach(named.end());
    return recorder.snapshot();
  }
}
