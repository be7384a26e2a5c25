package fcpad.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Reads a sigrok .sr session, version 1 or 2. */
final class SigrokSession {
  private SigrokSession() {}

  static void read(Zip zip, ReadOptions options, Recorder recorder) throws IOException {
    long version = Ini.natural(new String(zip.metadata("version"), UTF_8).strip());
    if (version != 1 && version != 2) {
      throw Zip.problem("version", "only sigrok sessions of version 1 and 2 are read; export VCD");
    }
    Ini device = new Ini(zip, "metadata", "device 1");
    SampleRecorder samples = new SampleRecorder(recorder, device.rate(options), 0);
    String stem = device.text("capturefile", "logic-1");
    boolean analog = !device.numbered("analog").isEmpty();
    if (analog && !zip.has(stem) && lastChunk(zip, stem) == 0) {
      throw device.problem("the session has only analog channels; export it as CSV");
    }
    int width = (int) device.number("unitsize", 1, Header.MAX_CHANNELS / 8);
    int[] channelOfBit = new int[8 * width];
    List<String> channels = channels(device, channelOfBit, recorder);
    if (analog) {
      recorder.warn("analog channels are left out");
    }
    if (zip.has("logic-2") || zip.has("logic-2-1")) {
      recorder.warn("the session has several devices; only the first is read");
    }

    List<String> chunks = chunks(zip, stem);
    long size = 0;
    for (String chunk : chunks) {
      size += zip.size(chunk);
      samples.check(chunk, size / width);
    }
    boolean gap = !zip.has(stem) && chunks.size() < Math.max(1, lastChunk(zip, stem));
    if (size >= width) {
      zip.check(chunks.get(0));
      samples.begin("sigrok-sr", channels, 0);
      PackedSamples packed = new PackedSamples(samples, channelOfBit, size / width);
      for (String chunk : chunks) {
        zip.unpack(chunk, packed);
        samples.reach(packed.count());
      }
    }
    if (gap) {
      throw Zip.problem(stem + "-" + (chunks.size() + 1), "missing from the archive");
    } else if (size < width) {
      throw Zip.problem(chunks.get(0), "the session has no samples");
    } else if (size % width != 0) {
      recorder.warn("the session ends inside a sample, which is left out");
    }
  }

  /** {@code probeN} is bit N-1. A disabled probe has no key, and the others do not move down. */
  private static List<String> channels(Ini device, int[] channelOfBit, Recorder recorder)
      throws CaptureException {
    Arrays.fill(channelOfBit, -1);
    List<String> channels = new ArrayList<>();
    SortedMap<Long, String> probes = device.numbered("probe");
    for (Map.Entry<Long, String> probe : probes.entrySet()) {
      long bit = probe.getKey() - 1;
      if (bit >= 0 && bit < channelOfBit.length) {
        channelOfBit[(int) bit] = channels.size();
        channels.add(probe.getValue().isEmpty() ? Long.toString(bit) : probe.getValue());
      }
    }
    if (channels.isEmpty()) {
      throw device.problem("it names no logic channel");
    }
    if (channels.size() < probes.size()) {
      recorder.warn("probes that are named but have no bit in the samples are left out");
    }
    return channels;
  }

  /** The members with the samples, in order, up to the first that is missing. */
  private static List<String> chunks(Zip zip, String stem) {
    if (zip.has(stem)) {
      return List.of(stem);
    }
    List<String> chunks = new ArrayList<>();
    while (zip.has(stem + "-" + (chunks.size() + 1))) {
      chunks.add(stem + "-" + (chunks.size() + 1));
    }
    return chunks;
  }

  private static long lastChunk(Zip zip, String stem) {
    String prefix = stem + "-";
    long last = 0;
    for (String name : zip.names()) {
      if (name.startsWith(prefix)) {
        last = Math.max(last, Ini.natural(name.substring(prefix.length())));
      }
    }
    return last;
  }
}
