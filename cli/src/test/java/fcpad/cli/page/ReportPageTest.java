package fcpad.cli.page;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import fcpad.cli.plot.PlotFixtures;
import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page, and pictures in it, in headless Chromium. */
class ReportPageTest {
  private static final List<Integer> PRESSED = List.of(0x2d, 0xa4, 0x4e);
  private static final List<Integer> CURVE = List.of(0x0b, 0x4f, 0x9e);

  /** Each text that leaves its picture or lies on another, in the font that the browser has. */
  private static final String CLASHES =
      """
      $$('svg').flatMap(svg => {
        const page = svg.getBoundingClientRect();
        const texts = [...svg.querySelectorAll('text')].map(t => [t.textContent, t.getBoundingClientRect()]);
        const meet = (a, b) => a.left + 1 < b.right && b.left + 1 < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
        return texts
          .filter(([, a]) => a.left < page.left || a.right > page.right || a.bottom > page.bottom
            || texts.some(([, b]) => a !== b && meet(a, b)))
          .map(([text]) => texts[0][0] + ', ' + texts[1][0] + ': ' + text);
      })\
      """;

  @TempDir static Path profile;
  private static Browser browser;

  @TempDir Path folder;

  @BeforeEach
  void start() throws IOException {
    if (browser == null) {
      browser = new Browser(profile);
    }
    browser.complaints.clear();
  }

  /** The page's policy refuses any other file, so asking for one would be logged too. */
  @AfterEach
  void nothingWentWrong() {
    if (browser != null) {
      assertThat(browser.complaints).isEmpty();
    }
  }

  @AfterAll
  static void quit() throws Exception {
    if (browser != null) {
      browser.quit();
    }
  }

  private Path open(Path capture, Object... options) throws IOException {
    Path page = PlotFixtures.write(capture, folder.resolve("page.html"), options);
    browser.open(page, "");
    browser.awaitText("#readout", "frame");
    return page;
  }

  private static void shows(long frame) throws IOException {
    browser.awaitText("figure svg title", "frame " + frame + " at");
  }

  private static List<String> all(String selector) throws IOException {
    List<?> texts = (List<?>) browser.evaluate("$$('" + selector + "').map(e => e.textContent)");
    return texts.stream().map(String::valueOf).toList();
  }

  /** The highest pixel of a colour on the timeline, some share of the way across; or -1. */
  private static int top(List<Integer> colour, double across) throws IOException {
    return (Integer)
        browser.evaluate(
            """
            (canvas => canvas.getContext('2d').getImageData(canvas.width * %s, 0, 1, canvas.height).data
              .findIndex((_, i, all) => i %% 4 == 0 && %s.every((c, k) => Math.abs(all[i + k] - c) < 9)) >> 2)($('canvas'))\
            """
                .formatted(across, colour));
  }

  @Test
  void itHasTheVerdictWiringFindingsAndTiming() throws IOException {
    Path capture = PlotFixtures.EXAMPLES.resolve("faulty/pachinko.vcd");
    open(capture);
    assertThat(browser.text("#verdict")).isEqualTo("FAIL: 1 error and 0 warnings in 6 frames");
    assertThat(all("h2")).anyMatch(heading -> heading.startsWith("Port 1: pachinko"));
    assertThat(all(".wiring dt")).containsExactly("latch", "clock", "data");
    assertThat(browser.text("article")).contains("fixed-bit", "expected L, saw H");
    assertThat(all("td")).contains("bit period");
    assertThat(CommandRun.of("timing", capture).out()).containsSubsequence(all("td"));
    shows(3);
  }

  @Test
  void eachFindingLeadsToItsPoll() throws IOException {
    open(
        CommandRun.synth(
            folder.resolve("pad.vcd"),
            "nes-pad",
            "hold A for 40\n",
            "--fault",
            "glitch@7",
            "--fault",
            "extra-clock@20",
            "--fault",
            "glitch@31"));
    assertThat(all("article a")).containsExactly("frame 20", "frame 7", "frame 31");
    shows(20);
    browser.click("article.warning a:nth-of-type(2)");
    shows(31);
    assertThat(browser.text("figure")).contains("glitch");
    browser.click("#earlier-finding");
    shows(20);
    browser.click("#later");
    shows(21);
    assertThat(browser.text("figure")).doesNotContain("extra-clock");
    browser.evaluate("history.back()");
    shows(20);
  }

