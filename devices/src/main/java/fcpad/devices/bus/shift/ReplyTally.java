package fcpad.devices.bus.shift;

import static fcpad.formats.Time.MS;

import fcpad.devices.support.Lists;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The different polls on a port, each with how often it came. A long capture has few. */
public final class ReplyTally {
  /** With this many the device is beyond doubt. */
  private static final int MOST = 600;

  /** One kind of poll. */
  public static final class Shape {
    public final Poll poll;
    public final int row;
    public final Set<DataEdge.Cause> moves;
    public long count;

    private Shape(Poll poll, int row, Set<DataEdge.Cause> moves) {
      this.poll = poll;
      this.row = row;
      this.moves = moves;
    }
  }

  private final Map<String, Shape> shapes = new LinkedHashMap<>();
  private final List<Role> serial;
  private final String[] lastOfRow = {"", "", "", ""};
  private final List<Integer> firstRows = new ArrayList<>();
  private long polls;
  private long rowDependent;
  private long restless;
  private long shiftsAtStrobeFall;
  private long deadFrom;
  private String previous = "";
  private long previousTime;

  public ReplyTally(Port port, Recording recording) {
    serial = port.serialLines();
    deadFrom = stuckLowFrom(port, port.line(serial.get(0)), recording);
    PollSegmenter all =
        new PollSegmenter(
            port.only(Lists.join(serial, List.of(Role.LATCH, Role.CLOCK, Role.OUT1, Role.OUT2))),
            recording);
    Poll poll = all.next();
    for (; poll != null && shapes.size() < MOST && poll.rise < deadFrom; poll = all.next()) {
      if (poll.trusted()) {
        add(poll);
      }
    }
    deadFrom = poll == null ? Long.MAX_VALUE : deadFrom;
  }

  /** A TAS can hold every button for a while, but not to the end of its polls. */
  private static long stuckLowFrom(Port port, PortLine line, Recording recording) {
    long lastEdge =
        recording.edgeCount(line.channel()) == 0
            ? recording.start()
            : recording.lastEdge(line.channel());
    long lastStrobe = recording.lastEdge(port.line(Role.LATCH).channel());
    boolean endsLow = !line.open(recording.from(recording.end())).advanceTo(recording.end());
    return endsLow && lastStrobe - lastEdge > 60 * MS ? lastEdge : Long.MAX_VALUE;
  }

  private void add(Poll poll) {
    int row = poll.port().has(Role.OUT1) ? poll.row() : 0;
    Set<DataEdge.Cause> moves = EnumSet.noneOf(DataEdge.Cause.class);
    StringBuilder levels = new StringBuilder();
    for (Role line : serial) {
      levels.append(SerialReply.of(poll, line).levels());
      for (DataEdge move : DataEdge.of(poll, line)) {
        moves.add(move.cause());
        shiftsAtStrobeFall +=
            move.cause() == DataEdge.Cause.STROBE
                    && move.time() >= poll.fall
                    && poll.fall - poll.rise > 2 * Poll.SETTLE + poll.port().sample()
                ? 1
                : 0;
      }
    }
    String reply = levels.toString();
    String key = reply + row + poll.bits() + moves + poll.cut() + (poll.doubleClock() == null);
    Shape shape = shapes.get(key);
    if (shape == null) {
      shape = new Shape(poll, row, moves);
      shapes.put(key, shape);
    }
    shape.count++;
    if (reply.length() == previous.length() && !reply.equals(previous)) {
      boolean soon = poll.rise - previousTime < 2 * MS;
      restless += soon ? 1 : 0;
      rowDependent += reply.equals(lastOfRow[row]) || (soon && poll.port().has(Role.OUT1)) ? 1 : 0;
    }
    if (polls++ < 12) {
      firstRows.add(polls > 1 && poll.rise - previousTime > 6 * MS ? -1 : 0);
      firstRows.add(row);
    }
    previous = reply;
    previousTime = poll.rise;
    lastOfRow[row] = reply;
  }

  public Collection<Shape> shapes() {
    return shapes.values();
  }

  public long polls() {
    return polls;
  }

  /** Whether there were more polls than these. */
  public boolean sampled() {
    return shapes.size() >= MOST;
  }

  public long count(Predicate<Shape> test) {
    long count = 0;
    for (Shape shape : shapes.values()) {
      count += test.test(shape) ? shape.count : 0;
    }
    return count;
  }

  public double share(DataEdge.Cause cause) {
    return (double) count(shape -> shape.moves.contains(cause)) / (double) Math.max(1, polls);
  }

  /**
   * A pad's reply can change between two rows once, as a button moves, but does not change back.
   */
  public boolean dependOnRow() {
    return rowDependent >= (polls <= 4 ? 1 : 3);
  }

  /** Polls close together keep differing, as the rows of a matrix would. */
  public boolean restless() {
    return restless >= 4 && 8 * restless > polls;
  }

  public boolean answerStrobe() {
    return share(DataEdge.Cause.STROBE) > 0.02;
  }

  public boolean shiftAtStrobeFall() {
    return shiftsAtStrobeFall > 0;
  }

  /** Whether the host's first whole scan counts through the rows, up or down. */
  public boolean rowsInOrder() {
    StringBuilder order = new StringBuilder(" ");
    for (int row : firstRows) {
      order.append(row < 0 ? " " : row == 0 ? "" : String.valueOf(row));
    }
    return order.indexOf(" 123") >= 0 || order.indexOf(" 321") >= 0;
  }

  /** From when the reply is stuck low, or {@link Long#MAX_VALUE}. */
  public long deadFrom() {
    return deadFrom;
  }
}
