package fcpad.cli.page;

import fcpad.cli.plot.FrameInContext;
import fcpad.cli.plot.PlotRequest;
import fcpad.cli.print.CheckedCapture;
import fcpad.cli.print.DiffVerdict;
import fcpad.cli.print.FindingGroups;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.Packet;
import fcpad.devices.Survey;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The frames and findings in a range, counted before a page is written. */
final class FrameTotals {
  final FindingGroups findingGroups = new FindingGroups();

  /** In how many frames each fault is found. */
  final Map<FindingGroups.Group, Long> spoiled = new HashMap<>();

  long frames;

  /** Frames that could not be read, and so could hide any fault. */
  long blank;

  /** Frames whose inputs differ from those before. */
  long changes;

  /** Levels read, in all. */
  long cells;

  FrameTotals(CheckedCapture capture, PlotRequest.Range range) {
    findingGroups.with(capture.survey().identities());
    Map<Integer, Frame> latest = new HashMap<>();
    Feed<Frame> feed = capture.frames();
    for (Frame frame = feed.next(); frame != null; frame = feed.next()) {
      Frame before = latest.put(frame.port(), frame);
      if (range.has(frame.time())) {
        frames++;
        blank += frame.blank() ? 1 : 0;
        changes += FrameInContext.differs(before, frame) ? 1 : 0;
        cells += frame.cells().size();
        frame.findings().forEach(finding -> findingGroups.add(finding, false));
        groups(frame).forEach(group -> spoiled.merge(group, 1L, Long::sum));
      }
    }
    Feed<Packet> packets = capture.survey().packets();
    for (Packet packet = packets.next(); packet != null; packet = packets.next()) {
      if (packet.frame() == null && range.has(packet.time())) {
        packet.findings().forEach(finding -> findingGroups.add(finding, false));
      }
    }
  }

  Set<FindingGroups.Group> groups(Frame frame) {
    Set<FindingGroups.Group> groups = new LinkedHashSet<>();
    for (Finding finding : frame.findings()) {
      groups.add(findingGroups.of(finding, false));
    }
    return groups;
  }

  DiffVerdict verdict(Survey survey) {
    Map<Kind, Long> found = new EnumMap<>(Kind.class);
    findingGroups
        .groups()
        .forEach(group -> found.merge(group.first.kind(), group.count(), Long::sum));
    return DiffVerdict.of(survey, found, frames, blank, false);
  }
}
