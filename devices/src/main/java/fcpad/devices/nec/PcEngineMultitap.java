package fcpad.devices.nec;

import fcpad.devices.Sheet;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageCounter;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.PlayerPrefix;
import fcpad.devices.model.Slot;
import java.util.ArrayList;
import java.util.List;

/**
 * The PC Engine's multitap, or TurboTap. CLR picks the first socket, and each rise of SEL the next.
 * Sources: Mesen2, ares, BlueRetro and J. Tilton's note on the TurboGrafx.
 */
public final class PcEngineMultitap {
  private static final int SOCKETS = 5;
  private static final SelectDevice.Traits TRAITS =
      SelectDevice.Traits.of(
          3,
          "After socket 5, Tilton and ares have all lines low and Mesen2 all high; both are read.",
          "That an empty socket is all high rests on one source.");

  public static final List<Device> VARIANTS = variants();

  private PcEngineMultitap() {}

  private static List<Device> variants() {
    List<String> buttons = new ArrayList<>();
    List<Page> pages = new ArrayList<>();
    for (int socket = 1; socket <= SOCKETS; socket++) {
      buttons.addAll(PlayerPrefix.on(socket, PcEnginePad.BUTTONS));
      pages.add(page(socket, "H", PcEnginePad.DIRECTIONS));
      pages.add(page(socket, "L", PcEnginePad.KEYS));
    }
    pages.add(Page.of("L-", Slot.free(Slot.fixed("LLLL", "", ""))).named("after socket 5"));
    Sheet sheet =
        PcEnginePad.sheet(
            "pce-multitap",
            "PC Engine multitap, with two-button pads",
            buttons,
            "a button held on one pad while the host reads all five");
    return List.of(
        new SelectDevice(sheet, table("LLLL", pages), TRAITS),
        new SelectDevice(sheet, table("HHHH", pages), TRAITS.disputed(PcEnginePad.CLEARED_HIGH)));
  }

  private static Page page(int socket, String sel, String buttons) {
    return Page.of("L" + sel, Slot.buttons(String.join(" ", PlayerPrefix.on(socket, buttons))))
        .at(socket - 1)
        .named("socket " + socket + ", sel " + sel);
  }

  private static PageTable table(String cleared, List<Page> pages) {
    return PcEnginePad.table(cleared, pages, "HH " + "LH LL ".repeat(SOCKETS))
        .counted(PageCounter.resetBy("H-", 1, PageCounter.Step.RISE));
  }
}
