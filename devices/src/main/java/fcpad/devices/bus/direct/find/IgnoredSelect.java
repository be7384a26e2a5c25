package fcpad.devices.bus.direct.find;

import static fcpad.formats.Time.US;

import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.SpareChannels;
import fcpad.devices.bus.direct.DirectDevice;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.PulseCensus;
import java.util.ArrayList;
import java.util.List;

/** Says when bare switches may be a paged device that its select line does not reach. */
final class IgnoredSelect {
  /** A select line leaves its resting level for less than this, at least now and then. */
  private static final long PHASE = 500 * US;

  private IgnoredSelect() {}

  static PortNotes notes(Channels channels, Placement placement, DirectDevice.Impostors impostors) {
    String select = impostors.select().name();
    List<Integer> named = channels.named(impostors.select());
    if (!named.isEmpty() && !channels.moves(named.get(0))) {
      String why = select + " never moves, so it would show only its first page";
      return PortNotes.NONE
          .guessIds(impostors.ids(), why)
          .advise(
              "To rule out "
                  + impostors.called()
                  + ", capture while a game pulses "
                  + select
                  + ".");
    }
    int channel = named.isEmpty() ? unnamedSelect(channels, placement) : named.get(0);
    if (channel < 0 || LineShapes.isHum(channels, channel)) {
      return PortNotes.NONE;
    }
    String seen =
        (named.isEmpty() ? channels.name(channel) + " pulses like " + select : select + " pulses")
            + ", and no line answers it";
    String both =
        "this may be a healthy %s, or %s that %s does not reach"
            .formatted(placement.device().id(), impostors.called(), select);
    String why = seen + ": " + both;
    return channels.isAskedFor(placement.device().id())
        ? PortNotes.NONE.remark(why)
        : PortNotes.NONE
            .doubt(channels.census(channel).firstEdge(), why, "Give --device to say which.")
            .advise(
                "If it is " + impostors.called() + ", check the wire to its " + select + " pin.")
            .guessIds(impostors.ids(), seen + ", so it would need the fault no-response");
  }

  /** The only other line that keeps to the video; a strobe would come with a clock. */
  private static int unnamedSelect(Channels channels, Placement placement) {
    List<Integer> found = new ArrayList<>();
    for (int channel : channels.moving()) {
      if (!placement.uses(channel)
          && channels.isStock(channel)
          && !LineShapes.isHum(channels, channel)
          && SpareChannels.burstsEachFrame(channels, channel)) {
        found.add(channel);
      }
    }
    found = SpareChannels.withoutCopies(channels, found, List.of());
    if (found.size() != 1) {
      return -1;
    }
    PulseCensus census = channels.census(found.get(0));
    return Math.min(census.lows().median(), census.highs().median()) < PHASE ? found.get(0) : -1;
  }
}