  @Test
  void theTimelineShowsPressesAndCanBeZoomedMovedAndClicked() throws IOException {
    open(
        CommandRun.synth(
            folder.resolve("pad.vcd"),
            "nes-pad",
            "hold A for 100\nwait 100\nhold Start for 100\n"));
    assertThat(top(PRESSED, 0.2)).isPositive().isLessThan(top(PRESSED, 0.85));
    assertThat(top(PRESSED, 0.5)).isEqualTo(-1);
    browser.drag("canvas", 0.85, 0.85, 0.5);
    browser.awaitText("figure svg title", "nes-pad: Start");
    browser.click("#zoom-in");
    assertThat(top(PRESSED, 0.5)).isPositive();
    browser.drag("canvas", 0.1, 0.95, 0.5);
    assertThat(top(PRESSED, 0.85)).isEqualTo(-1);
    browser.click("#zoom-all");
    assertThat(top(PRESSED, 0.75)).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "pachinko,dial=10..90",
    "arkanoid,knob=100..200",
    "atari-paddles,paddle1_us=1000..9000"
  })
  void aRisingValueIsARisingCurve(String device, String turn) throws IOException {
    open(
        CommandRun.synth(folder.resolve("pad.vcd"), device, "hold " + turn + " for 40\n"),
        "--device",
        device);
    assertThat(List.of(0, top(CURVE, 0.9), top(CURVE, 0.6), top(CURVE, 0.3)))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aLinkOpensAFrameOfTheSecondPort() throws IOException {
    Path capture =
        CommandRun.synth(
            folder.resolve("pads.vcd"),
            "nes-pad,nes-pad",
            "hold A | B for 3\nhold Up | Down for 3\n");
    browser.open(PlotFixtures.write(capture, folder.resolve("page.html")), "#port2-frame4");
    shows(4);
    assertThat(browser.text("#readout")).startsWith("frame 4 at").endsWith("port 2: Down");
  }

  @Test
  void anHourIsASmallPageOnWhichALateFaultIsOneClickAway() throws IOException {
    String script =
        IntStream.range(0, 21_600)
            .mapToObj(i -> i % 2 == 0 ? "hold A for 10\n" : "hold Left for 10\n")
            .collect(Collectors.joining());
    Path page =
        open(
            CommandRun.synth(
                folder.resolve("hour.vcd"),
                "nes-pad",
                script,
                "--fault",
                "extra-clock@50",
                "--fault",
                "glitch@215985"));
    assertThat(Files.size(page)).isLessThan(2_000_000);
    assertThat((Integer) browser.evaluate("$$('*').length")).isLessThan(1000);
    assertThat(browser.text("#verdict")).endsWith("1 error and 1 warning in 216000 frames");
    browser.click("article.warning a");
    shows(215_985);
    browser.click("#later");
    browser.awaitText("figure", "--port 1 --frame 215986");
    assertThat(browser.text("#readout")).endsWith(": A");
  }

  @Test
  void aFaultInEveryFrameIsListedAFewAtATime() throws IOException {
    open(
        CommandRun.synth(
            folder.resolve("pad.vcd"),
            "nes-pad",
            "hold A for 500\nhold Left Right for 100\nhold Up for 500\n"));
    assertThat(browser.text("article h3")).contains("opposite-directions", "100 times");
    assertThat(all("article a")).hasSize(8);
    browser.click("article button");
    assertThat(all("article a")).hasSize(32).endsWith("frame 531");
  }

  @Test
  void unreadFramesAreNotCalledIdle() throws IOException {
    open(PlotFixtures.EXAMPLES.resolve("faulty/virtual-boy.vcd"));
    assertThat(browser.text("#verdict")).contains("unread");
    browser.click("#later");
    shows(4);
    assertThat(browser.text("#readout")).endsWith("unread");
  }

  @Test
  void namesStayText() throws IOException {
    open(PlotFixtures.oddlyNamed(folder));
    assertThat(browser.text("h1")).isEqualTo("<img src=x onerror=alert(1)>&\\x1b[2J\\x0a.sr");
    assertThat(all(".wiring dd"))
        .containsExactly("<b>&amp;'", "x\\x1b[2J\\x07x", "</svg><img src=x>");
    assertThat(all("figure text")).containsAll(all(".wiring dd"));
    assertThat(all("img, b")).isEmpty();
  }

  @Test
  void noTextInAnyExamplesPictureIsClippedOrCovered() throws IOException {
    StringBuilder sheet = new StringBuilder("<!DOCTYPE html><meta charset=utf-8>");
    Path svg = folder.resolve("plot.svg");
    for (Path capture : PlotFixtures.examples()) {
      sheet.append(Files.readString(PlotFixtures.write(capture, svg)));
      sheet.append(Files.readString(PlotFixtures.write(capture, svg, "--from", "0")));
    }
    browser.open(Files.writeString(folder.resolve("sheet.html"), sheet), "");
    assertThat(all("svg")).hasSize(2 * PlotFixtures.examples().size());
    assertThat((List<?>) browser.evaluate(CLASHES)).isEmpty();
  }

  @Test
  void theCloneConsoleHasItsElevenGlitches() throws IOException {
    open(Needs.corpus("captures/clone-console/controller-samples"));
    assertThat(browser.text("#verdict")).isEqualTo("OK: 0 errors and 11 warnings in 428 frames");
    assertThat(all(".wiring dd")).containsExactly("D2", "D4", "D6");
    browser.click("article button");
    assertThat(all("article a")).hasSize(11);
  }

  @Test
  void theReadoutWordsValuesAsCaptionsDo() throws IOException {
    open(
        CommandRun.synth(folder.resolve("pad.vcd"), "pachinko", "hold dial=10..90 for 5\n"),
        "--device",
        "pachinko");
    assertThat(browser.text("#readout")).endsWith("port 1: dial=10");
  }

  @Test
  void aMismatchWithTheExpectedInputsIsAFinding() throws IOException {
    Path script = Files.writeString(folder.resolve("script"), "hold A for 9\n");
    open(
        CommandRun.synth(
            folder.resolve("pad.vcd"),
            "nes-pad",
            Files.readString(script),
            "--fault",
            "input-mismatch@5"),
        "--expect",
        script);
    assertThat(browser.text("#verdict")).startsWith("FAIL: 1 error");
    assertThat(all("article a")).containsExactly("frame 5");
    shows(5);
  }
}
