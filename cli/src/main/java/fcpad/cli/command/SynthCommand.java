package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.file.CaptureOutput;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.option.UnitConverters;
import fcpad.cli.text.Wording;
import fcpad.devices.BadRequest;
import fcpad.devices.Kind;
import fcpad.devices.Movie;
import fcpad.devices.Synth;
import fcpad.formats.Recorder;
import fcpad.formats.Time;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "synth",
    header = "Write the capture that a script of inputs would give.",
    description = {
      "Runs a device's model forwards, for test vectors or to see what the wire should look like. A"
          + " script has a command on each line, and counts video frames:",
      "",
      "  wait 30                     nothing pressed",
      "  hold A Right for 10         buttons, as fcpad devices ID names them",
      "  hold B dial=4..99 for 20    a value, steady or turning",
      "  hold A | Start for 5        port 1 and port 2",
      "  lag 2                       frames with no poll",
      "  reads 2                     polls in each frame from here on",
      "  clocks 12                   clocks in each poll from here on"
    },
    footer = {
      "  echo 'hold A Right for 10' | fcpad synth --device nes-pad - -o pad.vcd",
      "  fcpad synth movie.fm2 --fault extra-clock@120 -o movie.sr"
    },
    exitCodeList = {ExitStatus.HELP_DONE, ExitStatus.HELP_FAILED})
final class SynthCommand extends Subcommand {
  @Parameters(
      paramLabel = "SCRIPT",
      description =
          "A script, decode's jsonl, or a TAS movie (.fm2, .bk2, .lsmv, .gmv, .m64, .dtm, .r08,"
              + " .r16m, .tasd); or - for stdin.")
  String script = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      required = true,
      description = CaptureOutput.HELP)
  String output = "";

  @Option(
      names = "--device",
      paramLabel = "ID",
      order = 2,
      description =
          "The device; fcpad devices lists them. Two ids, with a comma, are for ports 1 and 2. Only"
              + " a script needs it.")
  @Nullable String device;

  @Option(
      names = "--host",
      paramLabel = "ID",
      order = 3,
      description =
          "Whose timing, such as nes, pal, snes, genesis or psx; a wrong ID lists them all."
              + " Default: the device's own console.")
  @Nullable String host;

  @Option(
      names = "--rate",
      paramLabel = "RATE",
      order = 4,
      converter = UnitConverters.Rate.class,
      description = "The sample rate. Default: 10MHz.")
  long rate = Synth.DEFAULT_RATE;

  @Option(
      names = "--fault",
      paramLabel = "KIND@FRAME",
      order = 5,
      split = ",",
      description =
          "Plant a fault that diff reports as KIND; fcpad devices ID lists the kinds. May be"
              + " repeated.")
  List<String> faults = new ArrayList<>();

  @Option(
      names = "--clone",
      order = 6,
      description = "Model a clone, whose line rests high after the last bit.")
  boolean cloned;

  @Option(
      names = "--ports",
      paramLabel = "N",
      order = 7,
      description = "Read 1 port or 2. Default: as many as the inputs use.")
  int ports;

  @Option(
      names = "--interleave",
      order = 8,
      description = "Read two ports bit by bit, not one after the other.")
  boolean interleave;

  @Override
  int run(Console console) {
    if (ports < 0 || ports > 2) {
      throw new Failure("--ports is 1 or 2");
    }
    CaptureOutput out = new CaptureOutput(output, List.of(script));
    Synth.Options options =
        new Synth.Options(device, host, rate, cloned, interleave, ports, faults());
    String name = NamedCapture.nameOf(script);
    console.progress().stage("playing " + name);
    try (InputStream in = NamedCapture.stream(script, console);
        Recorder recorder = new Recorder()) {
      Synth synth = new Synth(Movie.read(name, in), options, devices);
      long readings = synth.run(recorder);
      out.write(recorder.snapshot(), console);
      console.remark(
          output
              + ": synthesised "
              + Wording.count(readings, "frame")
              + " of "
              + synth.sheet().id()
              + " at "
              + Time.formatRate(rate)
              + ", host "
              + synth.host().id()
              + " (override: --rate, --host)");
      synth.remarks().forEach(remark -> console.remark(name + ": " + remark));
      if (rate < synth.sheet().leastRate()) {
        console.remark(
            output
                + ": warning: below "
                + Time.formatRate(synth.sheet().leastRate())
                + " pulses can be lost, as on a real analyzer");
      }
    } catch (IOException | BadRequest | InvalidPathException e) {
      throw new Failure(name, e);
    }
    return ExitStatus.DONE;
  }

  private Map<Long, Kind> faults() {
    Map<Long, Kind> byFrame = new TreeMap<>();
    for (String fault : faults) {
      String[] parts = fault.strip().split("@", 2);
      Optional<Kind> kind =
          Arrays.stream(Kind.values())
              .filter(each -> each.id().equalsIgnoreCase(parts[0]))
              .findFirst();
      if (kind.isEmpty() || parts.length < 2 || !parts[1].matches("\\d{1,15}")) {
        throw new Failure(
            "--fault: '"
                + fault
                + "' is not KIND@FRAME, such as glitch@3; the kinds are "
                + Arrays.stream(Kind.values()).map(Kind::id).collect(Collectors.joining(", ")));
      } else if (byFrame.put(Long.parseLong(parts[1]), kind.get()) != null) {
        throw new Failure("--fault: frame " + parts[1] + " can have only one fault");
      }
    }
    return byFrame;
  }
}
