package fcpad.devices.sony;

import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.ReplyLayout;
import fcpad.devices.bus.packet.playstation.PlayStationDevice;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The three replies of a pad, each longer than the last. A pad is named for the reply it gives, so
 * a DualShock in digital mode is the digital pad. Sticks are 0 at the left and top; a pressure is 0
 * when its button is released.
 */
public final class PlayStationPad extends PlayStationDevice {
  static final String STICKS = "lx ly rx ry";
  static final int CENTRE = 0x80;
  static final int STICK_MASK = 0x3f;

  private static final String DIGITAL_BUTTONS =
      "Select Start Up Right Down Left L2 R2 L1 R1 Triangle Circle Cross Square";

  static final String BUTTONS = DIGITAL_BUTTONS + " L3 R3";

  private static final String PRESSURE_BYTES =
      "right left up down triangle circle cross square l1 r1 l2 r2";

  private static final String SECOND_BYTE = "Square Cross Circle Triangle R1 L1 R2 L2";

  static final String DIGITAL_TABLE = "Left Down Right Up Start (1) (1) Select " + SECOND_BYTE;

  /** Config command 4F chooses among these. */
  private static final List<String> BYTES =
      Lists.join(
          List.of("Left Down Right Up Start R3 L3 Select", SECOND_BYTE),
          Phrases.words("rx ry lx ly " + PRESSURE_BYTES));

  private static final int ALL = (1 << BYTES.size()) - 1;

  public static final List<Device> DIGITAL_PAD =
      List.of(
          new PlayStationPad(
              sheetFor(
                  "psx-digital",
                  "PlayStation digital pad, or a DualShock in digital mode",
                  Phrases.words(DIGITAL_BUTTONS),
                  List.of(),
                  DIGITAL,
                  true),
              DIGITAL,
              DIGITAL_TABLE));

  public static final List<Device> DUALSHOCK =
      List.of(
          new PlayStationPad(
              sheetFor(
                  "psx-dualshock",
                  "DualShock or DualShock 2, in analog mode",
                  Phrases.words(BUTTONS),
                  ReplyLayout.bytes(STICKS, CENTRE),
                  ANALOG,
                  true),
              ANALOG,
              analogTable(STICK_MASK)));

  public static final List<Device> DUALSHOCK_2 =
      List.of(
          new PlayStationPad(
              sheetFor(
                  "psx-dualshock2",
                  "DualShock 2, with pressures",
                  Phrases.words(BUTTONS),
                  Lists.join(
                      ReplyLayout.bytes(STICKS, CENTRE), ReplyLayout.bytes(PRESSURE_BYTES, 0)),
                  PRESSURES,
                  true),
              PRESSURES,
              analogTable(ALL)));

  private PlayStationPad(Sheet sheet, int id, String table) {
    super(sheet, id, table);
  }

  static String analogTable(int mask) {
    StringJoiner table = new StringJoiner(" ").setEmptyValue("(00)");
    for (int index = 0; index < BYTES.size(); index++) {
      if ((mask >> index & 1) == 1) {
        table.add(BYTES.get(index));
      }
    }
    return table.toString();
  }

  static boolean isAnalog(int id) {
    return id >> 4 == ANALOG >> 4;
  }

  /** Only a DualShock 2 can choose its bytes, so an analog ID of any other length is its too. */
  @Override
  protected @Nullable String table(InputReply input) {
    if (identity() == DIGITAL || !isAnalog(input.identity())) {
      return super.table(input);
    }
    boolean plain = input.identity() == ANALOG && (input.format() & ~STICK_MASK) == 0;
    return plain == (identity() == ANALOG) ? analogTable(input.format()) : null;
  }
}
