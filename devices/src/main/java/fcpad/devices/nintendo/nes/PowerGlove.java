package fcpad.devices.nintendo.nes;

import static java.util.Objects.requireNonNull;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.report.ReportDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The Power Glove in its high-resolution mode, which a game selects by an upload over the strobe
 * line. Until then it is a pad. Sources: EveryNES, RetroSpy, Nestopia.
 */
public final class PowerGlove extends ReportDevice {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> FINGERS = List.of("thumb", "index", "middle", "ring");
  private static final String ROLL = "roll";
  private static final int ROLLS = 12;

  private static final int KEY_BYTE = 6;
  private static final int SENSOR_BYTE = 9;
  private static final int NO_KEY = 0xff;

  /** A bit for each path from the glove's two transmitters to the three receivers. */
  private static final int ALL_HEARD = 0x3f;

  private static final Map<String, Integer> KEYS = keys();

  private static final Sheet SHEET =
      new Sheet(
          "power-glove",
          "Power Glove, in high-resolution mode",
          Connectors.NES,
          List.of(Connectors.NES_LATCH, Connectors.NES_CLOCK, Connectors.NES_DATA),
          "nes",
          Connectors.NES_RATE,
          List.copyOf(KEYS.keySet()),
          Lists.join(
              Lists.map(AXES, axis -> quantity(axis, Byte.MIN_VALUE, Byte.MAX_VALUE)),
              List.of(quantity(ROLL, 0, ROLLS - 1)),
              Lists.map(FINGERS, finger -> quantity(finger, 0, 3))),
          "a game or driver that uses its high-resolution mode",
          false);

  public static final List<Device> VARIANTS = List.of(new PowerGlove());

  private PowerGlove() {
    super(SHEET, table());
  }

  private static Map<String, Integer> keys() {
    Map<String, Integer> keys = new LinkedHashMap<>();
    for (String key : Phrases.words("0 1 2 3 4 5 6 7 8 9 A B Left Up Down Right")) {
      keys.put(key, keys.size());
    }
    keys.put("Enter", 0x80);
    keys.put("Start", 0x82);
    keys.put("Select", 0x83);
    return keys;
  }

  private static Sheet.Quantity quantity(String name, int least, int greatest) {
    return new Sheet.Quantity(name, least, greatest, 0, false, 0);
  }

  private static List<Slot> table() {
    List<Slot> bits = new ArrayList<>(Slot.fixed("HLHLLLLL", "ready", ""));
    for (String axis : AXES) {
      for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
        bits.add(new Slot.SignedDigit(axis, bit, Byte.SIZE, true));
      }
    }
    bits.addAll(Slot.fixed("LLLL", "zero", "The roll is 0 to 11: the bytes may be out of step."));
    bits.addAll(Slot.digits(ROLL, 4, true));
    FINGERS.forEach(finger -> bits.addAll(Slot.digits(finger, 2, true)));
    bits.addAll(free("key", "HHHHHHHH"));
    bits.addAll(
        Slot.fixed(
            "L".repeat(2 * Byte.SIZE),
            "zero",
            "The glove sends two bytes of zero here, unless the upload asked for other bytes."));
    bits.addAll(free("heard", "LLHHHHHH"));
    return bits;
  }

  private static List<Slot> free(String label, String levels) {
    return Lists.map(Slot.fixed(levels, label, ""), like -> new Slot.Free(label, like));
  }

  @Override
  protected int inputBytes() {
    return KEY_BYTE + 1;
  }

  private static int keyCode(List<Integer> bytes) {
    return bytes.size() > KEY_BYTE ? bytes.get(KEY_BYTE) : NO_KEY;
  }

  /** The first bit of a key's code stands for the key. */
  @Override
  protected List<Slot> slotsOf(List<Integer> bytes) {
    List<Slot> slots = new ArrayList<>(super.slotsOf(bytes));
    int code = keyCode(bytes);
    KEYS.forEach(
        (key, its) -> {
          if (its == code) {
            slots.set(KEY_BYTE * Byte.SIZE, new Slot.Button(key, code >= 0x80));
          }
        });
    return slots;
  }

  @Override
  protected void inspect(List<Integer> bytes, FrameDraft draft) {
    int code = keyCode(bytes);
    if (code != NO_KEY && !KEYS.containsValue(code)) {
      draft.note("the key code " + Phrases.hex(code) + " is not one that is documented");
    }
    if (bytes.size() > SENSOR_BYTE && bytes.get(SENSOR_BYTE) != ALL_HEARD) {
      draft.note("not every receiver heard the glove, so x, y, z and roll are unreliable");
      return;
    }
    Integer roll = draft.value(ROLL);
    if (roll != null && roll >= ROLLS) {
      draft.find(
          Kind.RANGE,
          "a roll of 0 to 11",
          String.valueOf(roll),
          "The glove gives its roll in twelve steps of 30 degrees.");
    }
  }

  @Override
  protected int send(Cue cue, int index, int tabled) {
    List<String> pressed = cue.inputs().pressed();
    if (pressed.size() > 1 && cue.fault() != Kind.INPUT_MISMATCH) {
      throw new BadRequest(id() + " reports one key at a time, not " + String.join("+", pressed));
    }
    return index == KEY_BYTE && !pressed.isEmpty()
        ? requireNonNull(KEYS.get(pressed.get(pressed.size() - 1)))
        : tabled;
  }

  @Override
  public int mostAtOnce() {
    return 1;
  }

  @Override
  public List<String> rockers() {
    return List.of();
  }

  @Override
  public Inputs outOfRange(Inputs inputs) {
    return InputEdits.withValue(inputs, ROLL, ROLLS + 1);
  }

  @Override
  public double rarity() {
    return 4;
  }

  @Override
  public List<String> layout() {
    return List.of(
        "Each byte has its own latch and 8 clocks; the high bit is first, and H is 1.",
        "0: $A0 when a report follows",
        "1 to 3: x, y, z, signed; right, up and away from the screen are positive",
        "4: roll, 0 to 11, in steps of 30 degrees clockwise",
        "5: thumb, index, middle, ring, two bits each; 3 is bent",
        "6: one key: $00 to $09, $0A A, $0B B, $0C Left, $0D Up, $0E Down, $0F Right, $80 Enter,"
            + " $82 Start, $83 Select, $FF none",
        "7, 8: $00",
        "9: $3F when every receiver heard it",
        "The direction of z rests on one source. RetroSpy reverses the two bits of a finger, so"
            + " that 1 and 2 swap.",
        "In its pad mode the glove is an nes-pad on the wire.");
  }
}
