package fcpad.devices.movie.format;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.InputStep;
import fcpad.devices.movie.MovieFormat;
import fcpad.devices.movie.Pace;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.TextLines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Reads a synth script. docs/synth.md has the language. */
final class SynthScript {
  private static final List<String> COMMANDS = Phrases.words("hold press wait lag reads clocks");
  private static final int MOST_FRAMES = 100_000_000;

  static final MovieFormat FORMAT =
      new MovieFormat() {
        @Override
        public String name() {
          return "script";
        }

        @Override
        public boolean recognises(byte[] head) {
          return COMMANDS.contains(
              TextLines.firstLine(head).split("\\s", 2)[0].toLowerCase(Locale.ROOT));
        }

        @Override
        public InputLog read(BufferedInputStream in) throws IOException {
          return SynthScript.read(new TextLines(in));
        }
      };

  /** A value that goes evenly from one number to another. */
  private record Ramp(String name, int from, int to) {
    int at(int frame, int frames) {
      return frames < 2 ? to : (int) Math.round(from + ((double) to - from) * frame / (frames - 1));
    }
  }

  private record Column(List<String> buttons, List<Ramp> ramps) {
    Inputs at(int frame, int frames) {
      Map<String, Integer> values = new LinkedHashMap<>();
      ramps.forEach(ramp -> values.put(ramp.name(), ramp.at(frame, frames)));
      return new Inputs(buttons, values);
    }
  }

  private final InputLog movie = new InputLog(InputLog.Origin.TYPED, Pace.POLL, "line");
  private final TextLines lines;
  private int reads = 1;
  private int clocks;

  private SynthScript(TextLines lines) {
    this.lines = lines;
  }

  private static InputLog read(TextLines lines) throws IOException {
    SynthScript script = new SynthScript(lines);
    script.movie.usePort(1);
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.split("#", 2)[0].strip();
      if (!text.isEmpty()) {
        script.command(
            List.of(text.replace("|", " | ").replaceAll("\\s*=\\s*", "=").split("[\\s+]+")));
      }
    }
    return script.movie;
  }

  private void command(List<String> words) {
    List<String> rest = words.isEmpty() ? words : words.subList(1, words.size());
    switch (words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT)) {
      case "hold", "press" -> hold(rest);
      case "wait" -> add(Map.of(), frames(rest), reads);
      case "lag" -> add(Map.of(), frames(rest), 0);
      case "reads" -> reads = count(rest, 1, 100);
      case "clocks" -> clocks = count(rest, 0, 500);
      default ->
          throw error(
              "expected "
                  + Phrases.list(COMMANDS, "or")
                  + ", as in 'hold A Right for 10', but found "
                  + Phrases.quote(String.join(" ", words)));
    }
  }

  private void hold(List<String> words) {
    int end = 0;
    while (end < words.size() && !words.get(end).equalsIgnoreCase("for")) {
      end++;
    }
    int frames = end == words.size() ? 1 : frames(words.subList(end + 1, words.size()));
    List<Column> columns = columns(words.subList(0, end));
    boolean ramps =
        columns.stream()
            .flatMap(column -> column.ramps().stream())
            .anyMatch(ramp -> ramp.from() != ramp.to());
    int start = 0;
    for (int frame = ramps ? 1 : frames; frame <= frames && frames > 0; frame++) {
      if (frame == frames || !state(columns, frame, frames).equals(state(columns, start, frames))) {
        add(state(columns, start, frames), frame - start, reads);
        start = frame;
      }
    }
  }

  private List<Column> columns(List<String> words) {
    List<Column> columns =
        new ArrayList<>(List.of(new Column(new ArrayList<>(), new ArrayList<>())));
    for (String word : words) {
      Column column = columns.get(columns.size() - 1);
      if (word.equals("|") && columns.size() == 2) {
        throw error("there are only two ports, so only one |");
      } else if (word.equals("|")) {
        columns.add(new Column(new ArrayList<>(), new ArrayList<>()));
        movie.usePort(2);
      } else if (word.contains("=")) {
        String[] parts = word.split("=", 2);
        String[] ends = parts[1].split("\\.\\.", 2);
        column.ramps().add(new Ramp(parts[0], number(ends[0]), number(ends[ends.length - 1])));
      } else if (!word.equalsIgnoreCase("nothing")) {
        column.buttons().add(word);
      }
    }
    return columns;
  }

  private static Map<Integer, Inputs> state(List<Column> columns, int frame, int frames) {
    Map<Integer, Inputs> ports = new TreeMap<>();
    for (Column column : columns) {
      ports.put(ports.size() + 1, column.at(frame, frames));
    }
    return ports;
  }

  private void add(Map<Integer, Inputs> ports, int frames, int readsPerFrame) {
    if (frames > 0) {
      movie.add(
          new InputStep(
              ports, frames, readsPerFrame, clocks, InputStep.UNTIMED, true, lines.number()));
    }
  }

  private int frames(List<String> words) {
    boolean unit = words.size() == 2 && words.get(1).toLowerCase(Locale.ROOT).matches("frames?");
    return count(unit ? words.subList(0, 1) : words, 0, MOST_FRAMES);
  }

  private int count(List<String> words, int least, int greatest) {
    int count = words.size() == 1 ? number(words.get(0)) : -1;
    if (count < least || count > greatest) {
      throw error(
          "expected one number from "
              + least
              + " to "
              + greatest
              + ", but found "
              + Phrases.quote(String.join(" ", words)));
    }
    return count;
  }

  private int number(String word) {
    String hex = word.replaceFirst("^(\\$|0[xX])", "");
    try {
      return Integer.parseInt(hex, hex.equals(word) ? 10 : 16);
    } catch (NumberFormatException e) {
      throw error(Phrases.quote(word) + " is not a whole number such as 37 or $25");
    }
  }

  private BadRequest error(String cause) {
    return TextLines.errorAt(lines.number(), cause);
  }
}
