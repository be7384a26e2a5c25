package fcpad.devices.nec;

import fcpad.devices.Frame;
import fcpad.devices.Sheet;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageCounter;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * The Avenue Pad 6 and its like. Each pulse of CLR swaps two banks, and the second is known by all
 * four directions reading as pressed. Sources: Mesen2, MAME, BlueRetro and ares.
 */
public final class PcEngineSixButtonPad extends SelectDevice {
  private static final String MARKED = "The second bank shows all four directions pressed.";
  private static final String ONE_BANK = "the pad does not swap banks, so III to VI are unknown";

  /** In bits. With its switch at two buttons, it is the plain pad. */
  private static final double SWITCHED = 4;

  private static final List<Page> PAGES =
      Lists.join(
          PcEnginePad.PAGES,
          List.of(
              Page.of("LH", Slot.fixed("LLLL", "id", MARKED))
                  .at(1)
                  .as(Page.Use.MARKER)
                  .named("every other scan, sel H"),
              Page.of("LL", Slot.buttons("III IV V VI")).at(1).named("and then sel L")));
  private static final Traits TRAITS = Traits.of(3);
  private static final Sheet SHEET =
      PcEnginePad.sheet(
          "pce-6",
          "PC Engine six-button pad",
          Phrases.words(PcEnginePad.BUTTONS + " III IV V VI"),
          "two scans in a row, with the pad's switch at six buttons");

  public static final List<Device> VARIANTS =
      List.of(
          new PcEngineSixButtonPad("LLLL", Role.CLR, TRAITS),
          new PcEngineSixButtonPad("HHHH", Role.CLR, TRAITS.disputed(PcEnginePad.CLEARED_HIGH)),
          new PcEngineSixButtonPad(
              "LLLL", Role.SEL, TRAITS.disputed("banks that swap as SEL rises, as in ares")));

  private PcEngineSixButtonPad(String cleared, Role swaps, Traits traits) {
    super(
        SHEET,
        PcEnginePad.table(cleared, PAGES, "HH LH LL LH HH LH LL")
            .counted(
                PageCounter.marked(PcEnginePad.SELECTS.indexOf(swaps), PageCounter.Step.RISE, 0)),
        traits);
  }

  @Override
  protected boolean review(Scan scan, FrameDraft draft) {
    if (scan.full() || scan.marked()) {
      return super.review(scan, draft);
    }
    draft.note(ONE_BANK);
    return false;
  }

  @Override
  public double oddness(Frame frame) {
    return frame.notes().contains(ONE_BANK) ? SWITCHED : 0;
  }
}
