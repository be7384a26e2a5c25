package fcpad.cli;

import fcpad.devices.Finding;
import fcpad.devices.Identity;
import fcpad.devices.Kind;
import fcpad.formats.Recording;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Findings grouped by their cause, and numbered from 1 as they come. */
final class Repeats {
  private record Cause(Kind kind, int port, @Nullable String line, String cause, boolean whole) {}

  static final class Group {
    final int number;
    final Finding first;

    /** A fault of the whole capture, and of no one frame. */
    final boolean whole;

    long count;

    private Group(int number, Finding first, boolean whole) {
      this.number = number;
      this.first = first;
      this.whole = whole;
    }

    boolean error() {
      return first.kind().error();
    }

    Scene.Note note(Recording recording) {
      return new Scene.Note(
          number, error(), heading(recording), first.contrast(), first.detail().cause());
    }

    String heading(Recording recording) {
      String what = first.kind().severity() + ": " + first.kind().id() + " on port " + first.port();
      String where = Words.when(first.time(), recording) + " (frame " + first.frame() + ")";
      return whole
          ? what + ", in the whole capture"
          : what + (count == 1 ? ", at " : ", " + count + " times, first at ") + where;
    }
  }

  private final Map<Cause, Group> groups = new LinkedHashMap<>();

  Group add(Finding finding, boolean whole) {
    Group group = of(finding, whole);
    group.count++;
    return group;
  }

  Group of(Finding finding, boolean whole) {
    Finding.Detail detail = finding.detail();
    return groups.computeIfAbsent(
        new Cause(finding.kind(), finding.port(), detail.line(), detail.cause(), whole),
        cause -> new Group(groups.size() + 1, finding, whole));
  }

  /** Adds the faults of the whole capture. */
  Repeats with(List<Identity> ports) {
    ports.forEach(port -> port.patterns().forEach(pattern -> add(pattern, true)));
    return this;
  }

  Collection<Group> groups() {
    return groups.values();
  }

  List<Scene.Note> notes(Recording recording) {
    return groups().stream().map(group -> group.note(recording)).toList();
  }
}
