package fcpad.devices.learn;

import fcpad.devices.modelfile.ModelSlots;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the levels that never move, and the tails. */
final class FixedDetector {
  private FixedDetector() {}

  static void detect(Worksheet sheet) {
    Transcript transcript = sheet.transcript();
    List<Integer> unsteady = new ArrayList<>();
    for (int place : sheet.open()) {
      int flips = transcript.flips(place);
      if (flips == 0) {
        sheet.answer(place, ModelSlots.fixed(transcript.isHigh(0, place)), "never moved");
      } else if (sheet.place(place).tail()) {
        sheet.answer(place, ModelSlots.ANY, "moved " + Phrases.count(flips, "time"));
        unsteady.add(place);
      }
    }
    if (!unsteady.isEmpty()) {
      sheet.doubt(
          "The level after the last clock moves ("
              + sheet.describe(unsteady)
              + "), so the device may have more bits than this host reads. Capture a host that"
              + " gives more clocks.");
    }
  }

  /** Once the rest is known: a level that never moved may only have been left alone. */
  static void doubt(Worksheet sheet) {
    List<Integer> still =
        IntStream.range(0, sheet.transcript().places().size())
            .filter(place -> sheet.isFixed(place) && !sheet.place(place).tail())
            .boxed()
            .toList();
    if (!still.isEmpty()) {
      sheet.doubt(
          "The model fixes what never moved: "
              + sheet.describe(still)
              + ". Such a bit may be a button that was not pressed, or a digit that was not"
              + " reached; if so, capture every button pressed and every knob turned from end to"
              + " end.");
    }
  }
}
