package fcpad.cli.print;

import fcpad.cli.file.NamedCapture;
import fcpad.cli.text.Columns;
import fcpad.cli.text.Wording;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Packet;
import fcpad.devices.Survey;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Prints the commands and replies of one capture. */
public final class PacketPrinter {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  /** In text, a longer message is cut short: a memory card's would fill the screen. */
  private static final int MOST_BYTES = 40;

  /** Columns grow up to this many bytes; a longer message pushes the rest of its own line along. */
  private static final int WIDEST = 21;

  private final ResultPrinter results;
  private final NamedCapture input;
  private final FrameSelection selection;
  private final Map<Integer, String> before = new HashMap<>();
  private final int[] widths = new int[2];

  public PacketPrinter(ResultPrinter results, NamedCapture input, FrameSelection selection) {
    this.results = results;
    this.input = input;
    this.selection = selection;
  }

  public void print(Survey survey) {
    Recording recording = survey.recording();
    Feed<Packet> packets = selection.within(survey.packets(), Packet::time, recording);
    for (Packet packet = packets.next(); packet != null; packet = packets.next()) {
      String command = hex(packet.command());
      String reply = hex(packet.reply());
      String bytes = command + "/" + reply;
      if (selection.changes() && bytes.equals(before.put(packet.port(), bytes))) {
        continue;
      }
      if (results.format() == OutputFormat.TEXT) {
        results.line(input, text(packet, command, reply, recording));
      } else {
        results.row(input, row(packet, command, reply, recording));
      }
    }
  }

  private static String hex(List<Packet.Octet> octets) {
    byte[] bytes = new byte[octets.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) octets.get(i).value();
    }
    return HEX.formatHex(bytes);
  }

  private static List<String> faults(Packet packet) {
    List<String> kinds = new ArrayList<>();
    for (Finding finding : packet.findings()) {
      if (!kinds.contains(finding.kind().id())) {
        kinds.add(finding.kind().id());
      }
    }
    return kinds;
  }

  private static ResultRow row(Packet packet, String command, String reply, Recording recording) {
    Frame frame = packet.frame();
    return new ResultRow()
        .with("packet", packet.number())
        .time("time", packet.time(), recording)
        .with("port", packet.port())
        .with("command", command)
        .with("reply", reply)
        .with("meaning", packet.meaning())
        .with("frame", frame == null ? null : frame.number())
        .with("device", frame == null ? null : frame.device())
        .with("pressed", frame == null ? List.of() : frame.inputs().pressed())
        .with("values", frame == null ? Map.of() : frame.inputs().values())
        .with("notes", frame == null ? List.of() : frame.notes())
        .with("findings", faults(packet));
  }

  private String text(Packet packet, String command, String reply, Recording recording) {
    Frame frame = packet.frame();
    List<String> notes = new ArrayList<>(frame == null ? List.of() : frame.notes());
    notes.addAll(faults(packet));
    return Columns.right(String.valueOf(packet.number()), 6)
        + Columns.right(Wording.when(packet.time(), recording), 15)
        + ("  port " + packet.port())
        + ("  " + column(0, command, packet.command().size()))
        + (" -> " + column(1, reply, packet.reply().size()))
        + ("  " + packet.meaning() + (frame == null ? "" : ": " + Wording.inputs(frame)))
        + (notes.isEmpty() ? "" : "  # " + String.join("; ", notes));
  }

  private String column(int column, String hex, int bytes) {
    if (bytes <= WIDEST) {
      widths[column] = Math.max(widths[column], hex.length());
    }
    String shown =
        bytes > MOST_BYTES ? hex.substring(0, 3 * WIDEST) + "... (" + bytes + " bytes)" : hex;
    return Columns.left(bytes == 0 ? "-" : shown, widths[column]);
  }
}
