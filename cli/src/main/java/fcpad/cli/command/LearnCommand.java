package fcpad.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.file.OutputFile;
import fcpad.cli.option.ReadFlags;
import fcpad.cli.option.WiringFlags;
import fcpad.cli.print.LessonPrinter;
import fcpad.cli.print.OutputFormat;
import fcpad.cli.print.Remarks;
import fcpad.cli.print.ResultPrinter;
import fcpad.devices.BadRequest;
import fcpad.devices.DeviceSet;
import fcpad.devices.Hints;
import fcpad.devices.Lesson;
import fcpad.devices.Survey;
import fcpad.devices.modelfile.ModelNames;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "learn",
    header = "Work out an unknown device's layout, and write it as a model file.",
    description =
        "Capture each button pressed alone, and each knob turned slowly from end to end. This finds"
            + " the lines, prints what each bit means with the evidence, and says what the capture"
            + " could not settle. Give the model to any other command with --model.",
    footer = {
      "  fcpad learn capture.sr --presses Jump,Duck,Fire -o blaster.model",
      "  fcpad decode another.sr --model blaster.model"
    },
    exitCodeList = {
      ExitStatus.HELP_DONE,
      "1:no shift register or select line is found",
      ExitStatus.HELP_FAILED
    })
final class LearnCommand extends Subcommand {
  private static final String UNNAMED = "learned";

  @Parameters(paramLabel = "CAPTURE", description = NamedCapture.HELP)
  String file = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 1,
      description = "Write the model here; - prints it in place of the table.")
  @Nullable String output;

  @Option(
      names = "--presses",
      paramLabel = "LIST",
      order = 2,
      description =
          "Name the buttons in the order in which they were first pressed, as in Jump,Duck,Fire."
              + " Default: B1, B2 and so on.")
  @Nullable String presses;

  @Option(
      names = "--values",
      paramLabel = "LIST",
      order = 3,
      description = "Name the values in the order in which they first moved, as in x,y.")
  @Nullable String values;

  @Option(
      names = "--id",
      paramLabel = "NAME",
      order = 4,
      description = "Name the device. Default: after the model's file.")
  @Nullable String id;

  @Option(
      names = "--overwrite",
      order = 5,
      description = "Replace an existing model, and keep no copy of it.")
  boolean overwrite;

  @Option(names = "--format", paramLabel = "FORMAT", order = 6, description = OutputFormat.HELP)
  OutputFormat format = OutputFormat.TEXT;

  @Mixin WiringFlags wiring = new WiringFlags();
  @Mixin ReadFlags reading = new ReadFlags();

  @Override
  int run(Console console) {
    Hints hints = wiring.hints(devices);
    if (hints.device() != null) {
      throw new Failure(
          "--device: learn takes no device for granted; --id names the one that it finds");
    }
    Lesson.Names names = names();
    OutputFile out =
        output == null || output.equals("-") ? null : new OutputFile(output, List.of(file));
    try (NamedCapture input = reading.open(file, console)) {
      Survey survey = Survey.of(input.read(console), hints);
      Remarks remarks = new Remarks(console, input);
      remarks.warnings(survey.recording());

      LessonPrinter printer =
          new LessonPrinter(survey, input, new ResultPrinter(console, format, false));
      Lesson lesson;
      try {
        lesson = survey.learn(names);
      } catch (BadRequest e) {
        printer.fitting().forEach(remarks::say);
        throw e;
      }
      if (lesson == null) {
        console.complain(input.name() + ": " + printer.whyNothing());
        return ExitStatus.NEGATIVE;
      }
      if ("-".equals(output)) {
        printer.fitting().forEach(remarks::say);
        console.print(lesson.model());
      } else {
        save(lesson.model(), out, console);
        printer.print(lesson);
      }
      return ExitStatus.DONE;
    } catch (BadRequest | UncheckedIOException e) {
      throw new Failure(NamedCapture.nameOf(file), e);
    }
  }

  private Lesson.Names names() {
    List<String> valueNames =
        values == null ? List.of() : Stream.of(values.split(",", -1)).map(String::strip).toList();
    return new Lesson.Names(id == null ? idOfFile() : id, presses, valueNames);
  }

  /** The file's name without its folder and ending, unless that cannot be an id or is taken. */
  private String idOfFile() {
    String stem =
        output == null ? "" : output.replaceAll(".*[/\\\\]|\\.[^./\\\\]*$", "").replace(' ', '-');
    boolean taken =
        DeviceSet.BUILT_IN.sheets().stream().anyMatch(sheet -> sheet.id().equalsIgnoreCase(stem));
    String name = taken ? "my-" + stem : stem;
    return ModelNames.isId(name) ? name : UNNAMED;
  }

  /** A model may have been edited by hand, so it is kept. */
  private void save(String model, @Nullable OutputFile out, Console console) {
    if (out == null) {
      console.remark("no model is written; -o FILE writes it");
      return;
    }
    byte[] bytes = model.getBytes(UTF_8);
    Path earlier = overwrite || out.holds(bytes) ? null : out.setAside();
    if (earlier != null) {
      console.remark("the earlier " + output + " is now " + earlier + " (--overwrite replaces it)");
    }
    out.write(stream -> stream.write(bytes));
    console.remark("wrote " + output + "; give it to any command with --model");
  }
}
