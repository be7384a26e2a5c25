package fcpad.devices.sega;

import static fcpad.formats.Time.US;

import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.select.HostRoutine;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageCounter;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.List;

/**
 * Genesis pads. TH switches a multiplexer. The six-button pad also counts rising edges of TH, and
 * forgets the count after about 1.5 ms. Sources: Genesis Plus GX, MAME, and the note "Interface
 * Protocol of SEGA GENESIS's 6-Button-Controller".
 */
public final class Genesis extends SelectDevice {
  /** The counter is sure to last this long after the first rise, and to be gone by the other. */
  private static final long SOONEST_TIMEOUT = 1100 * US;

  private static final long LATEST_TIMEOUT = 1800 * US;

  /** Hosts read 1 to 2 us after they move TH. */
  private static final long PATIENCE = 2 * US;

  private static final long PHASE = 6 * US;

  /** The phases from the first low to the third. */
  private static final int TO_THIRD_LOW = 5;

  /** In bits. Mode, held at power-on, makes a six-button pad answer as one with three. */
  private static final double LOCKED = 5;

  /** In bits. No three-button pad imitates the marker. */
  private static final double FALSE_MARKER = 20;

  private static final int DIRECTION_PINS = 0b1111;
  private static final int UP_AND_DOWN_PINS = 0b11;

  private static final String FOURTH_NOT_HIGH =
      "the fourth low phase is not all high: a host that tests it, not the third, takes this for a"
          + " three-button pad";
  private static final String TOO_SLOW =
      "the scan is so slow that a six-button pad would time out before its extra buttons are read";
  private static final String TOO_SOON =
      "the scan comes before the pad's counter has timed out, so X, Y, Z and Mode are hidden";
  private static final String NO_MARKER = "no six-button marker, so X, Y, Z and Mode are unknown";
  private static final String SIX_BUTTON_PAGE = "this scan has a page of the six-button pad";

  private static final String THREE_BUTTONS = "Up Down Left Right A B C Start";
  private static final List<Role> PINS =
      List.of(Role.PIN1, Role.PIN2, Role.PIN3, Role.PIN4, Role.PIN6, Role.PIN9);
  private static final String GROUNDED =
      "Pins 3 and 4 are low while TH is low; without that a console takes this for a Master System"
          + " pad or an empty port.";
  private static final List<Slot> A_START = Slot.buttons("A Start");
  private static final List<Page> PLAIN =
      List.of(
          Page.of("H", Slot.buttons("Up Down Left Right B C")),
          Page.of(
              "L", Lists.join(Slot.buttons("Up Down"), Slot.fixed("LL", "id", GROUNDED), A_START)));

  /**
   * Sources differ on pins 6 and 9 beside the extra buttons. The fourth low is all high in the
   * documents, but not reliably so on official pads.
   */
  private static final List<Page> COUNTED =
      List.of(
          Page.of("L", Lists.join(Slot.fixed("LLLL", "id", GROUNDED), A_START))
              .at(2)
              .as(Page.Use.MARKER)
              .named("third low"),
          Page.of("H", Lists.join(Slot.buttons("Z Y X Mode"), Slot.free(Slot.buttons("B C"))))
              .at(3)
              .named("the high after it"),
          Page.of("L", Lists.join(Slot.free(Slot.fixed("HHHH", "id", "")), A_START))
              .at(3)
              .named("fourth low"));

  public static final List<Device> THREE =
      List.of(
          new Genesis(
              sheet(
                  "genesis-3",
                  "Genesis / Mega Drive 3-button pad",
                  THREE_BUTTONS,
                  "TH pulsing low, with pins 3 and 4 following it"),
              table(PLAIN, "L"),
              Traits.of(0)));
  public static final List<Device> SIX =
      List.of(
          new Genesis(
              sheet(
                  "genesis-6",
                  "Genesis / Mega Drive 6-button pad",
                  THREE_BUTTONS + " X Y Z Mode",
                  "three or more quick low pulses of TH, with the pad powered on without Mode"
                      + " held"),
              table(Lists.join(PLAIN, COUNTED), "L H L H L H L")
                  .counted(PageCounter.marked(0, PageCounter.Step.RISE, LATEST_TIMEOUT)),
              Traits.of(1)));

  private Genesis(Sheet sheet, PageTable table, Traits traits) {
    super(sheet, table, traits);
  }

  private static Sheet sheet(String id, String name, String buttons, String proof) {
    return new Sheet(
        id,
        name,
        SegaPorts.DE9,
        Connectors.de9(Lists.join(List.of(Role.TH), PINS)),
        "genesis",
        2_000_000,
        Phrases.words(buttons),
        List.of(),
        proof,
        false);
  }

  private static PageTable table(List<Page> pages, String steps) {
    return PageTable.of(List.of(Role.TH), PINS, pages)
        .driven(HostRoutine.of("H", steps).paced(PHASE, 0).readingAfter(PATIENCE));
  }

  /** This class only words the findings. */
  @Override
  public boolean isOnlyATable() {
    return true;
  }

  private boolean counts() {
    return table().counter() != null;
  }

  @Override
  protected boolean review(Scan scan, FrameDraft draft) {
    int third = thirdLow(scan);
    if (counts()) {
      return scan.full() ? checkExtra(scan, draft) : explainMissing(scan, third, draft);
    } else if (third >= 0 && upAndDown(scan, third) && !upAndDown(scan, third - 2)) {
      draft.note(SIX_BUTTON_PAGE);
      draft.find(
          Kind.FIXED_BIT,
          scan.visits().get(third).phase().readAt(),
          Role.PIN1,
          third,
          "Up and Down as in the other phases",
          "pins 1 to 4 all low",
          "That is the six-button marker: this is a genesis-6.");
    } else if (isTooSoon(scan)
        && scan.wrong() != 0
        && (~scan.last().phase().levels() & DIRECTION_PINS) == 0) {
      draft.note(SIX_BUTTON_PAGE); // the fourth low, between the pulses of a host that never pauses
    } else if (isSlow(scan)) {
      draft.note(TOO_SLOW);
    }
    return super.review(scan, draft);
  }

