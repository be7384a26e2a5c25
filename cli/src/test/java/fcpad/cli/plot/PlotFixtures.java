package fcpad.cli.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Captures for the tests of plot. */
public final class PlotFixtures {
  public static final Path EXAMPLES = Path.of("..", "examples");

  private static final int POLL_US = 170;

  private PlotFixtures() {}

  public static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      return files
          .filter(file -> file.toString().endsWith(".vcd"))
          .filter(file -> !file.getParent().endsWith("unknown"))
          .sorted()
          .toList();
    }
  }

  /**
   * A poll with A and Down, with latch, clock and data as bits 0 to 2. The latch is high from 10 to
   * 20 us, then the clock is low for 4 us in every 16.
   */
  private static int levels(int us) {
    boolean latch = us >= 10 && us < 20;
    boolean clockLow = us >= 30 && us < 146 && (us - 30) % 16 < 4;
    boolean dataLow = us < 34 || (us >= 98 && us < 114) || us >= 146;
    return (latch ? 1 : 0) + (clockLow ? 0 : 2) + (dataLow ? 0 : 4);
  }

  /** That poll as a table. */
  public static Path poll(Path file, List<String> names) throws IOException {
    StringBuilder csv = new StringBuilder("Time [s]," + String.join(",", names) + "\n");
    for (int us = 0; us < POLL_US; us++) {
      csv.append(
          us + "e-6," + levels(us) % 2 + "," + levels(us) / 2 % 2 + "," + levels(us) / 4 + "\n");
    }
    return Files.writeString(file, csv);
  }

  /** That poll with markup and control characters for names; only a session can hold the latter. */
  public static Path oddlyNamed(Path folder) throws IOException {
    Path file = folder.resolve("<img src=x onerror=alert(1)>&\033[2J\n.sr");
    String metadata =
        """
        [device 1]
        capturefile=logic-1
        total probes=3
        samplerate=1 MHz
        probe1=<b>&amp;'
        probe2=x\033[2J\007x
        probe3=</svg><img src=x>
        unitsize=1
        """;
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("version"));
      zip.write('2');
      zip.putNextEntry(new ZipEntry("metadata"));
      zip.write(metadata.getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("logic-1-1"));
      for (int us = 0; us < POLL_US; us++) {
        zip.write(levels(us));
      }
    }
    return file;
  }

  /** Plots to a file, and gives its path. */
  public static Path write(Path capture, Path output, Object... options) {
    CommandRun run =
        CommandRun.of(
            Stream.concat(Stream.of("plot", capture, "-o", output), Stream.of(options)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).isEmpty();
    return output;
  }
}
