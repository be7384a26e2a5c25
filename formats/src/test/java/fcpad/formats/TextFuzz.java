package fcpad.formats;

import fcpad.formats.analog.VoltsTest;
import fcpad.formats.table.BusTablesTest;
import fcpad.formats.table.TableReaderTest;
import fcpad.formats.vcd.VcdReaderTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A Jazzer target for every text reader. Anything but a {@link CaptureException} is a finding, and
 * so is a result that depends on how the bytes arrive.
 */
public final class TextFuzz {
  private static final List<ReadOptions> OPTIONS =
      List.of(ReadOptions.NONE, new ReadOptions(24_000_000, null), new ReadOptions(0, 2.5));

  private TextFuzz() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    ReadOptions options = OPTIONS.get(input.length % OPTIONS.size());
    String whole = outcome(new ByteArrayInputStream(input), options);
    String trickled = outcome(Texts.trickle(input, 3), options);
    // How much of a damaged gzip stream comes out depends on the pieces.
    // From a pipe, a VCD change is taken before the rubbish that is stuck to it has come.
    if (!whole.equals(trickled) && input[0] != 0x1f && !whole.contains("no value of a declared")) {
      throw new AssertionError(whole + "\nbut from a pipe\n" + trickled);
    }
  }

  private static String outcome(InputStream stream, ReadOptions options) throws IOException {
    try (Recorder recorder = new Recorder();
        Source source = Source.of(stream)) {
      Captures.read(source, options, recorder);
      Recording recording = recorder.snapshot();
      for (int channel = 0; channel < recording.channels().size(); channel++) {
        if (recording.edgeCount(channel) > 0 && recording.lastEdge(channel) > recording.end()) {
          throw new AssertionError("an edge lies after the end");
        }
      }
      return Texts.waves(recording) + " until " + recording.end() + recording.warnings();
    } catch (CaptureException e) {
      if (e.getMessage().length() > 500 || e.getMessage().contains("\n")) {
        throw new AssertionError("the message is not one short line", e);
      }
      return e.getMessage();
    }
  }

  /** Writes the tests' files into a folder, for the fuzzer to start from. */
  public static void main(String[] arguments) throws IOException {
    Stream<String> texts =
        Stream.of(
                TableReaderTest.dialects().map(test -> (String) test.get()[1]),
                BadTextTest.faults().map(test -> (String) test.get()[0]),
                AsSavedTest.everyFormat(),
                BusTablesTest.SAMPLES.stream(),
                VoltsTest.scopes().map(test -> (String) test.get()[1]),
                Stream.of(VcdReaderTest.SIGROK, VcdReaderTest.SIMULATOR, OtherTextTest.LAC))
            .flatMap(each -> each);
    int count = 0;
    for (String text : texts.filter(text -> text.length() < 2000).toList()) {
      Files.writeString(Path.of(arguments[0], "seed" + count++), text);
    }
  }
}
