package fcpad.devices.learn;

import fcpad.devices.model.Slot;
import fcpad.devices.modelfile.ModelTable;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.List;
import java.util.stream.Collectors;

/** A port whose lines and readings are known, and whose layout is not. */
interface UnknownDevice {
  Port port();

  Transcript transcript();

  /** The id of the console whose timing is nearest. */
  String host();

  /** The shortest that an analyzer must see, when synth plays the model. */
  long shortestPulse();

  /** What it is and how the host reads it, for people. */
  String shape();

  /** Each order of places, by their indexes, in which a value's digits may follow each other. */
  List<List<Integer>> strips();

  /** Whether two places that follow each other can be told of as one run. */
  boolean joins(Place last, Place next);

  /** For people: a place, or a run of places along a line or within a phase. */
  String describe(Place first, Place last);

  /** For people: a row or a phase. */
  String describe(int page);

  /** What the wiring and the host leave open. */
  List<String> doubts(Worksheet sheet);

  /** The model's table, given a slot for each place. */
  ModelTable table(List<Slot> slots);

  /** Which line is which rests on the order of the channels. */
  static List<String> lineOrder(Channels channels, Port port, List<Role> roles) {
    List<Role> unnamed =
        roles.stream()
            .filter(role -> port.has(role) && !channels.says(port.line(role).channel(), role))
            .toList();
    if (unnamed.size() < 2) {
      return List.of();
    }
    String map =
        unnamed.stream()
            .map(role -> role.label() + "=" + channels.word(port.line(role).channel()))
            .collect(Collectors.joining(","));
    return List.of(
        "Nothing names "
            + Phrases.list(unnamed.stream().map(Role::label).toList(), "and")
            + ", so a later capture may have them mixed up. Keep the probes where they are, and"
            + " give --map "
            + map
            + ".");
  }
}