  /** The place in the scan of the low that follows two rises; -1 if the host stops before it. */
  private static int thirdLow(Scan scan) {
    int third = scan.visits().get(0).phase().selects() == 0 ? TO_THIRD_LOW - 1 : TO_THIRD_LOW;
    return third < scan.visits().size() ? third : -1;
  }

  private static int levels(Scan scan, int index) {
    return scan.visits().get(index).phase().levels();
  }

  private static boolean upAndDown(Scan scan, int index) {
    return (levels(scan, index) & UP_AND_DOWN_PINS) == 0;
  }

  /** From the first rise to the reading of the extra buttons. */
  private static boolean isSlow(Scan scan) {
    int third = thirdLow(scan);
    if (third < 0 || !scan.probed().timed()) {
      return false;
    }
    Phase extra = scan.visits().get(Math.min(third + 1, scan.visits().size() - 1)).phase();
    return extra.readAt() - scan.visits().get(third - 3).phase().start() > SOONEST_TIMEOUT;
  }

  private static boolean isTooSoon(Scan scan) {
    return scan.probed().timed() && scan.rest() < LATEST_TIMEOUT;
  }

  @Override
  protected int circumstances(Scan scan) {
    return (isSlow(scan) ? 1 : 0) + (isTooSoon(scan) ? 2 : 0);
  }

  private static boolean explainMissing(Scan scan, int third, FrameDraft draft) {
    if (scan.cut()) {
      draft.note("the capture ends inside this scan");
    } else if (third < 0 || scan.marker() >= 0) {
      draft.note("the host stopped before X, Y, Z and Mode");
      draft.find(
          Kind.SHORT_POLL,
          "3 or more low pulses of TH",
          "fewer",
          "The host reads this as a three-button pad and never sees X, Y, Z or Mode.");
    } else if ((scan.probed().data() & UP_AND_DOWN_PINS) == 0) {
      draft.note("the marker is on pins 1 and 2, so without them X and Mode cannot be found");
    } else if (isTooSoon(scan)) {
      draft.note(TOO_SOON);
      draft.find(
          Kind.SHORT_POLL,
          "a pause of " + Time.format(LATEST_TIMEOUT) + " before a scan",
          "one of " + Time.format(scan.rest()),
          "The scan comes before the pad's counter has timed out, so X, Y, Z and Mode are hidden,"
              + " and blink or never show. The host must scan less often.");
    } else {
      draft.note(NO_MARKER);
      draft.find(
          Kind.FIXED_BIT,
          scan.visits().get(third).phase().readAt(),
          Role.PIN1,
          third,
          "pins 1 to 4 low in the third low phase",
          "a three-button reply",
          isSlow(scan)
              ? "The pad's counter timed out mid-scan: the host must finish its pulses within 1.1"
                  + " ms."
              : "The pad's counter timed out mid-scan (some last only 0.1 ms), or Mode was held at"
                  + " power-on, or this is a three-button pad.");
    }
    return false;
  }

  private static boolean checkExtra(Scan scan, FrameDraft draft) {
    int marker = scan.marker();
    int fourth = marker + 2;
    if (marker < 2 || fourth >= scan.visits().size() || !scan.probed().hasAllData()) {
      return true;
    }
    int changes =
        (levels(scan, fourth) ^ levels(scan, marker - 2))
            | (levels(scan, marker + 1) ^ levels(scan, marker - 1));
    if ((changes & DIRECTION_PINS) == 0 && isSlow(scan)) {
      draft.forget(Phrases.words("X Y Z Mode"));
      draft.note("the pad timed out after its marker, so X, Y, Z and Mode are unknown");
      draft.find(
          Kind.FIXED_BIT,
          scan.visits().get(fourth).phase().readAt(),
          Role.PIN3,
          fourth,
          "the extra page, then pins 1 to 4 high",
          "the ordinary pages",
          "The pad's counter timed out mid-scan, so the host takes directions for X, Y, Z and Mode:"
              + " it must finish its pulses within 1.1 ms.");
      return false;
    } else if ((~levels(scan, fourth) & DIRECTION_PINS) != 0) {
      draft.note(FOURTH_NOT_HIGH);
    }
    return true;
  }

  @Override
  public List<String> habits() {
    return List.of(FOURTH_NOT_HIGH, TOO_SLOW, TOO_SOON);
  }

  @Override
  public double oddness(Frame frame) {
    if (frame.notes().contains(SIX_BUTTON_PAGE)) {
      return FALSE_MARKER;
    }
    return frame.notes().contains(NO_MARKER) ? LOCKED : 0;
  }

  @Override
  protected List<String> steps(Cue cue) {
    int pulses = cue.fault() == Kind.SHORT_POLL ? 1 : cue.clocks();
    return pulses > 0 ? Phrases.words("L H ".repeat(pulses - 1) + "L") : super.steps(cue);
  }

  @Override
  public String silenceCause() {
    return "this may be a Master System pad, which ignores TH (give --device sms-pad), a Genesis"
        + " pad that TH does not reach, or an empty port";
  }

  @Override
  protected String latenessCause() {
    return "Consoles read 1 to 2 us after they move TH, so they get the other page; Sega's pad"
        + " takes under 100 ns.";
  }
}
