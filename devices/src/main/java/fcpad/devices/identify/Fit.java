package fcpad.devices.identify;

import fcpad.devices.Cell;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.bus.shift.DataEdge;
import fcpad.devices.bus.shift.DoubleClock;
import fcpad.devices.bus.shift.ReplyTally;
import fcpad.devices.bus.shift.SerialReply;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.model.Frames;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How well one shifted model explains a port's replies. */
final class Fit {
  final ShiftDevice device;
  final Port port;
  final ReplyTally replies;

  private final Map<String, Long> held = new LinkedHashMap<>();
  private final Map<String, Cell> wrongCells = new LinkedHashMap<>();
  private final Quantiles lengths = new Quantiles();
  private long contradictions;
  private long opposites;
  private long presses;
  private double oddness;
  private double misread;
  private boolean sawTail;
  private boolean ruledOut;
  private @Nullable String objection;

  /** Holds the replies, after {@code change}, against the device. */
  Fit(ShiftDevice device, Port port, ReplyTally replies, UnaryOperator<SerialReply> change) {
    this.device = device;
    this.port = port;
    this.replies = replies;
    for (ReplyTally.Shape shape : replies.shapes()) {
      add(shape, device.suppose(shape.poll, shape.row, change));
    }
    double lateLoads = replies.share(DataEdge.Cause.CONVERSION);
    if (device.loadsAtStrobe() && lateLoads > 0.25 && replies.polls() > 1) {
      object("the line reloads milliseconds after the strobe");
    } else if (!device.loadsAtStrobe()
        && replies.answerStrobe()
        && !(port.has(Role.FIRE) && port.line(Role.FIRE).named())) {
      object("the line answers the strobe at once");
    } else if (port.has(Role.OUT1) && replies.dependOnRow() && device.rows().size() == 1) {
      object("the reply depends on OUT1 and OUT2");
    } else {
      objection = device.objection(replies);
      ruledOut = objection != null;
    }
  }

  void object(String reason) {
    ruledOut = true;
    objection = reason;
  }

  private void add(ReplyTally.Shape shape, Frame frame) {
    boolean contradicted = device.contradictedBy(frame);
    contradictions += contradicted ? shape.count : 0;
    opposites += Frames.has(frame, Kind.OPPOSITE_DIRECTIONS) ? shape.count : 0;
    presses += frame.inputs().pressed().size() * shape.count;
    oddness += device.oddness(frame) * (double) shape.count;
    for (Cell cell : frame.cells()) {
      sawTail |= cell.index() >= device.length();
      if (cell.active() && device.sheet().buttons().contains(cell.label())) {
        held.merge(cell.label(), shape.count, Long::sum);
      } else if (cell.high() != cell.expected()) {
        wrongCells.putIfAbsent(cell.line() + cell.index(), cell);
      }
    }
    DoubleClock doubled = shape.poll.doubleClock();
    int bits = shape.poll.bits() - (doubled == null ? 0 : doubled.lost());
    if (!shape.poll.cut() || replies.polls() == 1) {
      lengths.add(bits, shape.count);
      misread += (double) shape.count * costOfReading(bits);
    }
  }

  private double costOfReading(int bits) {
    if (bits < device.length()) {
      return 1;
    } else if (bits <= device.longest()) {
      return 0;
    }
    // A host that tests for the tail gives a clock or two more.
    return bits <= device.length() + 2 ? 0.7 : 1.1;
  }

  private double share(double count) {
    return count / (double) Math.max(1, replies.polls());
  }

  long contradictions() {
    return contradictions;
  }

  boolean isFlawless() {
    return !ruledOut && contradictions == 0;
  }

  /** A few faulty polls do not rule a device out. */
  boolean eligible() {
    return !ruledOut
        && (share((double) contradictions) <= 0.25
            || (contradictions == 1 && replies.polls() >= 3));
  }

  double oppositeShare() {
    return share((double) opposites);
  }

  /** The share of polls that are contradicted, or have directions that no rocker gives. */
  double trouble() {
    return ruledOut ? 1 : Math.min(1, share((double) (contradictions + opposites)));
  }

  /** Any byte is some dial's position, but few are a few buttons with no opposite directions. */
  boolean isPlainlyAPad() {
    return device.sheet().values().isEmpty()
        && replies.polls() >= 5
        && lengths.median() >= 8
        && trouble() <= 0.1
        && meanPresses() <= 3
        && replies.share(DataEdge.Cause.STRAY) <= 0.25;
  }

