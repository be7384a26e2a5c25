package fcpad.devices.identify;

import fcpad.devices.BadRequest;
import fcpad.devices.bus.shift.ReplyTally;
import fcpad.devices.bus.shift.SerialReply;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.nintendo.famicom.Mahjong;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The shifted models that a port's replies do not contradict, the simplest first. */
final class Ranking {
  private final Channels probes;
  private final HostHabits host;
  private final boolean sure;
  private final List<Fit> fits;
  private Port port;
  private ReplyTally replies;
  private boolean rowsGuessed;

  /** {@code sure} if a name gave the port's number. */
  Ranking(Channels probes, HostHabits host, Port port, boolean sure) {
    this.probes = probes;
    this.host = host;
    this.port = port;
    this.sure = sure;
    replies = new ReplyTally(port, probes.recording());
    if (port.has(Role.OUT1) && !port.line(Role.OUT1).named() && !port.line(Role.OUT2).named()) {
      orderRows();
    }
    fits = fitAll(UnaryOperator.identity());
  }

  /** Rows 1 and 2 differ only in that row 1 has two empty slots, where row 2 has G and H. */
  private void orderRows() {
    Port other = port.swapped(Role.OUT1, Role.OUT2);
    ReplyTally swapped = new ReplyTally(other, probes.recording());
    ShiftDevice mahjong = (ShiftDevice) Mahjong.VARIANTS.get(0);
    long against = new Fit(mahjong, port, replies, UnaryOperator.identity()).contradictions();
    long againstSwapped =
        new Fit(mahjong, other, swapped, UnaryOperator.identity()).contradictions();
    rowsGuessed = against == againstSwapped;
    if (rowsGuessed ? swapped.rowsInOrder() && !replies.rowsInOrder() : againstSwapped < against) {
      port = other;
      replies = swapped;
    }
  }

  List<Fit> fitAll(UnaryOperator<SerialReply> change) {
    List<Fit> all = new ArrayList<>();
    for (ShiftDevice device : DeviceCatalog.BUILT_IN.all(ShiftDevice.class)) {
      if (port.hasAll(device.needs())) {
        Fit fit = new Fit(device, port, replies, change);
        if (sure && device.side() > 0 && device.side() != port.number()) {
          fit.object("that signature belongs on the other port");
        }
        all.add(fit);
      }
    }
    all.sort(Comparator.comparingDouble(Fit::cost));
    return all;
  }

  boolean fits() {
    return fits.get(0).eligible();
  }

  boolean answersStrobe() {
    return replies.answerStrobe();
  }

  double cost() {
    return fits.get(0).cost();
  }

  double cost(List<ShiftDevice> devices) {
    Fit best = best(fits, devices);
    return best == null ? Double.MAX_VALUE : best.cost();
  }

  boolean canBe(List<ShiftDevice> devices) {
    return !devices.isEmpty() && best(fits, devices) != null;
  }

  /** The best fit of one of these devices, or of any if there are none. */
  static @Nullable Fit best(List<Fit> fits, List<ShiftDevice> devices) {
    for (Fit fit : fits) {
      if (devices.isEmpty() || devices.contains(fit.device)) {
        return fit;
      }
    }
    return null;
  }

  /** {@code alone} if this is the only port, so that a signature may give its number. */
  Attachment attach(List<ShiftDevice> forced, boolean alone) {
    Fit lead = best(fits, forced);
    if (lead == null) {
      List<String> missing =
          forced.get(0).needs().stream()
              .filter(role -> !port.has(role))
              .map(role -> role.label() + "=CHANNEL")
              .toList();
      throw new BadRequest(
          "the lines found are not enough for "
              + forced.get(0).id()
              + "; if they were captured, give --map "
              + String.join(",", missing));
    }
    Attachment attachment =
        new Attachment(
            alone && !sure && !forced.isEmpty() && lead.device.side() > 0
                ? port.numbered(lead.device.side())
                : port);
    Fit meant = Patterns.find(probes, host, this, lead, forced, attachment);
    attachment.device = meant.device;
    attachment.plainlyAPad = meant.isPlainlyAPad();
    attachment.port = attachment.port.only(meant.device.uses());
    boolean noise = !host.familiar() && meant.oppositeShare() > 0.25 && replies.polls() > 1;
    attachment.standing =
        !forced.isEmpty() || (meant.eligible() && !noise)
            ? Attachment.Standing.READABLE
            : Attachment.Standing.MISFIT;
    if (attachment.standing == Attachment.Standing.MISFIT) {
      attachment.remarks.add(
          "the replies fit no device; nearest is "
              + meant.device.id()
              + ", but "
              + meant.objection());
      attachment.advice.add(
          "Run fcpad diff for the details, or give --device "
              + meant.device.id()
              + " to decode all the same.");
      return attachment;
    }
    offer(meant, attachment);
    remark(meant, attachment);
    return attachment;
  }

  private void offer(Fit meant, Attachment attachment) {
    Fit simplest = fits.contains(meant) && fits() ? fits.get(0) : meant;
    if (simplest.eligible()) {
      attachment.offer(simplest.device, simplest.evidence());
    }
    for (Fit fit : fits) {
      if (fit.eligible()
          && fits.contains(simplest)
          && fit.contradictions() <= simplest.contradictions()) {
        attachment.offer(fit.device, fit.evidence());
      }
    }
    ShiftDevice mahjong = (ShiftDevice) Mahjong.VARIANTS.get(0);
    if (!port.has(Role.OUT1)
        && port.has(Role.DATA)
        && attachment.candidates.size() > 1
        && new Fit(mahjong, port, replies, UnaryOperator.identity()).isFlawless()) {
      attachment.offer(
          mahjong,
          List.of("no row scan is seen, and with no row selected it answers as a pad does"));
    }
    attachment.adviseOnRivals();
  }

  private void remark(Fit meant, Attachment attachment) {
    ShiftDevice device = meant.device;
    if (!meant.eligible()) {
      attachment.remarks.add("the capture does not fit " + device.id() + ": " + meant.objection());
    }
    if (port.has(Role.DATA) && !probes.moves(port.line(Role.DATA).channel())) {
      attachment.remarks.add(Silence.NO_DATA);
      attachment.advice.add(0, Silence.PRESS);
    }
    if (rowsGuessed && device.rows().size() > 1) {
      attachment.remarks.add(
          "out1 and out2 are a guess, as neither G nor H is pressed; if they are the other way"
              + " round, A to F are I to N (--map out1="
              + probes.word(port.line(Role.OUT2).channel())
              + ",out2="
              + probes.word(port.line(Role.OUT1).channel())
              + ")");
      attachment.advice.add(0, "Press G or H during the capture to tell OUT1 from OUT2.");
    }
    if (!port.has(Role.OUT1)
        && probes.timed()
        && replies.restless()
        && device.loadsAtStrobe()
        && device.sheet().values().isEmpty()) {
      attachment.remarks.add(
          "polls close together keep differing, as the rows of a mahjong controller would; if it is"
              + " one, capture OUT1 and OUT2 too");
    }
    if (device.uses().contains(Role.FIRE) && !port.has(Role.FIRE)) {
      attachment.remarks.add(
          "no one line moves like its fire button, so Fire is never reported (--map fire=CHANNEL"
              + " names it)");
    }
  }
}
