package fcpad.devices.movie.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.devices.Inputs;
import fcpad.devices.model.InputEdits;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.MoviePad;
import fcpad.devices.movie.MoviePort;
import fcpad.devices.movie.Pace;
import fcpad.devices.movie.WritableFormat;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.TextLines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * FCEUX movies: keys, and a line for each video frame. Keys may come after the frames, too.
 * Sources: FCEUX's fm2.txt and movie.cpp.
 */
final class Fm2Movie implements WritableFormat {
  private static final String LETTERS = "RLDUTSBA";
  private static final RecordLayout PAD = RecordLayout.of("Right Left Down Up Start Select B A");
  private static final MoviePort NES = MoviePort.of(MoviePad.NES);

  /** With the key {@code microphone}, it takes the place of player 2's Start. */
  private static final MoviePort MICROPHONE = MoviePort.of(MoviePad.FAMICOM_II);

  /** The aim, the trigger, and two numbers of the emulator's own. */
  private static final Pattern ZAPPER = Pattern.compile(" *\\d+ +\\d+ +(\\d+)( +\\d+){0,2} *");

  private static final Pattern KEY = Pattern.compile("(\\w+)(?:\\s+(.*))?");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}");
  private static final List<String> KEYS =
      Phrases.words("fourscore microphone palFlag length binary");

  /** Equal frames on neighbouring lines. */
  private record Run(Map<Integer, Inputs> ports, int line, int count) {}

  @Override
  public String name() {
    return "fm2";
  }

  @Override
  public boolean recognises(byte[] head) {
    return TextLines.firstLine(head).matches("version\\s+3.*");
  }

  @Override
  public Pace pace() {
    return Pace.VIDEO_FRAME;
  }

  @Override
  public List<MoviePort> holds() {
    return List.of(NES, MICROPHONE, MoviePort.FOUR_SCORE);
  }

  @Override
  public InputLog read(BufferedInputStream in) throws IOException {
    return new Fm2Parser().read(new TextLines(in));
  }

  private static final class Fm2Parser {
    private final Map<String, Integer> keys = new HashMap<>();
    private final Map<Integer, MoviePort> plugged = new HashMap<>();
    private final Map<Map<Integer, Inputs>, Map<Integer, Inputs>> states = new HashMap<>();
    private final List<Run> runs = new ArrayList<>();
    private int frames;

    InputLog read(TextLines lines) throws IOException {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.stripLeading().startsWith("|")) {
          add(frame(line.split("\\|", -1), lines.number()), lines.number());
          if (frames == length()) {
            break; // what follows may be the TAS Editor's binary data
          }
        } else if (!line.isBlank()) {
          key(line.strip(), lines.number());
        }
      }
      InputLog log = records();
      log.markPal(isSet("palFlag"));
      if (keys.getOrDefault("length", 0) > frames) {
        log.remark(
            "the movie has " + frames + " of the " + length() + " frames that its header counts");
      }
      return log;
    }

    private int length() {
      int length = keys.getOrDefault("length", -1);
      return length < 0 ? Integer.MAX_VALUE : length;
    }

    private boolean isSet(String key) {
      return keys.getOrDefault(key, 0) != 0;
    }

    /** As for FCEUX, a value that is no number is 0. */
    private void key(String text, int line) {
      Matcher key = KEY.matcher(text);
      if (key.matches() && KEYS.contains(key.group(1))) {
        Matcher number = NUMBER.matcher(key.group(2) == null ? "" : key.group(2));
        keys.put(key.group(1), number.lookingAt() ? Integer.parseInt(number.group()) : 0);
      } else if (frames > 0 && !key.matches()) {
        throw TextLines.errorAt(
            line,
            "expected a frame such as |0|R......A|........||, but found " + Phrases.quote(text));
      }
      if (isSet("binary")) {
        throw TextLines.errorAt(line, "the input log is binary; save the movie from FCEUX as text");
      }
    }

    private void add(Map<Integer, Inputs> ports, int line) {
      if (++frames > MovieRecords.MOST_RECORDS) {
        throw MovieRecords.tooLong("line " + line);
      }
      Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (last != null && last.ports().equals(ports) && last.line() + last.count() == line) {
        runs.set(runs.size() - 1, new Run(last.ports(), last.line(), last.count() + 1));
      } else {
        runs.add(new Run(states.computeIfAbsent(ports, same -> same), line, 1));
      }
    }

    private Map<Integer, Inputs> frame(String[] fields, int line) {
      int players = isSet("fourscore") ? 4 : 2;
      if (fields.length < players + 2) {
        throw TextLines.errorAt(line, "expected fields for " + players + " pads between | marks");
      }
      Map<Integer, Inputs> ports = new HashMap<>();
      for (int port = 1; port <= 2; port++) {
        String field = fields[port + 1];
        Matcher zapper = ZAPPER.matcher(field);
        if (isSet("fourscore")) {
          plugged.put(port, MoviePort.FOUR_SCORE);
          List<Inputs> pads = List.of(pad(fields, port, line), pad(fields, port + 2, line));
          ports.put(port, MoviePort.join(pads));
        } else if (zapper.matches()) {
          plugged.put(port, MoviePort.of(MoviePad.ZAPPER));
          boolean pulled = !zapper.group(1).matches("0+");
          ports.put(port, new Inputs(pulled ? MoviePad.ZAPPER.buttons() : List.of(), Map.of()));
        } else if (!field.isEmpty()) {
          plugged.put(port, NES);
          ports.put(port, pad(fields, port, line));
        }
      }
      return ports;
    }

    private static Inputs pad(String[] fields, int player, int line) {
      String field = fields[player + 1];
      if (field.length() != LETTERS.length() && !field.isEmpty()) {
        throw TextLines.errorAt(
            line,
            "pad %d should be 8 characters, %s, but is %s"
                .formatted(player, LETTERS, Phrases.quote(field)));
      }
      return PAD.read(field);
    }

    private InputLog records() {
      boolean microphone = isSet("microphone") && plugged.replace(2, NES, MICROPHONE);
      MovieRecords records = new MovieRecords(Pace.VIDEO_FRAME, "line");
      for (Run run : runs) {
        Map<Integer, Inputs> ports = new HashMap<>(run.ports());
        if (microphone) {
          ports.computeIfPresent(2, (port, pad) -> renamed(pad, "Start", "Mic"));
        }
        for (int i = 0; i < run.count() && records.count() < length(); i++) {
          records.add(ports, run.line() + i);
        }
      }
      return records.finish(plugged);
    }
  }

  private static Inputs renamed(Inputs pad, String from, String to) {
    return new Inputs(
        pad.pressed().stream().map(button -> button.equals(from) ? to : button).toList(), Map.of());
  }

  @Override
  public RecordWriter open(Setup setup, OutputStream out, Consumer<String> remarks)
      throws IOException {
    boolean four = setup.ports().containsValue(MoviePort.FOUR_SCORE);
    boolean microphone = !four && MICROPHONE.equals(setup.ports().get(2));
    remarks.accept(
        "set romFilename and romChecksum in the header to the game's; the movie starts at the first"
            + " poll, so add any frames from power-on");
    out.write(header(setup.pal(), four, microphone).getBytes(UTF_8));
    return ports -> {
      StringBuilder line = new StringBuilder("|0|");
      for (int player = 0; player < (four ? 4 : 2); player++) {
        Inputs port = ports.getOrDefault(player % 2 + 1, InputEdits.IDLE);
        Inputs pad = microphone && player == 1 ? renamed(port, "Mic", "Start") : port;
        for (int bit = 0; bit < LETTERS.length(); bit++) {
          String word = MoviePort.word(player / 2, PAD.bits().get(bit));
          line.append(pad.pressed().contains(word) ? LETTERS.charAt(bit) : '.');
        }
        line.append('|');
      }
      out.write(line.append("|\n").toString().getBytes(UTF_8));
    };
  }

  private static String header(boolean pal, boolean fourScore, boolean microphone) {
    return """
    version 3
    emuVersion 22020
    rerecordCount 0
    palFlag %d
    romFilename unknown
    romChecksum base64:AAAAAAAAAAAAAAAAAAAAAA==
    guid 00000000-0000-0000-0000-000000000000
    fourscore %d
    %sport0 1
    port1 1
    port2 0
    comment Decoded by fcpad. Set romFilename and romChecksum to those of the game.
    """
        .formatted(pal ? 1 : 0, fourScore ? 1 : 0, microphone ? "microphone 1\n" : "");
  }
}
