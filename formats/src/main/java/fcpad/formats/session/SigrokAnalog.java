package fcpad.formats.session;

import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.analog.SchmittTrigger;
import fcpad.formats.analog.Threshold;
import fcpad.formats.analog.ThresholdFinder;
import fcpad.formats.analog.VoltTrace;
import fcpad.formats.io.BinaryInput;
import fcpad.formats.io.Complaints;
import fcpad.formats.store.BlockSpool;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.store.SampleRecorder;
import fcpad.formats.zip.ZipArchive;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads a .sr from an oscilloscope. Channel {@code analogN} is float volts in analog-1-N. */
final class SigrokAnalog {
  private SigrokAnalog() {}

  static void read(ZipArchive zip, IniSection device, ReadOptions options, EdgeStore store)
      throws IOException {
    SampleRecorder samples = new SampleRecorder(store, device.rate(options), 0);
    List<String> names = new ArrayList<>();
    List<SigrokChunks> streams = new ArrayList<>();
    long length = 0;
    // Every channel is checked before any is recorded: one left out would look idle.
    for (Map.Entry<Long, String> channel : device.numbered("analog").entrySet()) {
      SigrokChunks chunks = SigrokChunks.of(zip, "analog-1-" + channel.getKey());
      chunks.checkComplete(Float.BYTES);
      for (String chunk : chunks.names()) {
        zip.check(chunk);
      }
      length = Math.max(length, chunks.size() / Float.BYTES);
      samples.check(chunks.stem(), length);
      names.add(channel.getValue().isEmpty() ? "A" + names.size() : channel.getValue());
      streams.add(chunks);
      if (names.size() > Header.MAX_CHANNELS) {
        throw device.problem("it names over " + Header.MAX_CHANNELS + " channels");
      }
    }
    samples.begin("sigrok-sr", names, 0);
    Double given = options.threshold();
    long end = samples.time(length);
    try (BlockSpool spool = new BlockSpool(BlockSpool.MEMORY)) {
      List<VoltTrace> traces = new ArrayList<>();
      ThresholdFinder finder = new ThresholdFinder();
      for (int channel = 0; channel < names.size(); channel++) {
        traces.add(trace(zip, streams.get(channel), samples, spool));
        if (given == null) {
          finder.survey(channel, names.get(channel), traces.get(channel), 1, end);
        }
      }
      for (int channel = 0; channel < names.size(); channel++) {
        Threshold threshold = given == null ? finder.threshold(channel) : Threshold.given(given);
        SchmittTrigger trigger =
            new SchmittTrigger(threshold, store, channel, names.get(channel), 0);
        trigger.replay(traces.get(channel), 1);
        trigger.finish(end);
      }
      finder.report(store);
    }
    samples.reach(length);
  }

  private static VoltTrace trace(
      ZipArchive zip, SigrokChunks chunks, SampleRecorder samples, BlockSpool spool)
      throws IOException {
    VoltTrace trace = new VoltTrace(spool);
    long sample = 0;
    float last = Float.NaN;
    for (String chunk : chunks.names()) {
      try (InputStream member = zip.open(chunk)) {
        for (BinaryInput in = new BinaryInput(member, chunk); !in.atEnd(); sample++) {
          float volts = Float.intBitsToFloat((int) in.number(Float.BYTES));
          if (volts != last && Float.isFinite(volts)) {
            trace.add(samples.time(sample), volts);
            last = volts;
          }
        }
      }
    }
    if (Float.isNaN(last)) {
      throw Complaints.inMember(chunks.stem(), "no sample is a number");
    }
    return trace;
  }
}
