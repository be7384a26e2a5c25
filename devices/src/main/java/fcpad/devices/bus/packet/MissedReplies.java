package fcpad.devices.bus.packet;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.SECOND;

import fcpad.devices.Feed;
import fcpad.devices.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells a missed reply from an empty port. Silence is a fault only if the device answers before it
 * and again after it, sooner than a hand could have unplugged it and put it back.
 */
final class MissedReplies implements Feed<Exchange> {
  private static final long REPLUG = 250 * MS;

  /** A slow host may ask only a few times in that span, so a few misses get longer. */
  private static final int FEW = 2;

  private static final long SLOW_REPLUG = SECOND;

  /** A bound on memory: 250 ms of the fastest hosts' polls. */
  private static final int MOST_WAITING = 2000;

  /** One party's latest answer, and the commands it has ignored since. */
  private static final class Silence {
    final List<Exchange> ignored = new ArrayList<>();
    long since;

    boolean isBrief(long now) {
      return now - since <= (ignored.size() <= FEW ? SLOW_REPLUG : REPLUG);
    }
  }

  private final Feed<Exchange> source;
  private final Deque<Exchange> waiting = new ArrayDeque<>();
  private final Map<Integer, Silence> parties = new HashMap<>();

  MissedReplies(Feed<Exchange> source) {
    this.source = source;
  }

  @Override
  public @Nullable Exchange next() {
    while (waiting.isEmpty() || (isOpen(waiting.element()) && waiting.size() < MOST_WAITING)) {
      Exchange exchange = source.next();
      if (exchange == null) {
        break;
      }
      waiting.add(exchange);
      follow(exchange);
    }
    Exchange next = waiting.poll();
    if (next != null && isOpen(next)) {
      parties.remove(next.party);
    }
    return next;
  }

  private boolean isOpen(Exchange exchange) {
    Silence silence = exchange.answered ? null : parties.get(exchange.party);
    return silence != null && !silence.ignored.isEmpty() && silence.ignored.get(0) == exchange;
  }

  private void follow(Exchange exchange) {
    Silence silence = parties.get(exchange.party);
    if (exchange.answered) {
      if (silence == null) {
        silence = new Silence();
        parties.put(exchange.party, silence);
      }
      if (silence.isBrief(exchange.time)) {
        for (Exchange missed : silence.ignored) {
          blame(missed);
        }
      }
      silence.ignored.clear();
      silence.since = exchange.time;
    } else if (silence != null && exchange.owedAnswer) {
      silence.ignored.add(exchange);
      if (!silence.isBrief(exchange.time)) {
        parties.remove(exchange.party);
      }
    }
  }

  private static void blame(Exchange missed) {
    missed.find(
        Kind.NO_RESPONSE,
        missed.end,
        missed.reply.line(0),
        "a reply",
        "none",
        "The device answers before and after this command, so it is plugged in: it was busy, does"
            + " not know the command, or has a loose contact.");
  }
}
