package fcpad.devices.scoreboard;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Hints;
import fcpad.devices.Kind;
import fcpad.devices.Packet;
import fcpad.devices.bench.Decoded;
import fcpad.devices.identify.Chooser;
import fcpad.devices.identify.ExplainedPort;
import fcpad.devices.identify.Explanation;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How fcpad did on a trial.
 *
 * @param answer the device that it named, or {@code none}
 * @param falseAlarm it found an error in healthy hardware
 */
record Judgement(Grade grade, String answer, boolean falseAlarm, String said) {
  enum Grade {
    RIGHT,
    /**
     * It did not give the answer, but said that it could not, or failed a faulty capture otherwise.
     */
    UNSURE,
    WRONG
  }

  static Judgement of(BenchTrial trial) {
    Explanation explanation =
        Chooser.explain(new Channels(trial.recording(), Hints.NONE, new BitSet()), trial.catalog());
    ExplainedPort port = explanation.all().get(0);
    List<Frame> frames = Decoded.all(explanation.frames(trial.recording(), true));
    Set<Kind> found = EnumSet.noneOf(Kind.class);
    explanation
        .all()
        .forEach(each -> each.patterns().forEach(finding -> found.add(finding.kind())));
    frames.forEach(frame -> frame.findings().forEach(finding -> found.add(finding.kind())));
    for (ExplainedPort each : explanation.all()) {
      Feed<Packet> packets = each.packets(trial.recording());
      for (Packet packet : packets == null ? List.<Packet>of() : Decoded.all(packets)) {
        packet.findings().forEach(finding -> found.add(finding.kind()));
      }
    }
    boolean error = found.stream().anyMatch(Kind::error);
    boolean doubts = !port.readable() || found.contains(Kind.UNREAD);
    List<String> named =
        frames.stream().filter(frame -> frame.port() == 1).map(Frame::device).distinct().toList();
    boolean identified =
        port.readable()
            && named.equals(trial.devices().stream().map(Device::id).toList())
            && !trial.devices().isEmpty()
            && explanation.ports(true).size() == (trial.devices().get(0).side() > 0 ? 2 : 1);
    boolean rival =
        port.candidates().stream()
            .anyMatch(each -> each.likely() && each.device().equals(trial.truth()));
    Grade grade =
        switch (trial.group()) {
          case OTHER_BUS ->
              port.candidates().isEmpty() ? Grade.RIGHT : doubts ? Grade.UNSURE : Grade.WRONG;
          case LEFT_OUT -> doubts ? Grade.RIGHT : error ? Grade.UNSURE : Grade.WRONG;
          case HEALTHY -> {
            boolean right = identified && states(trial, frames).equals(trial.states());
            boolean guessed =
                port.notes().remarks().stream().anyMatch(remark -> remark.contains("guess"));
            yield error
                ? Grade.WRONG
                : right && !doubts
                    ? Grade.RIGHT
                    : doubts || (identified ? guessed : rival) ? Grade.UNSURE : Grade.WRONG;
          }
          case FAULTY -> {
            boolean caught = found.contains(trial.fault());
            yield identified && caught
                ? Grade.RIGHT
                : doubts || (error && rival) ? Grade.UNSURE : Grade.WRONG;
          }
        };
    String answer = port.readable() ? requireNonNull(port.device()).id() : "none";
    return new Judgement(
        grade,
        answer,
        error && trial.group() == BenchTrial.Group.HEALTHY,
        named + " on " + explanation.all().size() + " " + found + " " + port.notes().remarks());
  }

  private static List<Set<String>> states(BenchTrial trial, List<Frame> frames) {
    return HandPlay.states(
        trial.devices().get(0),
        frames.stream().filter(frame -> frame.port() == 1).map(frame -> frame.inputs().pressed()));
  }
}
