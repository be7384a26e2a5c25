package fcpad.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs the usual jobs once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  /** The one argument is a folder for scratch files. Exits with the worst status of any job. */
  public static void main(String[] args) throws IOException {
    Console.system().finish();
    String script = Files.writeString(Path.of(args[0], "script"), "hold A for 3\n").toString();
    String sr = Path.of(args[0], "pad.sr").toString();
    String vcd = Path.of(args[0], "pad.vcd").toString();
    String csv = Path.of(args[0], "pad.csv").toString();
    String samples =
        Files.writeString(Path.of(args[0], "samples.csv"), "; Samplerate: 1 MHz\n0,1\n0,1\n1,0\n")
            .toString();
    String[][] jobs = {
      {"synth", script, "--device", "nes-pad", "--rate", "4MHz", "-o", sr},
      {"convert", sr, "-o", vcd},
      {"convert", sr, "-o", csv},
      {"decode", sr},
      {"decode", vcd, "--format", "jsonl"},
      {"decode", csv, "--format", "csv"},
      {"identify", sr},
      {"diff", sr, "--expect", script},
      {"timing", sr},
      {"info", samples},
      {"devices"},
      {"--help"},
      {"decode", "--help"}
    };
    int status = Status.DONE;
    for (String[] job : jobs) {
      OutputStream out = OutputStream.nullOutputStream();
      Console console =
          new Console(InputStream.nullInputStream(), out, System.err, false, false, Map.of());
      status = Math.max(status, Main.run(List.of(job), console));
    }
    System.exit(status);
  }
}
