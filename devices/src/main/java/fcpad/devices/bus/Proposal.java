package fcpad.devices.bus;

import fcpad.devices.Feed;
import fcpad.formats.Recording;
import java.util.List;
import java.util.function.Function;

/**
 * A wiring that a bus offers, with what could be plugged into it.
 *
 * @param suspects empty if the lines give no reply to decode; the notes then say why
 * @param readings cuts any part of the capture into readings, which the suspects are priced on
 */
public record Proposal(
    Wiring wiring,
    List<Suspect> suspects,
    Function<Recording, Feed<Reading>> readings,
    PortNotes notes) {
  /** Prices each suspect on the frames that it decodes. */
  public static Proposal of(Wiring wiring, List<Suspect> suspects, PortNotes notes) {
    return new Proposal(
        wiring, suspects, recording -> new DecodedReadings(suspects, recording), notes);
  }

  /** For part of a port, or one whose pins cannot be told apart. */
  public static Proposal undecodable(Wiring wiring, PortNotes notes) {
    return of(wiring, List.of(), notes);
  }
}
