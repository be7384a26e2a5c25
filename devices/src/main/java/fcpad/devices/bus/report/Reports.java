package fcpad.devices.bus.report;

import static fcpad.formats.Time.MS;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.PollSegmenter;
import fcpad.devices.support.Lookahead;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the polls of each report: the status byte that says "ready", and those that follow. */
final class Reports implements Feed<List<Poll>> {
  /** No source is sure of it; any byte but the ready one is taken to mean the same. */
  static final int NOT_READY = 0xff;

  /** The bytes of a report come closer than this, and status bytes further apart. */
  private static final long LONGEST_PAUSE = 2 * MS;

  private final ReportDevice device;
  private final int ready;
  private final boolean timed;
  private final Lookahead<Poll> polls;
  private long passed;
  private long most = Long.MAX_VALUE;

  Reports(ReportDevice device, Port port, Recording recording) {
    this.device = device;
    ready = device.ready();
    timed = port.timed();
    polls = new Lookahead<>(new PollSegmenter(port, recording));
  }

  /** Gives up after this many polls that are part of no report. */
  Reports amongFirst(long count) {
    most = count;
    return this;
  }

  /** With H for 1; -1 if the poll is no byte, as while the host uploads a program. */
  static int byteOf(Poll poll) {
    if (poll.bits() != Byte.SIZE) {
      return -1;
    }
    int read = 0;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      read = 2 * read + (poll.trace(Role.DATA).at(poll.sampleTime(bit)) ? 1 : 0);
    }
    return read;
  }

  @Override
  public @Nullable List<Poll> next() {
    for (Poll status = polls.next(); status != null && passed++ < most; status = polls.next()) {
      List<Poll> report = new ArrayList<>(List.of(status));
      while (byteOf(status) == ready && report.size() < device.bytes() && goesOn(report)) {
        report.add(requireNonNull(polls.next()));
      }
      if (report.size() > 1) {
        return report;
      }
    }
    return null;
  }

  private boolean goesOn(List<Poll> report) {
    Poll next = polls.peek(0);
    return next != null
        && byteOf(next) >= 0
        && (!timed || next.rise - report.get(report.size() - 1).rise < LONGEST_PAUSE);
  }
}
