package fcpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Catalog;
import fcpad.devices.Sheet;
import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Captures from bug reports, emulators and cores, held to answers that did not come from fcpad. */
class CasesTest {
  /** {@code -Dcases=genesis} runs only those. */
  private static final Pattern ONLY = Pattern.compile(System.getProperty("cases", ""));

  @TestFactory
  Stream<DynamicTest> eachCaseHolds() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String name : List.of("reports", "emulated", "cores", "packets", "no-controller")) {
      Path folder = Needs.corpus("cases/" + name);
      for (Map<String, Object> answer : Json.read(folder.resolve("answers.json"))) {
        Case each = new Case(folder.resolve((String) answer.get("file")), answer);
        if (each.isModelled() && ONLY.matcher(name + "/" + answer.get("file")).find()) {
          tests.add(DynamicTest.dynamicTest(name + "/" + answer.get("file"), each::check));
        }
      }
    }
    return tests.stream();
  }

  private static List<?> list(Object value) {
    return value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
  }

  private static Map<?, ?> map(Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  private static int number(Object value) {
    return Integer.parseInt(value.toString());
  }

  private static <T> List<T> withoutRepeats(Stream<T> items) {
    List<T> changes = new ArrayList<>();
    items
        .filter(item -> changes.isEmpty() || !changes.get(changes.size() - 1).equals(item))
        .forEach(changes::add);
    return changes;
  }

  private static List<Set<?>> states(Stream<?> pressed) {
    return withoutRepeats(
        pressed.map(CasesTest::list).filter(set -> !set.isEmpty()).map(Set::copyOf));
  }

  private record Case(Path file, Map<String, Object> answer) {
    Object expected(String key) {
      return map(answer.get("expect")).get(key);
    }

    boolean isModelled() {
      List<String> ids = Catalog.sheets().stream().map(Sheet::id).toList();
      return list(expected("device")).stream().allMatch(device -> ids.contains((String) device));
    }

    CommandRun run(String command, String... more) {
      return CommandRun.of(
          Stream.of(List.of(command, file), list(answer.get("args")), List.of(more))
              .flatMap(List::stream)
              .toArray());
    }

    void check() {
      CommandRun identify = run("identify", "--format", "jsonl");
      String said = file.getFileName() + ": " + run("identify").out();
      if (!answer.containsKey("expect")) {
        assertThat(Json.field(identify, "verdict")).as(said).containsExactly("none");
        assertThat(identify.status()).isOne();
        return;
      }
      if (expected("ports") != null) {
        assertThat(Json.of(identify)).as(said).hasSize(number(expected("ports")));
      }
      checkFrames(said, Json.of(run("decode", "--format", "jsonl")));
      checkDiff(identify);
      if (answer.containsKey("wires")) {
        checkMap();
      }
    }

    /** With no port given, the one that comes nearest to the answer is held to it. */
    private void checkFrames(String said, List<Map<String, Object>> all) {
      List<Set<?>> states = states(list(expected("states")).stream());
      int port =
          expected("port") != null
              ? number(expected("port"))
              : (!states.isEmpty() && states(pressed(all, 2)).equals(states))
                      || pressed(all, 1).findAny().isEmpty()
                  ? 2
                  : 1;
      List<Map<String, Object>> frames =
          all.stream().filter(frame -> number(frame.get("port")) == port).toList();
      List<Object> devices =
          withoutRepeats(
              frames.stream()
                  .filter(frame -> states.isEmpty() || !list(frame.get("pressed")).isEmpty())
                  .map(frame -> frame.get("device")));
      if (expected("device") != null) {
        assertThat(devices).as(said).isEqualTo(list(expected("device")));
      }
      assertThat(all)
          .as(said)
          .noneMatch(frame -> list(expected("not_device")).contains(frame.get("device")));
      if (expected("states") != null) {
        assertThat(states(pressed(all, port))).as(said).isEqualTo(states);
      }
      if (expected("frames") != null) {
        assertThat(frames).as(said).hasSize(number(expected("frames")));
      }
      if (expected("first_values") != null) {
        assertThat(
                frames.stream()
                    .map(frame -> map(frame.get("values")))
                    .filter(values -> !values.isEmpty())
                    .findFirst()
                    .orElseThrow()
                    .entrySet()
                    .stream()
                    .map(Object::toString))
            .as(said)
            .containsAll(
                map(expected("first_values")).entrySet().stream().map(Object::toString).toList());
      }
      for (Map.Entry<?, ?> value : values().entrySet()) {
        assertThat(
                withoutRepeats(
                    frames.stream()
                        .map(frame -> map(frame.get("values")).get(value.getKey()))
                        .filter(Objects::nonNull)
                        .map(CasesTest::number)))
            .as(said + value.getKey())
            .isEqualTo(withoutRepeats(list(value.getValue()).stream().map(CasesTest::number)));
      }
    }

    /** Each value's readings in turn; some answers give them frame by frame. */
    private Map<?, ?> values() {
      if (!(answer.get("values") instanceof List<?> frames)) {
        return map(answer.get("values"));
      }
      Map<Object, List<Object>> byName = new HashMap<>();
      frames.forEach(
          frame ->
              map(frame)
                  .forEach(
                      (name, value) ->
                          byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(value)));
      return byName;
    }

    private static Stream<Object> pressed(List<Map<String, Object>> frames, int port) {
      return frames.stream()
          .filter(frame -> number(frame.get("port")) == port)
          .map(frame -> frame.get("pressed"));
    }

    private void checkDiff(CommandRun identify) {
      CommandRun diff = run("diff");
      String said = file.getFileName() + ": " + diff.err() + diff.out();
      List<Object> kinds = Json.field(run("diff", "--format", "jsonl"), "kind");
      if (expected("diff_exit") != null) {
        assertThat(diff.status()).as(said).isEqualTo(number(expected("diff_exit")));
      }
      if (expected("any_finding") != null) {
        assertThat(kinds).as(said).containsAnyElementsOf(list(expected("any_finding")));
      }
      assertThat(kinds).as(said).noneMatch(list(expected("no_finding"))::contains);
      if (expected("mentions") != null) {
        assertThat(identify.out() + diff.err() + diff.out())
            .containsPattern(
                Pattern.compile((String) expected("mentions"), Pattern.CASE_INSENSITIVE));
      }
    }

    /** The user's word binds. */
    private void checkMap() {
      Map<?, ?> wires = map(answer.get("wires"));
      String words =
          wires.entrySet().stream()
              .map(wire -> wire.getKey() + "=" + wire.getValue())
              .collect(Collectors.joining(","));
      CommandRun mapped = run("identify", "--format", "jsonl", "--map", words);
      List<String> found =
          Json.field(mapped, "channels").stream()
              .flatMap(port -> map(port).values().stream())
              .map(String::valueOf)
              .toList();
      assertThat(wires.values())
          .as(words + ": " + found + mapped.err())
          .allMatch(wire -> found.stream().anyMatch(name -> name.endsWith(wire.toString())));
    }
  }
}
