package fcpad.devices.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.devices.Expectation;
import fcpad.devices.Export;
import fcpad.devices.Hints;
import fcpad.devices.Inputs;
import fcpad.devices.Movie;
import fcpad.devices.Synth;
import fcpad.devices.model.InputEdits;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.InputStep;
import fcpad.devices.movie.format.MovieFormats;
import fcpad.formats.Recorder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A movie file in memory, and what the commands would do with it. */
public final class MovieFile {
  private final String name;
  private final byte[] bytes;

  private interface Io<T> {
    T get() throws IOException;
  }

  public MovieFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Spaces are for the eye. */
  public static MovieFile hex(String name, String digits) {
    return new MovieFile(name, HexFormat.of().parseHex(digits.replaceAll("\\s", "")));
  }

  public static MovieFile text(String name, String text) {
    return new MovieFile(name, text.getBytes(UTF_8));
  }

  /** {@code members} are names and texts in turn. */
  public static MovieFile zip(String name, String... members) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (int i = 0; i < members.length; i += 2) {
        zip.putNextEntry(new ZipEntry(members[i]));
        zip.write(members[i + 1].getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new MovieFile(name, out.toByteArray());
  }

  public static MovieFile export(Decoded capture, String format, long window) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    return unchecked(
        () -> {
          Export.movie(
              format, capture.survey(), capture.survey().frames(), window, out, remark -> {});
          return new MovieFile("run." + format, out.toByteArray());
        });
  }

  private static <T> T unchecked(Io<T> job) {
    try {
      return job.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes;
  }

  public InputLog log() {
    return unchecked(() -> MovieFormats.read(name, new ByteArrayInputStream(bytes)));
  }

  public Movie movie() {
    return unchecked(() -> Movie.read(name, new ByteArrayInputStream(bytes)));
  }

  public Expectation expectation() {
    return Expectation.of(movie());
  }

  /** Each record, as in {@code A+Right x=3 | Start}: ports in order, and names sorted. */
  public List<String> records() {
    InputLog log = log();
    List<String> records = new ArrayList<>();
    for (InputStep step : log.steps()) {
      StringJoiner record = new StringJoiner(" | ");
      for (int port : log.recorded().keySet()) {
        Inputs inputs = step.ports().getOrDefault(port, InputEdits.IDLE);
        record.add(
            new Inputs(inputs.pressed().stream().sorted().toList(), new TreeMap<>(inputs.values()))
                .describe());
      }
      records.addAll(Collections.nCopies((int) step.readings(), record.toString()));
    }
    return records;
  }

  /** As synth plays it with no options. */
  public Decoded played() {
    Recorder recorder = new Recorder();
    new Synth(movie(), Synth.Options.of(null)).run(recorder);
    return new Decoded(recorder.snapshot(), Hints.NONE, Map.of());
  }

  /** What diff says on stderr about a capture and this movie. */
  public List<String> remarksOn(Decoded capture) {
    List<String> remarks = new ArrayList<>();
    Decoded.all(expectation().compare(capture.survey(), remarks::add));
    return remarks;
  }
}
