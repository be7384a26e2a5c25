package fcpad.devices.identify;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Kind;
import fcpad.devices.bus.shift.DataEdge;
import fcpad.devices.bus.shift.ReplyTally;
import fcpad.devices.bus.shift.SerialReply;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Faults that run through all of a shifted port's polls, and so are said once. */
final class Patterns {
  private final Channels probes;
  private final HostHabits host;
  private final Ranking ranking;
  private final Fit lead;
  private final List<ShiftDevice> forced;
  private final Attachment attachment;
  private final Role data;

  private Patterns(
      Channels probes,
      HostHabits host,
      Ranking ranking,
      Fit lead,
      List<ShiftDevice> forced,
      Attachment attachment) {
    this.probes = probes;
    this.host = host;
    this.ranking = ranking;
    this.lead = lead;
    this.forced = forced;
    this.attachment = attachment;
    data = lead.device.serialLines().iterator().next();
  }

  /** Adds the patterns to the attachment, and gives the fit of the device that was meant. */
  static Fit find(
      Channels probes,
      HostHabits host,
      Ranking ranking,
      Fit lead,
      List<ShiftDevice> forced,
      Attachment attachment) {
    Patterns patterns = new Patterns(probes, host, ranking, lead, forced, attachment);
    patterns.undersampled();
    patterns.deadLine();
    Fit meant = patterns.unclocked();
    meant = meant != null ? meant : patterns.inverted();
    meant = meant != null ? meant : patterns.shifted();
    return meant != null ? meant : lead;
  }

  private void undersampled() {
    boolean loses = lead.port.clocking().losesPulses();
    if (loses || (host.singleSamples() && probes.recording().header().rate() > 0)) {
      Undersampling.report(
          probes,
          attachment,
          host.firstClock(),
          Role.CLOCK,
          lead.device.sheet().leastRate(),
          loses
              ? "Pulses are being lost between samples, so polls that miss one are left blank"
              : "Pulses could be lost between samples");
    }
  }

  private void deadLine() {
    attachment.deadFrom = lead.replies.deadFrom();
    if (attachment.deadFrom != Long.MAX_VALUE) {
      attachment.remarks.add(
          "the reply is stuck low from "
              + Time.seconds(attachment.deadFrom)
              + " s on; those polls are left blank");
    }
  }

  /** With no clock, a register shows its first button for every bit. */
  private @Nullable Fit unclocked() {
    ReplyTally replies = lead.replies;
    long low =
        replies.count(
            shape ->
                !SerialReply.of(shape.poll, data).levels().contains("H") && shape.poll.bits() >= 4);
    long high = replies.count(shape -> !SerialReply.of(shape.poll, data).levels().contains("L"));
    if (low == 0
        || high == 0
        || 100 * (low + high) < 98 * replies.polls()
        || replies.share(DataEdge.Cause.SHIFT) > 0.02
        || replies.share(DataEdge.Cause.CONVERSION) > 0.5) {
      return null;
    }
    Fit meant =
        requireNonNull(
            Ranking.best(
                ranking.fitAll(reply -> new SerialReply("H".repeat(reply.levels().length()))),
                forced));
    attachment.pattern(
        Kind.STUCK_LINE,
        host.firstClock(),
        Role.CLOCK,
        "data to change from bit to bit",
        "every bit equal to the first in all polls",
        "No clock reaches the pad, so its first button presses all of them: check the clock wire"
            + " beyond the probe.");
    attachment.explained.addAll(
        List.of(Kind.FIXED_BIT, Kind.OPPOSITE_DIRECTIONS, Kind.RANGE, Kind.UNCLOCKED_CHANGE));
    return meant;
  }

