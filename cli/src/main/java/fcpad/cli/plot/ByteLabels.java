package fcpad.cli.plot;

import fcpad.cli.plot.Diagram.Label;
import fcpad.devices.Frame;
import fcpad.devices.Packet;
import fcpad.formats.Edges;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Labels the bytes of packets, in a lane under the line that carried them. */
final class ByteLabels {
  /** Beyond this many packets no byte is wide enough to label. */
  private static final int MOST_PACKETS = 100;

  /** With more bits than this in view, only the pressed buttons are labelled. */
  private static final int MOST_BITS = 64;

  private final List<Packet> packets = new ArrayList<>();
  private boolean tooMany;

  void add(Packet packet) {
    tooMany |= packets.size() == MOST_PACKETS;
    if (!tooMany) {
      packets.add(packet);
    }
  }

  /** Such as {@code 42 poll}; a field that runs on is named only at its first byte. */
  List<Label> on(String line) {
    List<Label> labels = new ArrayList<>();
    for (Packet packet : tooMany ? List.<Packet>of() : packets) {
      for (List<Packet.Octet> message : List.of(packet.command(), packet.reply())) {
        String before = "-";
        for (Packet.Octet octet : message) {
          boolean named = !octet.field().equals(before) && !octet.field().equals("-");
          String text = "%02X".formatted(octet.value()) + (named ? " " + octet.field() : "");
          before = octet.field();
          if (octet.line().equals(line)) {
            labels.add(new Label(octet.from(), octet.to(), Edges.NONE, text, false));
          }
        }
      }
    }
    return labels;
  }

  /** What the packets of a port mean, where no frame says it. */
  List<Label> meanings(int port) {
    return packets.stream()
        .filter(packet -> !tooMany && packet.port() == port && packet.frame() == null)
        .map(packet -> new Label(packet.time(), packet.end(), Edges.NONE, packet.meaning(), false))
        .toList();
  }

  /** Of a line's labels for bits, those that the labels of its bytes do not make needless. */
  List<Label> sift(List<Label> bits, List<Frame> frames) {
    if (packets.isEmpty()) {
      return bits;
    }
    Set<String> values = new HashSet<>();
    frames.forEach(frame -> values.addAll(frame.inputs().values().keySet()));
    return bits.stream()
        .filter(bit -> bits.size() <= MOST_BITS || bit.active())
        .filter(bit -> !bit.text().equals("-") && values.stream().noneMatch(bit.text()::startsWith))
        .toList();
  }
}
