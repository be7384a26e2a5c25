package fcpad.devices;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The registry of devices. Of two that fit equally well, the earlier leads. */
public final class Catalog {
  private static final List<List<Device>> DEVICES =
      List.of(
          NesPad.VARIANTS,
          FamicomPad2.VARIANTS,
          Mahjong.VARIANTS,
          Pachinko.VARIANTS,
          FourPlayer.FOUR_SCORE,
          FourPlayer.HORI,
          PowerPad.VARIANTS,
          FamilyTrainer.VARIANTS,
          Arkanoid.VARIANTS,
          Zapper.VARIANTS,
          FamilyKeyboard.VARIANTS,
          SnesPad.VARIANTS,
          SnesMouse.VARIANTS,
          VirtualBoy.VARIANTS,
          Joystick.ATARI,
          AtariPaddles.VARIANTS,
          Joystick.SMS,
          Genesis.THREE,
          Genesis.SIX);

  private Catalog() {}

  public static List<Sheet> sheets() {
    List<Sheet> sheets = new ArrayList<>();
    for (List<Device> variants : DEVICES) {
      sheets.add(variants.get(0).sheet());
    }
    return sheets;
  }

  public static Sheet sheet(String id) {
    return variants(id).get(0).sheet();
  }

  /** The bit layout of each variant, in lines of text. */
  public static List<String> layout(String id) {
    List<String> lines = new ArrayList<>();
    for (Device device : variants(id)) {
      boolean headed = !device.variant().isEmpty();
      if (headed) {
        lines.add(device.variant());
      }
      for (String line : device.layout()) {
        lines.add((headed ? "  " : "") + line);
      }
    }
    return lines;
  }

  /** The faults that {@link Synth} can plant in a capture of this device. */
  public static Set<Kind> faults(String id) {
    return Faults.of(variants(id).get(0));
  }

  static List<Device> variants(String id) {
    List<String> ids = new ArrayList<>();
    for (List<Device> variants : DEVICES) {
      if (variants.get(0).id().equalsIgnoreCase(id.strip())) {
        return variants;
      }
      ids.add(variants.get(0).id());
    }
    throw new BadRequest("no device '" + id + "'; there are " + Text.list(ids, "and"));
  }

  static <T extends Device> List<T> all(Class<T> kind) {
    List<T> all = new ArrayList<>();
    for (List<Device> variants : DEVICES) {
      for (Device device : variants) {
        if (kind.isInstance(device)) {
          all.add(kind.cast(device));
        }
      }
    }
    return all;
  }
}
