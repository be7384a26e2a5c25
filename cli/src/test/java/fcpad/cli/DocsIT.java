package fcpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Catalog;
import fcpad.devices.Kind;
import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README and docs/ say what the product does. */
class DocsIT {
  private static final Pattern SESSION = Pattern.compile("(?s)```console\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)");

  @TempDir static Path folder;
  private static Shell shell;

  record Session(Path page, String text) {}

  @BeforeAll
  static void install() throws Exception {
    Path bin = new Shell(folder).unpackTarball().resolve("bin");
    Files.createSymbolicLink(folder.resolve("fcpad"), bin.resolve("fcpad"));
    Files.createSymbolicLink(folder.resolve("examples"), Shell.CHECKOUT.resolve("examples"));
    shell = new Shell(folder).with("PATH", bin + ":" + System.getenv("PATH"));
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shell.CHECKOUT.resolve("docs"))) {
      return Stream.concat(Stream.of(Shell.CHECKOUT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  static List<Session> sessions() throws IOException {
    Stream.Builder<Session> sessions = Stream.builder();
    for (Path page : pages()) {
      SESSION
          .matcher(Files.readString(page))
          .results()
          .forEach(block -> sessions.add(new Session(page.getFileName(), block.group(1))));
    }
    return sessions.build().toList();
  }

  @ParameterizedTest
  @MethodSource("sessions")
  void commandsPrintWhatIsShown(Session session) throws Exception {
    if (session.text().contains("| jq ")) {
      Needs.program("jq");
    }
    StringBuilder screen = new StringBuilder();
    for (String line : session.text().lines().filter(each -> each.startsWith("$ ")).toList()) {
      screen.append(line).append('\n');
      screen.append(shell.run("sh", "-c", "exec 2>&1; " + line.substring(2)).out());
    }
    assertThat(screen.toString()).isEqualTo(session.text());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(Files.readAllLines(target))
            .filteredOn(line -> line.startsWith("#"))
            .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("#+ |[^\\w -]", ""))
            .map(heading -> heading.replace(' ', '-'))
            .contains(link.group(2));
      }
    }
  }

  @Test
  void everyDeviceAndFindingIsListed() throws IOException {
    String devices = Files.readString(Shell.CHECKOUT.resolve("docs/devices.md"));
    assertThat(Catalog.sheets()).allMatch(sheet -> devices.contains("| `" + sheet.id() + "` |"));
    String findings = Files.readString(Shell.CHECKOUT.resolve("docs/troubleshooting.md"));
    assertThat(Kind.values()).allMatch(kind -> findings.contains("`" + kind.id() + "`"));
  }
}
