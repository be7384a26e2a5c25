package fcpad.devices.identify.span;

import fcpad.devices.Identity;
import fcpad.devices.identify.price.Stretch;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;

/** Accounts for the time between the spans that are known. */
public final class SpanGaps {
  private SpanGaps() {}

  /** A moment next to a time with no power is the supply's ramp; any other gap is an empty port. */
  public static List<PortSpan> fill(List<PortSpan> known, Recording recording) {
    List<PortSpan> spans = new ArrayList<>();
    long time = recording.start();
    for (PortSpan span : known) {
      bridge(spans, time, span.from(), span.state() == Identity.Span.State.UNPOWERED);
      append(spans, span);
      time = span.to();
    }
    bridge(spans, time, recording.end() + 1, false);
    return spans;
  }

  private static void bridge(List<PortSpan> spans, long from, long to, boolean beforeOff) {
    boolean afterOff =
        !spans.isEmpty() && spans.get(spans.size() - 1).state() == Identity.Span.State.UNPOWERED;
    boolean ramp = (beforeOff || afterOff) && to - from <= Stretch.SETTLING;
    append(
        spans,
        new PortSpan(
            from,
            to,
            ramp ? Identity.Span.State.UNPOWERED : Identity.Span.State.EMPTY,
            null,
            false));
  }

  private static void append(List<PortSpan> spans, PortSpan span) {
    PortSpan last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    if (last != null && last.state() == span.state() && span.suspect() == null) {
      spans.set(spans.size() - 1, new PortSpan(last.from(), span.to(), span.state(), null, false));
    } else if (span.to() > span.from()) {
      spans.add(span);
    }
  }
}
