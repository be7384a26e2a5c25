package fcpad.devices.movie.format;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.InputStep;
import fcpad.devices.movie.MovieFormat;
import fcpad.devices.movie.Pace;
import fcpad.devices.support.TextLines;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads what {@code decode --format jsonl} wrote, with or without {@code --changes}. */
final class JsonFrames {
  private static final long MOST_SKIPPED = 10_000_000;

  static final MovieFormat FORMAT =
      new MovieFormat() {
        @Override
        public String name() {
          return "jsonl";
        }

        @Override
        public boolean recognises(byte[] head) {
          String text = TextLines.firstLine(head);
          return text.startsWith("{") || text.startsWith("[{") || text.equals("[");
        }

        @Override
        public InputLog read(BufferedInputStream in) throws IOException {
          return JsonFrames.read(new TextLines(in));
        }
      };

  private static final class Entry {
    long frame = -1;
    long time = InputStep.UNTIMED;
    int port = 1;
    boolean complete = true;
    int clocks;
    @Nullable List<String> pressed;
    final Map<String, Integer> values = new LinkedHashMap<>();
    String device = "";
  }

  private final InputLog movie = new InputLog(InputLog.Origin.DECODED, Pace.POLL, "line");
  private final Map<Map<Integer, Inputs>, Map<Integer, Inputs>> states = new HashMap<>();
  private final List<List<InputStep>> ports = List.of(new ArrayList<>(), new ArrayList<>());
  private final long[] numbers = {-1, -1};

  private JsonFrames() {}

  private static InputLog read(TextLines lines) throws IOException {
    JsonFactory factory = new JsonFactory();
    JsonFrames frames = new JsonFrames();
    for (String line = lines.next(); line != null; line = lines.next()) {
      try (JsonParser json = factory.createParser(line)) {
        while (json.nextToken() != null) {
          frames.add(entry(json, lines.number()), lines.number());
        }
      } catch (JsonProcessingException e) {
        throw new BadRequest(
            "line "
                + lines.number()
                + ": not a frame as decode writes it, one object to a line: "
                + e.getOriginalMessage().split("[(\n]", 2)[0].strip(),
            e);
      }
    }
    frames.merge();
    return frames.movie;
  }

  private static Entry entry(JsonParser json, int line) throws IOException {
    if (json.hasToken(JsonToken.START_ARRAY)) {
      throw TextLines.errorAt(line, "this is a JSON array; jq -c '.[]' gives a frame on each line");
    }
    Entry entry = new Entry();
    boolean object = json.hasToken(JsonToken.START_OBJECT);
    while (object && json.nextToken() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      json.nextToken();
      switch (field) {
        case "frame" -> entry.frame = json.getLongValue();
        case "time" ->
            entry.time = json.hasToken(JsonToken.VALUE_NULL) ? InputStep.UNTIMED : time(json, line);
        case "port" -> entry.port = json.getIntValue();
        case "device" -> entry.device = json.getText();
        case "complete" -> entry.complete = json.getBooleanValue();
        case "pressed" -> entry.pressed = strings(json);
        case "values", "wire" -> members(json, field, entry);
        default -> json.skipChildren();
      }
    }
    if (entry.pressed == null) {
      throw TextLines.errorAt(line, "no \"pressed\" list, so this is not a frame from decode");
    } else if (entry.port != 1 && entry.port != 2) {
      throw TextLines.errorAt(line, "port " + entry.port + " is not 1 or 2");
    }
    return entry;
  }

  private static long time(JsonParser json, int line) throws IOException {
    try {
      return Time.parse(json.getText());
    } catch (IllegalArgumentException e) {
      throw new BadRequest("line " + line + ": " + e.getMessage(), e);
    }
  }

  private static @Nullable List<String> strings(JsonParser json) throws IOException {
    if (!json.hasToken(JsonToken.START_ARRAY)) {
      json.skipChildren();
      return null;
    }
    List<String> strings = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      strings.add(json.getText());
      json.skipChildren();
    }
    return strings;
  }

  private static void members(JsonParser json, String field, Entry entry) throws IOException {
    boolean object = json.hasToken(JsonToken.START_OBJECT);
    while (object && json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      if (field.equals("values")) {
        entry.values.put(name, json.getIntValue());
      } else if (name.startsWith(Role.DATA.label()) && json.getTextLength() < 32) {
        entry.clocks = json.getTextLength();
      }
      json.skipChildren();
    }
    json.skipChildren();
  }

  private void add(Entry entry, int line) {
    List<InputStep> steps = ports.get(entry.port - 1);
    InputStep last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    long skipped = numbers[entry.port - 1] < 0 ? 0 : entry.frame - numbers[entry.port - 1] - 1;
    if (last != null && entry.time != InputStep.UNTIMED && entry.time < last.time()) {
      throw TextLines.errorAt(
          line, "time runs backwards; does the file hold more than one capture?");
    } else if (skipped > MOST_SKIPPED) {
      throw TextLines.errorAt(line, "the frame number jumps by more than " + MOST_SKIPPED);
    }
    // The frames that --changes left out repeated the one before.
    for (long repeat = 1; last != null && repeat <= skipped; repeat++) {
      boolean timed = last.time() != InputStep.UNTIMED && entry.time != InputStep.UNTIMED;
      long time =
          timed
              ? last.time() + (entry.time - last.time()) / (skipped + 1) * repeat
              : InputStep.UNTIMED;
      steps.add(
          new InputStep(last.ports(), 1, 1, last.clocks(), time, last.complete(), last.place()));
      movie.markChangesOnly();
    }
    Map<Integer, Inputs> state =
        states.computeIfAbsent(
            Map.of(entry.port, new Inputs(requireNonNull(entry.pressed), entry.values)),
            same -> same);
    steps.add(
        new InputStep(
            state, 1, 1, entry.complete ? 0 : entry.clocks, entry.time, entry.complete, line));
    numbers[entry.port - 1] = entry.frame;
    movie.usePort(entry.port);
    movie.cast(entry.port, entry.device);
  }

  /** Frames of two ports that have one time came from one strobe. */
  private void merge() {
    List<InputStep> first = ports.get(0);
    List<InputStep> second = ports.get(1);
    for (int i = 0, j = 0; i < first.size() || j < second.size(); ) {
      int order =
          j == second.size()
              ? -1
              : i == first.size() ? 1 : Long.compare(first.get(i).time(), second.get(j).time());
      if (order == 0) {
        Map<Integer, Inputs> both = new TreeMap<>(first.get(i).ports());
        both.putAll(second.get(j++).ports());
        movie.add(first.get(i++).with(both));
      } else {
        movie.add(order < 0 ? first.get(i++) : second.get(j++));
      }
    }
  }
}
