package fcpad.formats.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.store.SampleRecorder;
import fcpad.formats.zip.ZipArchive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Reads a sigrok .sr session, version 1 or 2. */
public final class SigrokSession {
  private SigrokSession() {}

  public static void read(ZipArchive zip, ReadOptions options, EdgeStore store) throws IOException {
    long version = DecimalParser.natural(new String(zip.metadata("version"), UTF_8).strip());
    if (version != 1 && version != 2) {
      throw Complaints.inMember(
          "version", "only sigrok sessions of version 1 and 2 are read; export VCD");
    }
    IniSection device = new IniSection(zip, "metadata", "device 1");
    if (zip.has("logic-2") || zip.has("logic-2-1")) {
      store.warn("the session has several devices; only the first is read");
    }
    SigrokChunks chunks = SigrokChunks.of(zip, device.text("capturefile", "logic-1"));
    if (device.numbered("analog").isEmpty()) {
      logic(zip, device, chunks, options, store);
    } else if (!device.numbered("probe").isEmpty()) {
      store.warn("analog channels are left out");
      logic(zip, device, chunks, options, store);
    } else {
      SigrokAnalog.read(zip, device, options, store);
    }
  }

  private static void logic(
      ZipArchive zip, IniSection device, SigrokChunks chunks, ReadOptions options, EdgeStore store)
      throws IOException {
    SampleRecorder samples = new SampleRecorder(store, device.rate(options), 0);
    int width = (int) device.number("unitsize", 1, Header.MAX_CHANNELS / 8);
    int[] channelOfBit = new int[8 * width];
    List<String> channels = channels(device, isFromDsView(zip), channelOfBit, store);
    long length = chunks.size() / width;
    samples.check(chunks.stem(), length);
    if (length > 0) {
      zip.check(chunks.names().get(0));
      samples.begin("sigrok-sr", channels, 0);
      PackedSamples packed = new PackedSamples(samples, channelOfBit, length);
      try {
        zip.unpackAll(chunks.names(), packed);
      } finally {
        samples.reach(packed.count());
      }
    }
    chunks.checkComplete(width);
    if (chunks.size() % width != 0) {
      store.warn("the session ends inside a sample, which is left out");
    }
  }

  /** DSView's export claims this version, whose own files have no gaps in their probe numbers. */
  private static boolean isFromDsView(ZipArchive zip) throws IOException {
    return new IniSection(zip, "metadata", "global").text("sigrok version", "").equals("0.2.0");
  }

  /**
   * {@code probeN} is bit N-1. A disabled probe has no key, and the others move down into its bit
   * only if they are {@code packed}.
   */
  private static List<String> channels(
      IniSection device, boolean packed, int[] channelOfBit, EdgeStore store)
      throws CaptureException {
    Arrays.fill(channelOfBit, -1);
    List<String> channels = new ArrayList<>();
    SortedMap<Long, String> probes = device.numbered("probe");
    for (Map.Entry<Long, String> probe : probes.entrySet()) {
      long number = probe.getKey() - 1;
      long bit = packed ? channels.size() : number;
      if (bit >= 0 && bit < channelOfBit.length) {
        channelOfBit[(int) bit] = channels.size();
        channels.add(probe.getValue().isEmpty() ? Long.toString(number) : probe.getValue());
      }
    }
    if (channels.isEmpty()) {
      throw device.problem("it names no logic channel");
    }
    if (channels.size() < probes.size()) {
      store.warn("probes that are named but have no bit in the samples are left out");
    }
    return channels;
  }
}
