package fcpad.devices.compare;

import java.util.ArrayList;
import java.util.List;

/** One way to set two runs side by side, and the differences that it leaves. */
record SequencePairing(
    String how, StateSequence seen, StateSequence expected, List<Alignment.Edit> edits) {
  /**
   * Two ports on one latch lose or gain a poll together. This takes the gaps as the other port has
   * them, if that leaves fewer differences here.
   */
  SequencePairing withGapsOf(SequencePairing other, StateTable states) {
    if (seen.size() != other.seen.size() || expected.size() != other.expected.size()) {
      return this;
    }
    List<Alignment.Edit> changes = new ArrayList<>();
    int next = 0;
    for (int at = 0, wanted = 0; at < seen.size() && wanted < expected.size(); ) {
      Alignment.Edit edit = next < other.edits.size() ? other.edits.get(next) : null;
      if (edit != null && edit.seen() <= at) {
        at += edit.type() == Alignment.Type.EXTRA ? edit.length() : 0;
        wanted += edit.type() == Alignment.Type.MISSING ? edit.length() : 0;
        next++;
        continue;
      }
      if (!states.match(seen.state(at), expected.state(wanted))) {
        changes.add(new Alignment.Edit(Alignment.Type.CHANGED, at, wanted, 1));
      }
      at++;
      wanted++;
    }
    return changes.size() < edits.size() ? new SequencePairing(how, seen, expected, changes) : this;
  }
}