  double meanPresses() {
    return share((double) presses);
  }

  double heldShare(String button) {
    return share((double) held.getOrDefault(button, 0L));
  }

  /** Buttons beyond a plain pad's eight that would have to be held all through: likelier a tail. */
  List<String> heldBeyondPad() {
    List<String> buttons = new ArrayList<>();
    for (Role line : device.serialLines()) {
      for (int bit = 8; bit < device.length(); bit++) {
        String label = device.register(line, 0).slot(bit).label();
        if (heldShare(label) >= 0.8) {
          buttons.add(label);
        }
      }
    }
    return buttons;
  }

  /** Lower for the simpler explanation; 1 is the cost of a host that reads too few bits. */
  double cost() {
    return device.rarity() + faults() + oddPlay() + oddHost() + unusedLines();
  }

  private double faults() {
    double lateLoads = device.loadsAtStrobe() ? 3 * replies.share(DataEdge.Cause.CONVERSION) : 0;
    if (!eligible()) {
      return lateLoads + (ruledOut ? 14 : 10) + 0.5 * wrongCells.size();
    } else if (contradictions == 0) {
      return lateLoads;
    }
    // One poll alone is likelier a fault than a press on a longer device.
    boolean lone = contradictions == 1 && replies.polls() >= 10;
    return lateLoads + (lone ? 0.6 : 1.2 + 2 * share((double) contradictions));
  }

  /** What the player would have had to do. */
  private double oddPlay() {
    return 4 * oppositeShare()
        + share(oddness)
        + (device.heldIsOdd(port, lengths.median()) ? heldBeyondPad().size() : 0);
  }

  /** How ill the host and the port suit the device. */
  private double oddHost() {
    boolean wrongConsole = port.clocking().snesAutoRead() && !device.sheet().host().equals("snes");
    boolean wrongSide = device.side() > 0 && device.side() != port.number();
    return misread / (double) Math.max(1, lengths.count())
        + (wrongConsole ? 0.6 : 0)
        + (wrongSide ? 0.2 : 0);
  }

  /** Any slow line could be a fire button, so that counts only by name. */
  private double unusedLines() {
    double cost = 0;
    for (Role role : List.of(Role.OUT1, Role.MIC, Role.FIRE)) {
      if (!port.has(role) || device.uses().contains(role)) {
        continue;
      }
      if (port.line(role).named()) {
        cost += role == Role.OUT1 ? 0.5 : 2;
      } else if (role != Role.FIRE) {
        cost += 0.5;
      }
    }
    boolean scansRows = replies.count(shape -> shape.row > 0) > 0;
    return cost + (device.rows().size() > 1 && !scansRows ? 1 : 0);
  }

  /** Why the capture speaks against this device. */
  String objection() {
    if (objection != null || wrongCells.isEmpty()) {
      return objection == null ? "its directions are impossible" : objection;
    }
    Cell cell = wrongCells.values().iterator().next();
    return cell.line()
        + " bit "
        + cell.index()
        + " is "
        + Phrases.level(cell.high())
        + " where it has "
        + Phrases.level(cell.expected())
        + ", and "
        + contradictions
        + " of "
        + Phrases.count(replies.polls(), "poll")
        + " contradict it";
  }

  List<String> evidence() {
    List<String> evidence = new ArrayList<>();
    String polls =
        (replies.sampled() ? "the first " : replies.polls() > 1 ? "all " : "the ")
            + Phrases.count(replies.polls(), "poll");
    evidence.add(
        contradictions > 0 || ruledOut
            ? objection()
            : replies.polls() == 0 ? "no poll is whole enough to test it" : "it fits " + polls);
    long bits = lengths.median();
    if (bits < device.length() && bits > 0) {
      evidence.add("the host reads only " + bits + " of its " + device.length() + " bits");
    } else if (bits > 0) {
      evidence.add("the host gives " + bits + " clocks for its " + device.length() + " bits");
    }
    if (!device.variant().isEmpty() && (sawTail || device.side() > 0)) {
      evidence.add("it would be " + (device.side() > 0 ? "" : "the variant: ") + device.variant());
    }
    if (!heldBeyondPad().isEmpty()) {
      evidence.add(
          Phrases.list(heldBeyondPad(), "and") + " would have to be held nearly all through");
    }
    if (opposites > 0) {
      evidence.add("opposite directions would be pressed in " + Phrases.count(opposites, "poll"));
    }
    evidence.addAll(device.evidence(port, replies));
    return evidence;
  }
}
