package fcpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real quadrature from optical mouse sensors (sigrok-dumps), with counts that sigrok confirms. */
class MouseSensorsTest {
  @TestFactory
  Stream<DynamicTest> everyStepIsCounted() throws IOException {
    Path folder = Needs.corpus("cases/movies");
    List<Map<String, Object>> answers =
        Json.read(folder.resolve("answers.json")).stream()
            .filter(answer -> answer.containsKey("axes"))
            .toList();
    assertThat(answers).isNotEmpty();
    return answers.stream()
        .map(
            answer ->
                DynamicTest.dynamicTest(
                    (String) answer.get("file"),
                    () ->
                        check(
                            folder.resolve((String) answer.get("file")),
                            (Map<?, ?>) answer.get("axes"))));
  }

  private static void check(Path capture, Map<?, ?> axes) {
    Map<?, ?> x = (Map<?, ?>) axes.get("X");
    Map<?, ?> y = (Map<?, ?>) axes.get("Y");
    String map =
        "pin2=%s,pin4=%s,pin1=%s,pin3=%s".formatted(line(x, 0), line(x, 1), line(y, 0), line(y, 1));
    CommandRun mapped = CommandRun.of("decode", capture, "--map", map, "--format", "jsonl");
    assertThat(Json.field(mapped, "device")).containsOnly("amiga-mouse");
    assertThat(steps(mapped, "dx")).containsExactly(count(x, "forward"), count(x, "backward"));
    assertThat(steps(mapped, "dy")).containsExactly(count(y, "forward"), count(y, "backward"));
    assertThat(CommandRun.of("diff", capture, "--map", map).status()).isZero();

    // With no flags the pairs are found, but which way is right is a guess.
    CommandRun found = CommandRun.of("decode", capture, "--format", "jsonl");
    assertThat(found.err()).contains("are a guess");
    assertThat(steps(found, "dx"))
        .containsExactlyInAnyOrder(count(x, "forward"), count(x, "backward"));
    assertThat(steps(found, "dy"))
        .containsExactlyInAnyOrder(count(y, "forward"), count(y, "backward"));
  }

  private static Object line(Map<?, ?> axis, int index) {
    return ((List<?>) axis.get("channels")).get(index);
  }

  private static long count(Map<?, ?> axis, String way) {
    return Long.parseLong(axis.get(way).toString());
  }

  /** How many go forwards, and how many back. */
  private static List<Long> steps(CommandRun run, String value) {
    List<String> steps =
        Json.field(run, "values").stream()
            .map(values -> String.valueOf(((Map<?, ?>) values).get(value)))
            .toList();
    return Stream.of("1", "-1").map(way -> steps.stream().filter(way::equals).count()).toList();
  }
}
