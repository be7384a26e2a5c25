package fcpad.devices.nintendo.famicom;

import static fcpad.formats.Time.US;

import fcpad.devices.Sheet;
import fcpad.devices.bus.select.HostRoutine;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageCounter;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;

/**
 * The Oeka Kids tablet. OUT0 low takes the pen's position. Then each rise of OUT1 asks for a bit,
 * and D2 copies OUT1 once the bit is on D3. Sources: the test program in pinobatch's
 * little-things-nes, NESdev wiki, Mesen2 and FCEUX.
 */
public final class OekaKids extends SelectDevice {
  private static final List<Slot> REPORT =
      Lists.join(
          Slot.digits("x", Byte.SIZE, true),
          Slot.digits("y", Byte.SIZE, true),
          Slot.buttons("Touch Click", true));
  private static final long PHASE = 120 * US;
  private static final long ACKNOWLEDGE = 50 * US;
  private static final long SLOWEST = 330 * US;
  private static final Traits TRAITS =
      Traits.of(
          6,
          "While out1 is L, d2 is L. x and y mean nothing unless Touch is pressed.",
          "The 45 to 165 us that d2 takes rests on one source.");
  private static final Sheet SHEET =
      new Sheet(
          "oeka-kids",
          "Oeka Kids tablet",
          Connectors.EXPANSION,
          List.of(
              Connectors.OUT0,
              Connectors.OUT1,
              Connectors.pin(Role.D2, "pin 6"),
              Connectors.pin(Role.D3, "pin 5")),
          "famicom",
          1_000_000,
          List.of("Touch", "Click"),
          List.of(
              new Sheet.Quantity("x", 0, 0xFF, 0, false, 0),
              new Sheet.Quantity("y", 0, 0xFF, 0, false, 0)),
          "18 pulses of OUT1 while OUT0 is high, each copied by D2",
          false);

  public static final List<Device> VARIANTS =
      List.of(
          new OekaKids(true, TRAITS),
          new OekaKids(false, TRAITS.disputed("D2 upside down, as in the wiki's diagram")));

  private OekaKids(boolean readyHigh, Traits traits) {
    super(SHEET, table(readyHigh), traits);
  }

  private static PageTable table(boolean readyHigh) {
    Slot any = new Slot.Free("any", new Slot.Fixed("", true, ""));
    List<Page> pages = new ArrayList<>();
    pages.add(Page.of("L-", List.of(any, any)).as(Page.Use.CHECKED));
    pages.add(Page.of("HL", List.of(new Slot.Fixed("ack", !readyHigh, ""), any)));
    for (int bit = 0; bit < REPORT.size(); bit++) {
      pages.add(
          Page.of("HH", List.of(new Slot.Fixed("ack", readyHigh, ""), REPORT.get(bit)))
              .at(bit + 1)
              .named("out1 H, pulse " + (bit + 1)));
    }
    return PageTable.of(List.of(Role.LATCH, Role.OUT1), List.of(Role.D2, Role.D3), pages)
        .counted(PageCounter.resetBy("L-", 1, PageCounter.Step.RISE))
        .driven(
            HostRoutine.of("LL", "HL HH ".repeat(REPORT.size()))
                .openedBy("H-")
                .paced(PHASE, 0)
                .answered(ACKNOWLEDGE, SLOWEST))
        .acknowledgedOn(Role.D2);
  }

  @Override
  protected boolean review(Scan scan, FrameDraft draft) {
    if (scan.full() && !draft.pressed("Touch")) {
      draft.note("the pen is up, so x and y mean nothing");
    }
    return super.review(scan, draft);
  }
}
