package fcpad.devices.identify.span;

import fcpad.devices.Feed;
import fcpad.devices.bus.Reading;
import fcpad.devices.identify.price.Stretch;
import fcpad.devices.identify.price.SuspectObserver;
import java.util.ArrayList;
import java.util.List;

/**
 * The spans of a port whose replies say which device sent them. Nothing need be weighed: a span
 * ends where the port falls silent, or a reply comes that none of its suspects can have sent.
 */
final class NamedSpans {
  /** A stretch, and the suspects that can have sent every reply in it. */
  record Part(Stretch stretch, List<SuspectObserver> observers) {}

  private final List<Part> parts = new ArrayList<>();
  private List<SuspectObserver> senders = List.of();
  private long from;
  private boolean afterPlug;

  private NamedSpans(Stretch powered) {
    from = powered.from();
    afterPlug = powered.afterPlug();
  }

  static List<Part> of(Feed<Reading> readings, List<SuspectObserver> observers, Stretch powered) {
    NamedSpans spans = new NamedSpans(powered);
    Object name = null;
    for (Reading next = readings.next();
        next != null && next.time() < powered.to();
        next = readings.next()) {
      if (!next.name().equals(name)) {
        spans.change(next, sendersOf(next, observers), name == null);
        name = next.name();
      }
    }
    spans.close(powered.to(), powered.beforePull());
    return spans.parts;
  }

  private static List<SuspectObserver> sendersOf(Reading reading, List<SuspectObserver> observers) {
    List<SuspectObserver> senders = new ArrayList<>();
    for (SuspectObserver observer : observers) {
      if (reading.frame(observer.suspect()) != null) {
        senders.add(observer);
      }
    }
    return senders;
  }

  private void change(Reading reading, List<SuspectObserver> possible, boolean first) {
    List<SuspectObserver> still = new ArrayList<>(senders);
    still.retainAll(possible);
    if (still.isEmpty() && !first) {
      close(reading.time(), reading.vacant());
      afterPlug = senders.isEmpty();
      from = reading.time();
    }
    senders = still.isEmpty() ? possible : still;
  }

  private void close(long to, boolean beforePull) {
    if (!senders.isEmpty()) {
      parts.add(new Part(new Stretch(from, to, afterPlug, beforePull), senders));
    }
  }
}
