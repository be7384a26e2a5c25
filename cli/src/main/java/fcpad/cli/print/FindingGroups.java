package fcpad.cli.print;

import fcpad.cli.text.Wording;
import fcpad.devices.Finding;
import fcpad.devices.Identity;
import fcpad.devices.Kind;
import fcpad.formats.Recording;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Findings grouped by their cause, and numbered from 1 as they come. */
public final class FindingGroups {
  private record Cause(
      Kind kind, int port, @Nullable String line, String cause, boolean whole, int apart) {}

  public static final class Group {
    public final int number;
    public final Finding first;

    /** A fault of the whole capture, and of no one frame. */
    public final boolean whole;

    private Finding last;
    private long count;

    private Group(int number, Finding first, boolean whole) {
      this.number = number;
      this.first = first;
      this.whole = whole;
      last = first;
    }

    Finding last() {
      return last;
    }

    public long count() {
      return count;
    }

    public boolean error() {
      return first.kind().error();
    }

    public String heading(Recording recording) {
      String what = first.kind().severity() + ": " + first.kind().id() + " on port " + first.port();

      return whole
          ? what + ", in the whole capture"
          : what
              + (count == 1 ? ", at " : ", " + count + " times, first at ")
              + place(first, recording);
    }
  }

  private final Map<Cause, Group> groups = new LinkedHashMap<>();

  static String place(Finding finding, Recording recording) {
    return Wording.when(finding.time(), recording) + " (frame " + finding.frame() + ")";
  }

  public Group add(Finding finding, boolean whole) {
    Group group = of(finding, whole);
    group.last = finding;
    group.count++;
    return group;
  }

  /** Gives a finding a group that no other joins. */
  void addApart(Finding finding) {
    of(finding, false, groups.size() + 1).count++;
  }

  public Group of(Finding finding, boolean whole) {
    return of(finding, whole, 0);
  }

  private Group of(Finding finding, boolean whole, int apart) {
    Finding.Detail detail = finding.detail();
    return groups.computeIfAbsent(
        new Cause(finding.kind(), finding.port(), detail.line(), detail.cause(), whole, apart),
        cause -> new Group(groups.size() + 1, finding, whole));
  }

  /** Adds the faults of the whole capture. */
  public FindingGroups with(List<Identity> ports) {
    ports.forEach(port -> port.patterns().forEach(pattern -> add(pattern, true)));
    return this;
  }

  public Collection<Group> groups() {
    return groups.values();
  }

  public List<Group> errorsFirst() {
    return groups().stream().sorted(Comparator.comparing(group -> !group.error())).toList();
  }
}
