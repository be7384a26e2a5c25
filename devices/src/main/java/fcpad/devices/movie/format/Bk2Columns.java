package fcpad.devices.movie.format;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Inputs;
import fcpad.devices.movie.MoviePad;
import fcpad.devices.movie.MoviePort;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.TextLines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns of a BizHawk input log, as its LogKey line names them, and the port of each. */
final class Bk2Columns {
  private static final Pattern PLAYERS_COLUMN = Pattern.compile("P([1-9]\\d?) (.+)");
  private static final Pattern AXIS = Pattern.compile(" *(-?\\d{1,9}),");

  /** BizHawk counts the Arkanoid's knob from its least value. */
  private static final Map<String, Integer> ZEROS = Map.of("knob", 0x54);

  private record Seat(int port, int socket, MoviePad pad) {}

  /** {@code word} is empty for a column that the pad has no name for. */
  private record Column(int port, String word) {}

  private final List<String> names = new ArrayList<>();
  private final Map<Integer, Column> columns = new HashMap<>();
  private final Map<Integer, MoviePort> plugged = new TreeMap<>();
  private final Set<String> unknownInUse = new TreeSet<>();
  private final List<String> remarks = new ArrayList<>();

  /** {@code alternate} is whether two adapters take the players in turn, or one after the other. */
  Bk2Columns(String logKey, Bk2Platform platform, boolean alternate) {
    Map<Integer, List<String>> players = new TreeMap<>();
    for (String name : logKey.split("[#|]+", -1)) {
      Matcher column = PLAYERS_COLUMN.matcher(name);
      if (column.matches()) {
        players
            .computeIfAbsent(Integer.valueOf(column.group(1)), player -> new ArrayList<>())
            .add(column.group(2));
      }
      if (!name.isBlank()) {
        names.add(name);
      }
    }
    Map<Integer, Seat> seats = seat(players, platform, alternate);
    for (int i = 0; i < names.size(); i++) {
      Matcher column = PLAYERS_COLUMN.matcher(names.get(i));
      Seat seat = column.matches() ? seats.get(Integer.valueOf(column.group(1))) : null;
      if (seat != null) {
        Optional<String> own = platform.nameOf(column.group(2), seat.pad());
        columns.put(
            i,
            new Column(
                seat.port(), own.map(name -> MoviePort.word(seat.socket(), name)).orElse("")));
      }
    }
  }

  /** The log numbers its players across the ports, and does not say where an adapter is. */
  private Map<Integer, Seat> seat(
      Map<Integer, List<String>> players, Bk2Platform platform, boolean alternate) {
    Map<Integer, MoviePad> pads = new TreeMap<>();
    players.forEach(
        (player, columnNames) ->
            platform
                .padFor(columnNames)
                .ifPresentOrElse(
                    pad -> pads.put(player, pad),
                    () ->
                        remarks.add(
                            "player " + player + "'s controller has no model, and is left out")));
    MoviePort adapter = platform.adapter();
    Map<Integer, Seat> seats = new TreeMap<>();
    if (adapter == null
        || pads.size() <= platform.ports()
        || Set.copyOf(pads.values()).size() > 1) {
      pads.forEach((player, pad) -> seats.put(player, new Seat(player, 0, pad)));
      pads.forEach((player, pad) -> plugged.put(player, MoviePort.of(pad)));
      return seats;
    }
    boolean both = pads.size() > adapter.sockets() + 1;
    int onFirst =
        both || platform.adapterPort() == 1 ? adapter.sockets() : pads.size() - adapter.sockets();
    Map<Integer, List<String>> seated = new TreeMap<>();
    pads.forEach(
        (player, pad) -> {
          int port = both && alternate ? 2 - player % 2 : seats.size() < onFirst ? 1 : 2;
          List<String> here = seated.computeIfAbsent(port, first -> new ArrayList<>());
          seats.put(player, new Seat(port, here.size(), pad));
          here.add("P" + player);
          plugged.put(
              port,
              here.size() == 1
                  ? MoviePort.of(pad)
                  : new MoviePort(pad, here.size(), adapter.device()));
        });
    seated.forEach(
        (port, here) -> {
          if (here.size() > 1) {
            remarks.add(
                "the movie's %s are taken to be on a %s in port %d"
                    .formatted(Phrases.list(here, "and"), adapter.device(), port));
          }
        });
    return seats;
  }

  Map<Integer, MoviePort> plugged() {
    return plugged;
  }

  /** What was assumed, and what the frames so far have used that is left out. */
  List<String> remarks() {
    List<String> all = new ArrayList<>(remarks);
    if (!unknownInUse.isEmpty()) {
      all.add(
          "no button is known for "
              + Phrases.list(unknownInUse.stream().map(Phrases::quote).toList(), "or")
              + ", which the movie presses; that is left out");
    }
    return all;
  }

  /** A button is one character, and an axis a number and a comma. Bars only group them. */
  Map<Integer, Inputs> read(String text, int line) {
    Map<Integer, Inputs> ports = new HashMap<>();
    plugged
        .keySet()
        .forEach(port -> ports.put(port, new Inputs(new ArrayList<>(), new HashMap<>())));
    Set<Integer> overridden = new HashSet<>();
    Matcher axis = AXIS.matcher(text);
    int at = skipBars(text, 0);
    for (int i = 0; i < names.size(); i++) {
      if (at == text.length()) {
        throw TextLines.errorAt(line, "it ends before the column " + Phrases.quote(names.get(i)));
      }
      boolean isAxis = axis.region(at, text.length()).lookingAt();
      Column column = columns.get(i);
      if (column != null && (isAxis || RecordLayout.isPressed(text.charAt(at)))) {
        Inputs port = requireNonNull(ports.get(column.port()));
        if (column.word().isEmpty() && !isAxis) {
          unknownInUse.add(names.get(i));
          overridden.add(column.port());
        } else if (!isAxis) {
          port.pressed().add(column.word());
        } else if (!column.word().isEmpty()) {
          int zero = ZEROS.getOrDefault(column.word(), 0);
          port.values().put(column.word(), zero + Integer.parseInt(axis.group(1)));
        }
      }
      at = skipBars(text, isAxis ? axis.end() : at + 1);
    }
    if (!text.substring(at).isBlank()) {
      throw TextLines.errorAt(line, "it has more than the " + names.size() + " columns of LogKey");
    }
    // A button that is not the pad's, such as the N64's "A Up", may push the stick.
    overridden.forEach(port -> requireNonNull(ports.get(port)).values().clear());
    return ports;
  }

  private static int skipBars(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == '|') {
      at++;
    }
    return at;
  }
}
