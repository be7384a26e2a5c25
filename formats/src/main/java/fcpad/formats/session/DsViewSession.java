package fcpad.formats.session;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.store.SampleRecorder;
import fcpad.formats.zip.ByteSink;
import fcpad.formats.zip.ZipArchive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Reads a DSView .dsl session. Channel N is in members L-N/0, L-N/1..., a bit to a sample. */
public final class DsViewSession {
  private static final String ADVICE = "; export it from DSView as CSV";

  private DsViewSession() {}

  public static void read(ZipArchive zip, ReadOptions options, EdgeStore store) throws IOException {
    IniSection header = new IniSection(zip, "header", "header");
    String version = new IniSection(zip, "header", "version").text("version", "1");
    if (!version.equals("2") && !version.equals("3")) {
      throw header.problem("only DSView sessions of version 2 and 3 are read" + ADVICE);
    }
    if (!header.text("device mode", "0").equals("0")) {
      throw header.problem("the session was not taken in logic analyzer mode" + ADVICE);
    }
    long samples = header.number("total samples", 1, Long.MAX_VALUE / 2);
    SampleRecorder levels = new SampleRecorder(store, header.rate(options), 0);
    levels.check("header", samples);
    List<String> names = new ArrayList<>();
    List<ChannelBits> lines = new ArrayList<>();
    for (Map.Entry<Long, String> probe : header.numbered("probe").entrySet()) {
      names.add(probe.getValue().isEmpty() ? probe.getKey().toString() : probe.getValue());
      lines.add(new ChannelBits("L-" + probe.getKey() + "/", lines.size(), samples, levels));
    }
    if (lines.isEmpty() || lines.size() > Header.MAX_CHANNELS) {
      throw header.problem("it names " + lines.size() + " channels, not 1 to 4096");
    }

    // In a session saved between cursors, only the count of blocks describes what was saved.
    long blocks = DecimalParser.natural(header.text("total blocks", ""));
    long done = 0;
    for (int block = 0; done < samples; block++) {
      if (block > 0 && block == blocks && !zip.has(lines.get(0).folder + block)) {
        store.warn(
            "the session is part of a longer capture; times count from the start of the part");
        break;
      }
      // A block counts only if it is sound on every channel: the others would look idle.
      long size = zip.size(lines.get(0).folder + block);
      for (ChannelBits line : lines) {
        if (zip.size(line.folder + block) != size) {
          throw Complaints.inMember(
              line.folder + block, "its size differs from the first channel's");
        }
        zip.check(line.folder + block);
      }
      if (block == 0) {
        levels.begin("dsview-dsl", names, 0);
      }
      for (ChannelBits line : lines) {
        zip.unpack(line.folder + block, line);
      }
      done = Math.min(samples, done + 8 * size);
      levels.reach(done);
    }
  }

  /** Finds the edges in one channel's bits, which come lowest first. */
  private static final class ChannelBits implements ByteSink {
    private final String folder;
    private final int channel;
    private final long samples;
    private final SampleRecorder recorder;
    private long offset;
    private int level;

    ChannelBits(String folder, int channel, long samples, SampleRecorder recorder) {
      this.folder = folder;
      this.channel = channel;
      this.samples = samples;
      this.recorder = recorder;
    }

    @Override
    public void accept(byte[] bytes, int from, int to) throws CaptureException {
      for (int at = from; at < to; at++) {
        if (bytes[at] == -level) {
          int same = Arrays.mismatch(bytes, at, to - 1, bytes, at + 1, to);
          if (same < 0) {
            break;
          }
          at += same + 1;
        }
        int changed = (bytes[at] ^ (bytes[at] << 1 | level)) & 0xff;
        for (; changed != 0; changed &= changed - 1) {
          level ^= 1;
          long sample = 8 * (offset + at - from) + Integer.numberOfTrailingZeros(changed);
          if (sample < samples) {
            recorder.set(channel, sample, level == 1);
          }
        }
      }
      offset += to - from;
    }
  }
}
