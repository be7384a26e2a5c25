package fcpad.devices.bus.packet;

import fcpad.devices.Cell;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns input replies into one device's frames. Most repeat the one before, and share its work. */
final class FrameMaker {
  private final PacketDevice device;
  private final Port port;
  private @Nullable InputReply sent;
  private @Nullable Decoding decoding;
  private @Nullable Message reply;
  private Map<String, String> wire = Map.of();

  /** What a reply's bytes mean, whenever they come. */
  private record Decoding(
      InputReply input,
      ReplyLayout layout,
      Inputs inputs,
      List<String> notes,
      List<Finding> findings,
      boolean breaksFixedBit) {}

  FrameMaker(PacketDevice device, Port port) {
    this.device = device;
    this.port = port;
  }

  /** Null unless the exchange has an input reply that can be this device's. */
  @Nullable Frame frame(Exchange exchange, long number) {
    InputReply input = exchange.input;
    if (input == null) {
      return null;
    } else if (sent == null || !input.repeats(sent)) {
      sent = input;
      decoding = decode(device.plain(input));
    }
    Decoding known = decoding;
    if (known == null) {
      return null;
    }
    List<Cell> cells = new ReplyCells(exchange.reply, known.input(), known.layout(), port);
    List<Finding> findings = findings(exchange, number, port);
    if (known.breaksFixedBit() || !known.findings().isEmpty()) {
      findings = Lists.join(findings, ownFindings(known, cells, exchange, number));
    }
    return new Frame(
        number,
        exchange.time,
        exchange.end,
        number,
        port.number(),
        device.id(),
        input.bytes().length >= known.layout().length(),
        known.inputs(),
        wire(exchange.reply),
        exchange.notes().isEmpty() ? known.notes() : Lists.join(known.notes(), exchange.notes()),
        findings,
        cells);
  }

  private @Nullable Decoding decode(InputReply input) {
    ReplyLayout layout = device.layoutOf(input);
    if (layout == null) {
      return null;
    }
    Inputs inputs = layout.decode(input.bytes());
    FrameDraft draft = new FrameDraft(device.sheet(), port.number(), 0, 0);
    for (String button : inputs.pressed()) {
      draft.press(button);
    }
    boolean breaks = layout.breaksFixedBit(input.bytes());
    if (breaks) {
      draft.note("a level that the hardware fixes is wrong");
    }
    if (input.bytes().length >= layout.length()) {
      device.inspect(input, inputs, draft);
    }
    Frame judged = device.finish(draft, true, 0);
    return new Decoding(input, layout, inputs, judged.notes(), judged.findings(), breaks);
  }

  private List<Finding> ownFindings(
      Decoding known, List<Cell> cells, Exchange exchange, long number) {
    List<Finding> findings = new ArrayList<>();
    // A bit that was misread is the same fault again.
    if (exchange.has(Kind.LATE_DATA) || exchange.has(Kind.BIT_TIMING)) {
      return findings;
    }
    for (Finding finding : known.findings()) {
      findings.add(
          new Finding(finding.kind(), exchange.time, number, port.number(), finding.detail()));
    }
    for (Cell cell : known.breaksFixedBit() ? cells : List.<Cell>of()) {
      if (cell.high() != cell.expected()) {
        Finding.Detail detail =
            new Finding.Detail(
                cell.line(),
                cell.index(),
                Phrases.level(cell.expected()),
                Phrases.level(cell.high()),
                "The hardware fixes this bit, and some games check it.");
        findings.add(new Finding(Kind.FIXED_BIT, cell.time(), number, port.number(), detail));
      }
    }
    return findings;
  }

  /** An exchange's faults, in the frame that it gave or else the next. */
  static List<Finding> findings(Exchange exchange, long frame, Port port) {
    if (exchange.faults().isEmpty()) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    for (Exchange.Fault fault : exchange.faults()) {
      Finding.Detail detail =
          new Finding.Detail(
              port.label(fault.line()), null, fault.expected(), fault.seen(), fault.cause());
      findings.add(new Finding(fault.kind(), fault.time(), frame, port.number(), detail));
    }
    return findings;
  }

  private Map<String, String> wire(Message message) {
    if (reply == null || !message.sameBits(reply)) {
      reply = message;
      wire = new LinkedHashMap<>();
      int lines = message.line(0) == message.line(1) ? 1 : 2;
      for (int line = 0; line < lines; line++) {
        StringBuilder levels = new StringBuilder(message.bits());
        for (int bit = line; bit < message.bits(); bit += lines) {
          levels.append(message.high(bit) ? 'H' : 'L');
        }
        wire.put(port.label(message.line(line)), levels.toString());
      }
    }
    return wire;
  }
}
