package fcpad.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other programs save them, beside the edge counts and rates that the corpus gives. */
class FileCasesTest {
  private static final String FOLDER = "cases/files/";
  private static final Map<String, String> REFUSED =
      Map.of(
          "scopy-old-1.vcd", "Scopy 1.0.4 or older",
          "logicdata/accord-2014.logicdata", "has layout 10",
          "fm2-zapper-1.fm2", "not a CSV, VCD or other known capture");

  private static final class FileCase {
    String file = "";
    final List<Long> edges = new ArrayList<>();
    long rate;
  }

  private static List<FileCase> cases() throws IOException {
    List<FileCase> cases = new ArrayList<>();
    try (JsonParser json =
        new JsonFactory().createParser(Needs.corpus(FOLDER + "answers.json").toFile())) {
      FileCase next = new FileCase();
      for (JsonToken token; (token = json.nextToken()) != null; ) {
        String path = json.getParsingContext().pathAsPointer().toString();
        if (token == JsonToken.END_OBJECT && path.matches("/\\d+")) {
          cases.add(next);
          next = new FileCase();
        } else if (token == JsonToken.VALUE_STRING && path.endsWith("/file")) {
          next.file = json.getText();
        } else if (token.isNumeric() && path.contains("/expect/edges/")) {
          next.edges.add(json.getLongValue());
        } else if (token.isNumeric() && path.endsWith("/expect/rate")) {
          next.rate = json.getLongValue();
        }
      }
    }
    return cases;
  }

  private static Recording read(String name) throws IOException {
    return Texts.read(Needs.corpus(name));
  }

  @Test
  void everyCaseHasItsEdgesAndRateOrIsRefusedByName() throws IOException {
    Needs.program("fst2vcd");
    List<FileCase> cases = cases();
    assertThat(cases).filteredOn(each -> !each.edges.isEmpty()).hasSizeGreaterThan(15);
    for (FileCase each : cases) {
      if (REFUSED.containsKey(each.file)) {
        assertThatThrownBy(() -> read(FOLDER + each.file))
            .hasMessageContaining(REFUSED.get(each.file));
        continue;
      }
      Recording recording = read(FOLDER + each.file);
      if (!each.edges.isEmpty()) {
        assertThat(edgeCounts(recording)).as(each.file).isEqualTo(each.edges);
      }
      if (each.rate > 0) {
        assertThat(recording.header().rate()).as(each.file).isEqualTo(each.rate);
      }
    }
  }

  private static List<Long> edgeCounts(Recording recording) {
    return IntStream.range(0, recording.channels().size()).mapToObj(recording::edgeCount).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"na_cranking3", "nb2_rev-d-3"})
  void logicDataAgreesWithItsAuthorsExport(String name) throws IOException {
    Recording saved = read(FOLDER + "logicdata/" + name + ".logicdata");
    Recording exported = read(FOLDER + "logicdata/" + name + ".csv");

    assertThat(Texts.waves(saved)).startsWith(Texts.waves(exported) + ", ");
  }

  @Test
  void logicDataCountsTimeFromTheTrigger() throws IOException {
    Recording recording = read("captures/snes/B+DOWN.logicdata");

    assertThat(recording.channels()).startsWith("Latch", "Clock", "Data");
    assertThat(edgeCounts(recording)).startsWith(754L, 12064L, 1509L);
    assertThat(recording.edges(0).next()).isZero();
  }
}
