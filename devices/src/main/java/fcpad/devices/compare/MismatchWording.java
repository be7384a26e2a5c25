package fcpad.devices.compare;

import fcpad.devices.Finding;
import fcpad.devices.Kind;

/** Puts the differences between a port's frames and the expected inputs into words. */
final class MismatchWording {
  private final SequencePairing pairing;
  private final StateTable states;
  private final int port;
  private final String unit;
  private final long start;
  private final boolean shifted;

  /** {@code start} is the capture's; {@code shifted} is what {@link ShiftedReply} found. */
  MismatchWording(
      SequencePairing pairing, ExpectedRun expected, int port, long start, boolean shifted) {
    this.pairing = pairing;
    this.port = port;
    this.start = start;
    this.shifted = shifted;
    states = expected.states();
    unit = expected.unit();
  }

  Finding finding(Alignment.Edit edit) {
    StateSequence seen = pairing.seen();
    int at = Math.min(edit.seen(), seen.size() - 1);
    String frames = edit.length() == 1 ? "a frame of " : edit.length() + " frames, from ";
    Finding.Detail detail =
        switch (edit.type()) {
          case CHANGED ->
              new Finding.Detail(
                  null,
                  null,
                  wanted(edit),
                  describe(seen, at),
                  "The frame differs from the expected inputs.");
          case MISSING ->
              new Finding.Detail(
                  null,
                  null,
                  frames + wanted(edit),
                  edit.seen() == seen.size()
                      ? "the end of the capture"
                      : "it go on to "
                          + describe(seen, at)
                          + earliest(edit, pairing.expected().state(edit.expected())),
                  edit.seen() == seen.size()
                      ? "Frames are missing: the capture ends before the expected inputs do."
                      : "Frames are missing, so the inputs run early from here on: a lost poll, or"
                          + " less lag than when they were recorded.");
          case EXTRA ->
              new Finding.Detail(
                  null,
                  null,
                  edit.expected() == pairing.expected().size()
                      ? "the end of the inputs"
                      : wanted(edit),
                  frames + describe(seen, at) + earliest(edit, seen.state(at)),
                  edit.expected() == pairing.expected().size()
                      ? "Frames are extra: the capture goes on after the expected inputs end."
                      : "Frames are extra, so the inputs run late from here on: an input read"
                          + " twice, or more lag than when they were recorded.");
        };
    if (shifted) {
      detail =
          new Finding.Detail(
              null,
              null,
              detail.expected(),
              detail.seen(),
              "The reply is shifted by one bit all through, so each button shows as its"
                  + " neighbour.");
    }
    long number = at < 0 ? 0 : seen.place(at) + (edit.seen() == seen.size() ? 1 : 0);
    return new Finding(Kind.INPUT_MISMATCH, at < 0 ? start : seen.time(at), number, port, detail);
  }

  /** One frame more or less in a run of equal ones could be any of them. */
  private String earliest(Alignment.Edit edit, int state) {
    StateSequence seen = pairing.seen();
    int first = edit.seen();
    while (first > 0 && seen.state(first - 1) == state) {
      first--;
    }
    return first == edit.seen() || edit.expected() == pairing.expected().size()
        ? ""
        : " (the slip may be as early as frame " + seen.place(first) + ")";
  }

  private String wanted(Alignment.Edit edit) {
    return describe(pairing.expected(), edit.expected())
        + " ("
        + unit
        + " "
        + pairing.expected().place(edit.expected())
        + ")";
  }

  private String describe(StateSequence run, int index) {
    return run.state(index) == StateTable.UNSEEN
        ? "no reading"
        : states.inputs(run.state(index)).describe();
  }
}
