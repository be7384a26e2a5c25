package fcpad.formats.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.Recording;
import fcpad.formats.Time;
import fcpad.formats.grid.ChangeCursor;
import fcpad.formats.grid.SampleAxis;
import fcpad.formats.grid.SampleRates;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a sigrok session of version 2. */
public final class SigrokSessionWriter {
  private static final int CHUNK = 4 << 20;

  private final ZipOutputStream zip;
  private final byte[] sample;
  private final byte[] chunk;
  private int filled;
  private int chunks;
  private long written;

  private SigrokSessionWriter(ZipOutputStream zip, int width) {
    this.zip = zip;
    sample = new byte[width];
    chunk = new byte[CHUNK / width * width];
  }

  private static int width(Recording recording) {
    return (recording.channels().size() + 7) / 8;
  }

  public static List<String> notes(Recording recording) throws IOException {
    List<String> notes = new ArrayList<>();
    if (recording.start() != 0 && recording.header().timed()) {
      String shift = Time.seconds(Math.abs(recording.start()));
      String way = recording.start() < 0 ? " s later" : " s earlier";
      notes.add("a .sr starts at time 0, so all times are " + shift + way);
    }
    SampleAxis sampling = SampleAxis.of(recording, width(recording));
    if (!sampling.exact()) {
      String rate = Time.formatRate(sampling.rate());
      notes.add("edges are moved to the nearest sample at " + rate + "; --rate sets another");
    }
    return notes;
  }

  public static void write(Recording recording, OutputStream out) throws IOException {
    SampleAxis sampling = SampleAxis.of(recording, width(recording));
    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
    // Twice as fast as the default level, and an idle bus still shrinks 200-fold.
    zip.setLevel(Deflater.BEST_SPEED);
    SigrokSessionWriter writer = new SigrokSessionWriter(zip, width(recording));
    writer.text("version", "2");
    writer.text("metadata", metadata(recording, sampling.rate()));
    ChangeCursor changes = new ChangeCursor(recording);
    writer.take(changes, recording.channels().size());
    while (changes.step()) {
      writer.holdUntil(sampling.sample(changes.time()));
      writer.take(changes, recording.channels().size());
    }
    writer.holdUntil(Math.max(writer.written + 1, sampling.sample(recording.end())));
    writer.endChunk();
    zip.finish();
    zip.flush();
  }

  private static String metadata(Recording recording, long rate) {
    List<String> channels = recording.channels();
    StringBuilder text = new StringBuilder("[global]\nsigrok version=0.5.2\n\n[device 1]\n");
    text.append("capturefile=logic-1\ntotal probes=").append(channels.size()).append('\n');
    if (recording.header().timed()) {
      text.append("samplerate=").append(SampleRates.exactText(rate)).append('\n');
    }
    text.append("total analog=0\n");
    for (int i = 0; i < channels.size(); i++) {
      text.append("probe").append(i + 1).append('=').append(IniSection.escape(channels.get(i)));
      text.append('\n');
    }
    return text.append("unitsize=").append(width(recording)).append('\n').toString();
  }

  private void take(ChangeCursor levels, int channels) {
    for (int channel = 0; channel < channels; channel++) {
      int bit = 1 << (channel % 8);
      int others = sample[channel / 8] & ~bit;
      sample[channel / 8] = (byte) (levels.high(channel) ? others | bit : others);
    }
  }

  private void holdUntil(long end) throws IOException {
    while (written < end) {
      if (filled == chunk.length) {
        endChunk();
      }
      int size = (int) Math.min((end - written) * sample.length, chunk.length - filled);
      System.arraycopy(sample, 0, chunk, filled, sample.length);
      for (int done = sample.length; done < size; done *= 2) {
        System.arraycopy(chunk, filled, chunk, filled + done, Math.min(done, size - done));
      }
      filled += size;
      written += size / sample.length;
    }
  }

  private void endChunk() throws IOException {
    member("logic-1-" + ++chunks, chunk, filled);
    filled = 0;
  }

  private void text(String name, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    member(name, bytes, bytes.length);
  }

  private void member(String name, byte[] bytes, int size) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    zip.write(bytes, 0, size);
    zip.closeEntry();
  }
}
