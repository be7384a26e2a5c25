package fcpad.cli.file;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.formats.CaptureWriter;
import fcpad.formats.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A capture to be written, in the format that its name gives; {@code -} is VCD on stdout. */
public final class CaptureOutput {
  public static final String HELP = "The file to write: .vcd, .sr or .csv; or - for VCD on stdout.";

  private final String word;
  private final CaptureWriter writer;
  private final @Nullable OutputFile file;

  /** Refuses a bad name now, before any long work. */
  public CaptureOutput(String word, List<String> inputs) {
    this.word = word;
    file = word.equals("-") ? null : new OutputFile(word, inputs);
    writer =
        file == null
            ? CaptureWriter.VCD
            : CaptureWriter.forName(word)
                .orElseThrow(() -> new Failure(word + ": the name must end in .vcd, .sr or .csv"));
  }

  public void write(Recording recording, Console console) {
    console.progress().stage("writing " + word);
    try {
      if (file == null) {
        writer.write(recording, console.stream());
      } else {
        file.write(out -> writer.write(recording, out));
      }
      for (String note : writer.notes(recording)) {
        console.remark(word + ": " + note);
      }
    } catch (IOException e) {
      throw new Failure(word, e);
    }
  }

  /** Keeps what the file holds now under another name, and gives that; null if it holds nothing. */
  public @Nullable Path setAside() {
    return file == null ? null : file.setAside();
  }
}
