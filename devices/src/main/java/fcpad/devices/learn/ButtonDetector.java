package fcpad.devices.learn;

import static java.util.Objects.requireNonNull;

import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Takes the bits that move and are nothing else as buttons, and finds their polarity. */
final class ButtonDetector {
  /** A button is pressed for less than one part in this many of a capture. */
  private static final int BRIEFLY = 3;

  /** Fingers seldom change this many neighbouring bits in one reading; a number does. */
  private static final int CROWD = 3;

  /** A bit that has changed this often, and never alone, keeps company by design. */
  private static final int OFTEN = 4;

  /**
   * A bit that a finger moves.
   *
   * @param first the state in which it was first pressed
   * @param plain it spent most of the capture released, so its polarity is sure
   */
  record FoundButton(int place, boolean pressedHigh, int first, int presses, boolean plain) {}

  private final Worksheet sheet;
  private final Transcript transcript;
  private final List<FoundButton> keys;

  ButtonDetector(Worksheet sheet) {
    this.sheet = sheet;
    transcript = sheet.transcript();
    keys = sheet.open().stream().map(this::key).toList();
  }

  private FoundButton key(int place) {
    long high = transcript.readings(state -> transcript.isHigh(state, place));
    long low = transcript.readings() - high;
    boolean startsHigh = transcript.isHigh(0, place);
    boolean endsHigh = transcript.isHigh(transcript.size() - 1, place);
    boolean lopsided = BRIEFLY * Math.min(high, low) < transcript.readings();
    boolean endsAgree = startsHigh == endsHigh;
    // People start and stop a capture with nothing pressed, and most buttons pull their line low.
    boolean restsHigh = (endsAgree && startsHigh) || (lopsided ? high > low : startsHigh);
    int[] presses =
        IntStream.range(0, transcript.size())
            .filter(
                state ->
                    transcript.isHigh(state, place) != restsHigh
                        && (state == 0 || transcript.flips(state, place)))
            .toArray();
    boolean plain = lopsided ? restsHigh == (high > low) : endsAgree;
    return new FoundButton(place, !restsHigh, presses[0], presses.length, plain);
  }

  /** In the order sent. */
  List<FoundButton> keys() {
    return keys;
  }

  /** {@code mayBeDigit} says whether a place could belong to a value instead. */
  void answer(Map<FoundButton, String> names, IntPredicate mayBeDigit) {
    for (FoundButton key : keys) {
      long pressed =
          transcript.readings(state -> transcript.isHigh(state, key.place()) == key.pressedHigh());
      sheet.answer(
          key.place(),
          new Slot.Button(requireNonNull(names.get(key)), key.pressedHigh()),
          (key.pressedHigh() ? "high" : "low")
              + " when pressed: "
              + Phrases.count(key.presses(), "time")
              + ", for "
              + Phrases.count(pressed, "reading"));
    }
    doubt(
        key -> !key.plain(),
        "The level that means pressed is a guess for %s. Capture short presses, with nothing"
            + " pressed at the start and the end.");
    doubt(
        this::hasTwin,
        "%s never moved alone, and one button may drive several bits. Capture each pressed alone.");
    doubt(
        key -> mayBeDigit.test(key.place()) || keepsCompany(key),
        "Fingers would hardly move %s so; they may be digits of a value. Capture each knob turned"
            + " slowly from end to end, with no button pressed.");
  }

  private void doubt(Predicate<FoundButton> doubtful, String wording) {
    List<String> names =
        keys.stream().filter(doubtful).map(key -> sheet.slot(key.place()).label()).toList();
    if (!names.isEmpty()) {
      sheet.doubt(wording.replace("%s", Phrases.list(names, "and")));
    }
  }

  private boolean hasTwin(FoundButton key) {
    return keys.stream()
        .anyMatch(
            other ->
                !other.equals(key)
                    && IntStream.range(0, transcript.size())
                        .allMatch(
                            state ->
                                transcript.flips(state, key.place())
                                    == transcript.flips(state, other.place())));
  }

  private boolean isCrowded(int state) {
    return keys.stream().filter(key -> transcript.flips(state, key.place())).count() >= CROWD;
  }

  /** Whether nearly every change of a bit comes with those of several others. */
  private boolean keepsCompany(FoundButton key) {
    int flips = transcript.flips(key.place());
    long accompanied =
        IntStream.range(0, transcript.size())
            .filter(state -> transcript.flips(state, key.place()) && isCrowded(state))
            .count();
    return flips >= OFTEN && OFTEN * (flips - accompanied) <= flips;
  }
}
