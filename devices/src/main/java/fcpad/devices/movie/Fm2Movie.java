package fcpad.devices.movie;

import fcpad.devices.Inputs;
import fcpad.devices.model.InputEdits;
import fcpad.devices.nintendo.nes.FourPlayerAdapter;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.TextLines;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** FCEUX movies: a header of keys, then a line for each video frame. Source: FCEUX's fm2.txt. */
final class Fm2Movie {
  /** From bit 0 of a {@link PadByte}: the reverse of wire order. */
  private static final String LETTERS = "RLDUTSBA";

  private Fm2Movie() {}

  static InputLog read(TextLines lines) throws IOException {
    InputLog movie = new InputLog(InputLog.Format.FM2);
    Map<String, String> header = new HashMap<>();
    movie.usePort(1);
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.stripLeading().startsWith("|")) {
        movie.add(step(line.split("\\|", -1), isSet(header, "fourscore"), movie, lines.number()));
      } else if (movie.steps().isEmpty()) {
        String[] pair = line.strip().split("\\s+", 2);
        header.put(pair[0], pair[pair.length - 1]);
      } else if (!line.isBlank()) {
        throw TextLines.errorAt(
            lines.number(),
            "expected a frame such as |0|R......A|........||, but found " + Phrases.quote(line));
      }
      if (isSet(header, "binary")) {
        throw TextLines.errorAt(
            lines.number(), "the input log is binary; save the movie from FCEUX as text");
      }
    }
    movie.cast(1, isSet(header, "fourscore") ? "four-score" : "nes-pad");
    if (isSet(header, "palFlag")) {
      movie.markPal();
    }
    return movie;
  }

  private static boolean isSet(Map<String, String> header, String key) {
    return List.of("1", "true").contains(header.getOrDefault(key, ""));
  }

  private static InputStep step(String[] fields, boolean fourScore, InputLog movie, int line) {
    int players = fourScore ? 4 : 2;
    if (fields.length < players + 2) {
      throw TextLines.errorAt(line, "expected fields for " + players + " pads between | marks");
    }
    Map<Integer, Inputs> ports = new TreeMap<>();
    for (int player = 1; player <= players; player++) {
      String field = fields[player + 1];
      int port = 2 - player % 2;
      // An empty field is an empty port, and a longer one with digits is a Zapper.
      if (field.length() == LETTERS.length()) {
        List<String> pressed =
            PadByte.buttons(pad(field), player > 2 ? FourPlayerAdapter.prefix(player) : "");
        ports.put(port, InputEdits.withButtons(ports.getOrDefault(port, InputEdits.IDLE), pressed));
        movie.usePort(pressed.isEmpty() ? 1 : port);
      } else if (!field.isEmpty() && !field.matches("[\\d ]{9,}")) {
        throw TextLines.errorAt(
            line,
            "pad "
                + player
                + " should be 8 characters, "
                + LETTERS
                + ", but is "
                + Phrases.quote(field));
      }
    }
    return InputStep.once(ports, line);
  }

  private static int pad(String field) {
    int pad = 0;
    for (int bit = 0; bit < LETTERS.length(); bit++) {
      pad |= field.charAt(bit) == '.' || field.charAt(bit) == ' ' ? 0 : 1 << bit;
    }
    return pad;
  }

  static String header(boolean pal, boolean fourScore) {
    return """
    version 3
    emuVersion 22020
    rerecordCount 0
    palFlag %d
    romFilename unknown
    romChecksum base64:AAAAAAAAAAAAAAAAAAAAAA==
    guid 00000000-0000-0000-0000-000000000000
    fourscore %d
    port0 1
    port1 1
    port2 0
    comment Decoded by fcpad. Set romFilename and romChecksum to those of the game.
    """
        .formatted(pal ? 1 : 0, fourScore ? 1 : 0);
  }

  static String line(int[] pads) {
    StringBuilder line = new StringBuilder("|0|");
    for (int pad : pads) {
      for (int bit = 0; bit < LETTERS.length(); bit++) {
        line.append((pad >> bit & 1) == 1 ? LETTERS.charAt(bit) : '.');
      }
      line.append('|');
    }
    return line.append("|\n").toString();
  }
}
