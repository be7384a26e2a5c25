package fcpad.formats;

import fcpad.formats.io.CaptureInput;
import fcpad.formats.saleae.LogicDataSession;
import fcpad.formats.saleae.LogicDataSessionTest;
import fcpad.formats.saleae.SalSessionTest;
import fcpad.formats.saleae.SaleaeBinaryExport;
import fcpad.formats.zip.Inflaters;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A Jazzer target. The first byte chooses what the rest is; members are zipped here, since a fuzzer
 * seldom gets past a CRC. Anything but a {@link CaptureException} is a finding.
 */
public final class ArchiveFuzz {
  private static final byte[] SAMPLES = Zips.bytes(0, 1, 3, 3, 2, 0, 255, 0, 7, 7);
  private static final String SR = "[device 1]\nsamplerate=1 MHz\nunitsize=3\nprobe1=A\nprobe20=B";
  private static final String ANALOG = "[device 1]\nsamplerate=1 MHz\nanalog1=A";
  private static final String SAL = "{\"binData\":[{\"type\":\"Digital\",\"index\":0}]}";

  private ArchiveFuzz() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    byte[] data = Arrays.copyOfRange(input, 1, input.length);
    try (Recorder recorder = new Recorder()) {
      switch (input[0]) {
        case 'i' -> Inflaters.assertAgree(data);
        case 'b' ->
            SaleaeBinaryExport.read(
                new CaptureInput(new ByteArrayInputStream(data), null),
                ReadOptions.NONE,
                recorder.store());
        case 'l' -> readLogicData(recorder, data);
        case 'm' ->
            read(
                recorder,
                "version",
                "2",
                "metadata",
                data,
                "logic-1-1",
                SAMPLES,
                "analog-1-1-1",
                SAMPLES);
        case 's' -> read(recorder, "version", "2", "metadata", SR, "logic-1", stretched(data));
        case 'a' -> read(recorder, "version", "2", "metadata", ANALOG, "analog-1-1-1", data);
        case 'c' -> read(recorder, "meta.json", SAL, "digital-0.bin", data);
        case 'j' -> read(recorder, "meta.json", data, "digital-0.bin", SalSessionTest.plain(3));
        case 'h' -> read(recorder, "header", data, "L-0/0", SAMPLES, "L-1/0", SAMPLES);
        default -> readArchive(recorder, input);
      }
    } catch (CaptureException e) {
      if (e.getMessage().length() > 500 || e.getMessage().contains("\n")) {
        throw new AssertionError("the message is not one short line", e);
      }
    }
  }

  /** Triples of a place and a value to put there, since a fuzzer would not find the layout. */
  private static void readLogicData(Recorder recorder, byte[] edits) throws IOException {
    byte[] file = new LogicDataSessionTest.Builder().build();
    for (int i = 0; i + 2 < edits.length; i += 3) {
      file[Math.floorMod(edits[i] << 8 | (edits[i + 1] & 0xff), file.length)] = edits[i + 2];
    }
    try (CaptureInput input = new CaptureInput(new ByteArrayInputStream(file), null)) {
      LogicDataSession.read(input, ReadOptions.NONE, recorder.store());
    }
  }

  /** Pairs of a value and a count, so that short inputs give long runs. */
  private static byte[] stretched(byte[] pairs) {
    byte[] bytes = new byte[1 << 17];
    int at = 0;
    for (int i = 0; i + 1 < pairs.length; i += 2) {
      int end = Math.min(bytes.length, at + pairs[i + 1] * pairs[i + 1]);
      Arrays.fill(bytes, at, end, pairs[i]);
      at = end;
    }
    return Arrays.copyOf(bytes, at);
  }

  private static void read(Recorder recorder, Object... members) throws IOException {
    readArchive(recorder, Zips.of(members));
  }

  private static void readArchive(Recorder recorder, byte[] archive) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ".zip"), archive);
    try {
      Archives.read(
          new CaptureInput(InputStream.nullInputStream(), file),
          ReadOptions.NONE,
          recorder.store());
    } finally {
      Files.delete(file);
    }
    Recording recording = recorder.snapshot();
    for (int channel = 0; channel < recording.channels().size(); channel++) {
      Edges edges = recording.edges(channel);
      edges.advanceTo(recording.end());
      if (edges.next() != Edges.NONE) {
        throw new AssertionError("an edge lies after the end");
      }
    }
  }
}