  private @Nullable Fit inverted() {
    boolean crowded =
        lead.meanPresses() > 0.5 * lead.device.buttons().size()
            || !lead.device.sheet().values().isEmpty();
    if (lead.eligible() && !(lead.trouble() > 0.5 && crowded) && lead.heldBeyondPad().size() < 3) {
      return null;
    }
    Fit meant = Ranking.best(ranking.fitAll(SerialReply::inverted), forced);
    if (meant == null
        || meant.trouble() > 0.1
        || meant.cost() >= lead.cost()
        || !meant.device.loadsAtStrobe()
        || meant.meanPresses() > 0.5 * meant.device.buttons().size()) {
      return null;
    }
    List<String> channels =
        meant.device.serialLines().stream()
            .map(line -> probes.word(lead.port.line(line).channel()))
            .toList();
    attachment.pattern(
        Kind.FIXED_BIT,
        host.firstClock(),
        data,
        "a line that is low for a press",
        "the opposite in all polls",
        "The data line is inverted, as behind an inverting buffer or in CPU levels; if that is"
            + " meant, give --invert "
            + String.join(",", channels)
            + ".");
    attachment.dataInverted = true;
    attachment.explained.addAll(
        List.of(Kind.FIXED_BIT, Kind.OPPOSITE_DIRECTIONS, Kind.RANGE, Kind.GHOST_KEY));
    return meant;
  }

  private @Nullable Fit shifted() {
    String last = lead.device.register(data, 0).slot(lead.device.length() - 1).label();
    boolean tailShows = lead.heldShare(last) > 0.97;
    // Left with Right from end to end is as likely to be just that.
    if (lead.isFlawless()
        && tailShows
        && lead.oppositeShare() == 1
        && !lead.replies.shiftAtStrobeFall()) {
      return null;
    }
    boolean suspect =
        lead.trouble() > 0.25
            || lead.replies.shiftAtStrobeFall()
            || (tailShows && lead.trouble() > 0)
            || lead.cost() > 1.5;
    Fit early = suspect ? supposing(SerialReply::delayed) : null;
    if (early != null
        && (!lead.eligible()
            || early.cost() + 0.3 < lead.cost()
            || (tailShows
                && (early.trouble() < lead.trouble() || lead.replies.shiftAtStrobeFall())))) {
      return shiftedBy(
          early,
          "every bit one clock early",
          "The reply is shifted by one bit: the first is lost, so each button shows as its"
              + " neighbour. The device shifts once too often, as at the falling strobe.");
    }
    Fit late = lead.eligible() ? null : supposing(SerialReply::advanced);
    if (late != null) {
      return shiftedBy(
          late,
          "every bit one clock late",
          "The reply is shifted by one bit, so each button shows as its neighbour. The first bit"
              + " must be on the line at the strobe, before any clock.");
    }
    if (tailShows
        && lead.replies.polls() >= 60
        && lead.replies.shapes().size() >= 4
        && lead.device.length() == 8
        && lead.device.rows().size() == 1) {
      attachment.remarks.add(
          last
              + " is pressed in every poll; if it was not held, the reply is shifted by one bit and"
              + " that is the tail (diff --expect can tell)");
    }
    return null;
  }

  /** A dial's digits fit nearly any shift, so only devices with none are tried. */
  private @Nullable Fit supposing(UnaryOperator<SerialReply> change) {
    for (Fit fit : ranking.fitAll(change)) {
      if (forced.isEmpty() || forced.contains(fit.device)) {
        boolean plain = fit.device.sheet().values().isEmpty() && fit.heldBeyondPad().isEmpty();
        return plain && fit.trouble() <= 0.02 && fit.cost() < 1 && fit.replies.polls() > 0
            ? fit
            : null;
      }
    }
    return null;
  }

  private Fit shiftedBy(Fit meant, String seen, String cause) {
    // Late data also puts every bit a clock late, and is reported poll by poll.
    if (lead.replies.share(DataEdge.Cause.LATE) < 0.5
        && lead.port.clocking().delay() < host.period()) {
      attachment.pattern(
          Kind.FIXED_BIT, host.firstClock(), data, "bit n under clock n", seen, cause);
    }
    attachment.explained.addAll(List.of(Kind.FIXED_BIT, Kind.OPPOSITE_DIRECTIONS));
    return meant;
  }
}
