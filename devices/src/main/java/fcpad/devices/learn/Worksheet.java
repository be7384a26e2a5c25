package fcpad.devices.learn;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Lesson;
import fcpad.devices.model.Slot;
import fcpad.devices.modelfile.SlotWriter;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What each place of a reading has been found to mean, with the evidence and the doubts. */
final class Worksheet {
  private record Answer(Slot slot, String evidence) {}

  private final UnknownDevice device;
  private final Map<Integer, Answer> answers = new HashMap<>();
  private final Set<Integer> deferred = new HashSet<>();
  private final List<String> doubts = new ArrayList<>();

  Worksheet(UnknownDevice device) {
    this.device = device;
  }

  UnknownDevice device() {
    return device;
  }

  Transcript transcript() {
    return device.transcript();
  }

  Place place(int index) {
    return transcript().places().get(index);
  }

  /** The places that no detector has claimed. */
  List<Integer> open() {
    return IntStream.range(0, transcript().places().size())
        .filter(place -> !answers.containsKey(place) && !deferred.contains(place))
        .boxed()
        .toList();
  }

  /** Claims a place whose meaning follows from that of others. */
  void defer(int place) {
    deferred.add(place);
  }

  void answer(int place, Slot slot, String evidence) {
    answers.put(place, new Answer(slot, evidence));
  }

  boolean isFixed(int place) {
    return answers.containsKey(place) && slot(place) instanceof Slot.Fixed;
  }

  Slot slot(int place) {
    return requireNonNull(answers.get(place)).slot();
  }

  List<Slot> slots() {
    return IntStream.range(0, transcript().places().size()).mapToObj(this::slot).toList();
  }

  void doubt(String doubt) {
    doubts.add(doubt);
  }

  List<String> doubts() {
    return doubts;
  }

  /** Some places for people, with those that follow each other as one run. */
  String describe(List<Integer> places) {
    return Phrases.list(
        runs(places, place -> true).stream().map(this::describeRun).toList(), "and");
  }

  private String describeRun(List<Integer> run) {
    return device.describe(place(run.get(0)), place(run.get(run.size() - 1)));
  }

  /** {@code joins} says whether a place may be in a run with the one before it. */
  private List<List<Integer>> runs(List<Integer> places, IntPredicate joins) {
    List<List<Integer>> runs = new ArrayList<>();
    int last = 0;
    for (int index : places) {
      boolean follows =
          !runs.isEmpty() && index == last + 1 && device.joins(place(last), place(index));
      if (!follows || !joins.test(index)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(index);
      last = index;
    }
    return runs;
  }

  List<Lesson.Field> fields(List<String> buttons) {
    SlotWriter writer = new SlotWriter(buttons);
    List<Integer> all = IntStream.range(0, transcript().places().size()).boxed().toList();
    List<Lesson.Field> fields = new ArrayList<>();
    for (List<Integer> run : runs(all, this::continuesField)) {
      int first = run.get(0);
      fields.add(
          new Lesson.Field(
              describeRun(run),
              place(first).tail() ? "tail" : kind(slot(first)),
              writer.words(run.stream().map(this::slot).toList()),
              evidence(first)));
    }
    return fields;
  }

  private boolean continuesField(int place) {
    return !(slot(place) instanceof Slot.Button)
        && kind(slot(place)).equals(kind(slot(place - 1)))
        && evidence(place).equals(evidence(place - 1));
  }

  private String evidence(int place) {
    return requireNonNull(answers.get(place)).evidence();
  }

  private static String kind(Slot slot) {
    if (slot instanceof Slot.Button) {
      return "button";
    } else if (slot instanceof Slot.Fixed) {
      return "fixed";
    }
    return slot instanceof Slot.Free ? "any" : "value";
  }
}
