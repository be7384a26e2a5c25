package fcpad.devices.movie;

import fcpad.devices.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a movie records of one port: a pad, or several in the sockets of an adapter.
 *
 * @param device the id of the device that plays it, unless the user names another
 */
public record MoviePort(MoviePad pad, int sockets, String device) {
  public static final MoviePort FOUR_SCORE = new MoviePort(MoviePad.NES, 2, "four-score");
  public static final MoviePort SNES_MULTITAP = new MoviePort(MoviePad.SNES, 4, "snes-multitap");

  private static final String OWNS = "'s ";

  public static MoviePort of(MoviePad pad) {
    return new MoviePort(pad, 1, pad.device());
  }

  /** What a movie calls a button of the pad in a socket, counted from 0. */
  public static String word(int socket, String button) {
    // A movie has few words and many states, so each word is kept once.
    return socket == 0 ? button : ("pad " + (socket + 1) + OWNS + button).intern();
  }

  /** The pad that a word belongs to, or for the first pad the word itself. */
  static String owner(String word) {
    return word.split(OWNS, -1)[0];
  }

  /** The pads of a port, socket by socket, as one state. Only the first can have values. */
  public static Inputs join(List<Inputs> pads) {
    List<String> words = new ArrayList<>();
    for (int socket = 0; socket < pads.size(); socket++) {
      for (String button : pads.get(socket).pressed()) {
        words.add(word(socket, button));
      }
    }
    return new Inputs(List.copyOf(words), pads.get(0).values());
  }

  /** One socket's share of a state. */
  public Inputs socket(int socket, Inputs joined) {
    return new Inputs(
        pad.buttons().stream()
            .filter(button -> joined.pressed().contains(word(socket, button)))
            .toList(),
        socket == 0 ? joined.values() : Map.of());
  }
}
