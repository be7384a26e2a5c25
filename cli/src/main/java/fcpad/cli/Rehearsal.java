package fcpad.cli;

import fcpad.cli.command.ExitStatus;
import fcpad.cli.console.Console;
import fcpad.devices.Catalog;
import fcpad.devices.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Runs the usual jobs once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  /** The one argument is a folder for scratch files. It stops at a job that fails. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    String script =
        Files.writeString(folder.resolve("script"), "hold A for 9\nhold B Up for 9\n").toString();
    String sr = folder.resolve("pad.sr").toString();
    String vcd = folder.resolve("pad.vcd").toString();
    String csv = folder.resolve("pad.csv").toString();
    run("synth", script, "--device", "nes-pad", "--rate", "4MHz", "-o", csv);
    // Finding unnamed lines takes more classes than finding named ones.
    String rows = Files.readString(Path.of(csv));
    String unnamed =
        Files.writeString(folder.resolve("unnamed.csv"), rows.replaceFirst(",.*", ",D0,D1,D2"))
            .toString();
    String samples =
        Files.writeString(folder.resolve("samples.csv"), "; Samplerate: 1 MHz\n0,1\n0,1\n1,0\n")
            .toString();
    run("convert", unnamed, "--rate", "4MHz", "-o", sr);
    run("convert", sr, "-o", vcd);
    run("decode", sr);
    run("decode", vcd, "--format", "text", "--glitch", "10ns", "-q");
    run("decode", vcd, "--format", "jsonl", "--changes", "--from", "1ms");
    run("decode", csv, "--format", "csv", "--device", "nes-pad", "--map", "data=2");
    run("identify", sr);
    run("diff", sr, "--expect", script);
    run("timing", sr);
    run("plot", sr);
    run("info", samples);
    run("devices");
    eachConsole(folder);
    loadTheRest();
    run("--help");
    Main.main(new String[] {"decode", "--help"});
  }

  /** Each family of consoles has a bus of its own, with lambdas that only running it archives. */
  private static void eachConsole(Path folder) throws IOException {
    Set<String> hosts = new HashSet<>();
    String capture = folder.resolve("other.vcd").toString();
    for (Sheet sheet : Catalog.sheets()) {
      if (!sheet.buttons().isEmpty() && hosts.add(sheet.host())) {
        String play = "wait 2\nhold " + sheet.buttons().get(0) + " for 2\nwait 1\n";
        String script = Files.writeString(folder.resolve("other"), play).toString();
        run("synth", script, "--device", sheet.id(), "-o", capture);
        status("decode", capture);
        status("diff", capture);
      }
    }
  }

  /** Classes that no job loaded are for rarer files and devices, whose users are waiting too. */
  private static void loadTheRest() throws IOException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.startsWith("fcpad/") && name.endsWith(".class")) {
          Class.forName(
              name.substring(0, name.lastIndexOf('.')).replace('/', '.'),
              false,
              Rehearsal.class.getClassLoader());
        }
      }
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }

  private static void run(String... job) {
    int status = status(job);
    if (status != ExitStatus.DONE) {
      System.exit(status);
    }
  }

  private static int status(String... job) {
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            System.err,
            false,
            false,
            Map.of());
    return Main.run(List.of(job), console);
  }
}
