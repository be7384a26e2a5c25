package fcpad.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PlotSvgTest {
  @TempDir Path folder;

  /** Every element of the picture, as an XML parser reads it. */
  private List<Element> plot(Path capture, Object... options) throws Exception {
    Path svg = PlotFixtures.write(capture, folder.resolve("plot.svg"), options);
    NodeList all =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(svg.toFile())
            .getElementsByTagName("*");
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }

  private static List<Element> texts(List<Element> svg) {
    return svg.stream().filter(element -> element.getTagName().equals("text")).toList();
  }

  private static int place(List<Element> svg, String text, String axis) {
    return Integer.parseInt(
        texts(svg).stream()
            .filter(element -> element.getTextContent().equals(text))
            .findFirst()
            .orElseThrow()
            .getAttribute(axis));
  }

  private static List<String> expectedTraces(List<Element> svg) {
    return svg.stream()
        .filter(element -> element.getAttribute("class").equals("expected"))
        .map(element -> element.getAttribute("d"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("fcpad.cli.plot.PlotFixtures#examples")
  void everyExampleIsPlainShapesAndText(Path capture) throws Exception {
    for (List<Element> svg : List.of(plot(capture), plot(capture, "--from", "0"))) {
      assertThat(svg)
          .extracting(Element::getTagName)
          .contains("path", "text")
          .isSubsetOf("svg", "title", "rect", "path", "circle", "text");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pachinko,fixed-bit,data,false",
    "four-score,fixed-bit,data,true",
    "nes-pad,extra-clock,clock,true",
    "nes-pad,glitch,latch,false",
    "genesis-3,fixed-bit,pin3,false"
  })
  void theExpectedLevelIsDrawnOnlyWhereTheCaptureDeparts(
      String device, String fault, String line, boolean high) throws Exception {
    Path capture =
        CommandRun.synth(folder.resolve("pad.vcd"), device, "wait 6\n", "--fault", fault + "@3");
    assertThat(expectedTraces(plot(capture, "--frame", 2, "--device", device))).isEmpty();
    List<Element> svg = plot(capture, "--frame", 3, "--device", device);
    assertThat(expectedTraces(svg)).isNotEmpty();
    Matcher run = Pattern.compile("(\\d+)H").matcher(expectedTraces(svg).get(0));
    assertThat(run.find()).isTrue();
    // A lane's title stands between its two levels, and y runs downwards.
    int above = place(svg, line, "y") - Integer.parseInt(run.group(1));
    assertThat(above > 0).isEqualTo(high);
  }

  @Test
  void theWrongBitIsTheOneUnderTheExpectedTrace() throws Exception {
    List<Element> svg = plot(PlotFixtures.EXAMPLES.resolve("faulty/pachinko.vcd"));
    Matcher trace = Pattern.compile("M(\\d+) .*H(\\d+)").matcher(expectedTraces(svg).get(0));
    assertThat(trace.find()).isTrue();
    assertThat(
            List.of(
                place(svg, "Right", "x"),
                Integer.parseInt(trace.group(1)),
                place(svg, "id", "x"),
                Integer.parseInt(trace.group(2)),
                place(svg, "dial6", "x")))
        .isSorted();
  }

  @Test
  void namesStayText() throws Exception {
    List<Element> svg = plot(PlotFixtures.oddlyNamed(folder));
    assertThat(svg).extracting(Element::getTagName).doesNotContain("b", "img");
    assertThat(texts(svg))
        .extracting(Element::getTextContent)
        .contains(
            "<img src=x onerror=alert(1)>&\\x1b[2J\\x0a.sr",
            "<b>&amp;'",
            "x\\x1b[2J\\x07x",
            "</svg><img src=x>");
    assertThat(folder.resolve("plot.svg")).content().doesNotContain(folder.toString());
  }

  @Test
  void whatXmlCannotHoldIsSpeltOut() throws Exception {
    Path capture =
        PlotFixtures.poll(folder.resolve("poll.csv"), List.of("a\uffff", "b\u202e", "c"));
    assertThat(texts(plot(capture)))
        .extracting(Element::getTextContent)
        .contains("a\\uffff", "b\\u202e");
  }

  @Test
  void theManualsPictureIsWhatItsCommandMakes() throws Exception {
    Matcher command =
        Pattern.compile("fcpad plot (examples/\\S+) -o (docs/poll\\.svg)\n")
            .matcher(Files.readString(Path.of("../docs/plot.md")));
    assertThat(command.find()).isTrue();
    assertThat(PlotFixtures.write(Path.of("..", command.group(1)), folder.resolve("poll.svg")))
        .as("stale; run %s", command.group())
        .hasSameTextualContentAs(Path.of("..", command.group(2)));
  }
}
