package fcpad.devices.movie.format;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.MovieFormat;
import fcpad.devices.movie.MoviePad;
import fcpad.devices.movie.MoviePort;
import fcpad.devices.movie.Pace;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.TextLines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * lsnes movies: a zip whose member {@code input} has a line for each video frame, marked F, and for
 * each further poll in it. Sources: BizHawk's importer; TASVideos' parser.
 */
final class LsmvMovie implements MovieFormat {
  /** How many fields a kind of port has on a line, and what they hold; null if it has no model. */
  private record PortType(int fields, @Nullable MoviePort holds) {}

  private static final PortType GAMEPAD = new PortType(1, MoviePort.of(MoviePad.SNES));
  private static final PortType MULTITAP = new PortType(4, MoviePort.SNES_MULTITAP);
  private static final Map<String, PortType> TYPES =
      Map.of(
          "none", new PortType(0, null),
          "gamepad", GAMEPAD,
          "gamepad16", GAMEPAD,
          "ygamepad16", new PortType(2, new MoviePort(MoviePad.SNES, 2, MoviePad.SNES.device())),
          "multitap", MULTITAP,
          "multitap16", MULTITAP,
          "mouse", new PortType(1, MoviePort.of(MoviePad.SNES_MOUSE)),
          "superscope", new PortType(1, null),
          "justifier", new PortType(1, null),
          "justifiers", new PortType(2, null));

  private static final int BUTTONS = MoviePad.SNES.buttons().size();
  private static final RecordLayout MOUSE_BUTTONS = RecordLayout.of("Left Right");
  private static final Pattern MOUSE = Pattern.compile("(..) +(-?\\d{1,9}) +(-?\\d{1,9}) *");

  @Override
  public String name() {
    return "lsmv";
  }

  @Override
  public boolean recognises(byte[] head) {
    return MovieZip.mentions(head, "gametype", "systemid", "controlsversion");
  }

  @Override
  public InputLog read(BufferedInputStream in) throws IOException {
    MovieZip zip = new MovieZip(in, List.of("gametype", "port1", "port2"));
    String game = zip.text("gametype", "snes_ntsc");
    if (zip.has("savestate")) {
      throw new BadRequest("this is a savestate; save the movie itself from lsnes");
    } else if (List.of("gdmg", "ggbc", "ggbca").contains(game)) {
      throw new BadRequest("it is a Game Boy movie, and that has no controller port");
    }
    List<String> ports = List.of(zip.text("port1", "gamepad"), zip.text("port2", "none"));
    LsmvParser parser = new LsmvParser();
    ports.forEach(parser::plug);
    InputLog log = zip.lines("input", parser::read);
    log.markPal(game.endsWith("_pal"));
    return log;
  }

  private static final class LsmvParser {
    private final List<PortType> types = new ArrayList<>();
    private final Map<Integer, MoviePort> plugged = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();
    private boolean setsIdBits;

    void plug(String name) {
      int port = types.size() + 1;
      PortType type = TYPES.get(name);
      if (type == null) {
        throw new BadRequest(
            "member 'port" + port + "': " + Phrases.quote(name) + " is no controller of lsnes");
      } else if (type.holds() != null) {
        plugged.put(port, type.holds());
      } else if (type.fields() > 0) {
        remarks.add("the " + name + " on port " + port + " has no model, and is left out");
      }
      types.add(type);
    }

    InputLog read(TextLines lines) throws IOException {
      MovieRecords records = new MovieRecords(Pace.VIDEO_FRAME, "line");
      String before = "";
      Map<Integer, Inputs> ports = Map.of();
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.isBlank()) {
          continue;
        }
        ports = line.equals(before) ? ports : ports(line.split("\\|", -1), lines.number());
        before = line;
        if (RecordLayout.isPressed(line.charAt(0))) {
          records.add(ports, lines.number());
        } else {
          records.addToFrame(ports, lines.number());
        }
      }
      InputLog log = records.finish(plugged);
      remarks.forEach(log::remark);
      return log;
    }

    private Map<Integer, Inputs> ports(String[] fields, int line) {
      int wanted = types.stream().mapToInt(PortType::fields).sum();
      if (fields.length - 1 < wanted) {
        throw TextLines.errorAt(
            line, "expected a field after a | for " + Phrases.count(wanted, "controller"));
      }
      Map<Integer, Inputs> ports = new HashMap<>();
      for (int port = 1, field = 1; port <= types.size(); field += types.get(port++ - 1).fields()) {
        MoviePort holds = plugged.get(port);
        if (holds != null) {
          List<Inputs> pads = new ArrayList<>();
          for (String text : List.of(fields).subList(field, field + holds.sockets())) {
            pads.add(holds.pad() == MoviePad.SNES ? pad(text, line) : mouse(text, line));
          }
          ports.put(port, MoviePort.join(pads));
        }
      }
      return ports;
    }

    private Inputs pad(String field, int line) {
      if (field.length() < BUTTONS || field.length() > RecordLayout.SNES.bits().size()) {
        throw TextLines.errorAt(
            line, "a pad should be as in BYsSudlrAXLR, but is " + Phrases.quote(field));
      } else if (!setsIdBits && !field.substring(BUTTONS).matches("[. ]*")) {
        setsIdBits = true;
        remarks.add(R16mMovie.idBits("line " + line));
      }
      return RecordLayout.SNES.read(field);
    }

    private static Inputs mouse(String field, int line) {
      Matcher mouse = MOUSE.matcher(field);
      if (!mouse.matches()) {
        throw TextLines.errorAt(
            line, "a mouse should be as in 'LR 5 -3', but is " + Phrases.quote(field));
      }
      return new Inputs(
          MOUSE_BUTTONS.read(mouse.group(1)).pressed(),
          Map.of("dx", Integer.valueOf(mouse.group(2)), "dy", Integer.valueOf(mouse.group(3))));
    }
  }
}
