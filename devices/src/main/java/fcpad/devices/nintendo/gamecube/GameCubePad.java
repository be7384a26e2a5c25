package fcpad.devices.nintendo.gamecube;

import fcpad.devices.Inputs;
import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.ReplyLayout;
import fcpad.devices.bus.packet.joybus.Joybus;
import fcpad.devices.bus.packet.joybus.JoybusCommand;
import fcpad.devices.bus.packet.joybus.JoybusDevice;
import fcpad.devices.bus.packet.joybus.JoybusPlayer;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The GameCube pad, wired or WaveBird. The poll's mode decides how the C stick and triggers are
 * packed; a value cut to four bits keeps its scale. Values are as sent: the console subtracts the
 * origin. Sources: libjoybus, NicoHood's Nintendo library, and Jeff Longo's reverse engineering.
 */
public final class GameCubePad extends JoybusDevice {
  private static final int TYPE = 0x0900;
  private static final int USUAL_MODE = 3;
  private static final int CENTRE = 0x80;

  /** In byte 1. A pad sets it in every normal poll, but libjoybus starts with it clear. */
  private static final int USE_ORIGIN = 0x80;

  private static final String COMMON =
      "(0) (0) (0) Start Y X B A (1) L R Z Up Down Right Left x y ";

  /** The spare bits are analog A and B, which retail pads lack. Modes 5 to 7 act as 0. */
  private static final List<String> MODES =
      List.of(
          COMMON + "cx cy l:7-4 r:7-4 (00)",
          COMMON + "cx:7-4 cy:7-4 l r (00)",
          COMMON + "cx:7-4 cy:7-4 l:7-4 r:7-4 (00) (00)",
          COMMON + "cx cy l r",
          COMMON + "cx cy (00) (00)");

  private static final String LONG = COMMON + "cx cy l r (00) (00)";

  private static final Sheet SHEET =
      new Sheet(
          "gamecube-pad",
          "GameCube pad",
          "GameCube 6-pin, 3.3 V logic (ground is pins 3 and 4; pin 6 is 3.3 V, pin 1 is 5 V)",
          List.of(Connectors.pin(Role.DATA, "pin 2")),
          "gamecube",
          Joybus.LEAST_RATE,
          Phrases.words("A B X Y Z Start Up Down Left Right L R"),
          Lists.join(ReplyLayout.bytes("x y cx cy", CENTRE), ReplyLayout.bytes("l r", 0)),
          "a reply to command 40",
          true);

  public static final List<Device> VARIANTS = List.of(new GameCubePad());

  private GameCubePad() {
    super(SHEET, TYPE, 0, MODES.get(USUAL_MODE));
  }

  @Override
  protected @Nullable String table(InputReply input) {
    int mode = input.format() & 0xff;
    if (input.format() == JoybusCommand.GAMECUBE_POLL.format(mode)) {
      return MODES.get(mode < MODES.size() ? mode : 0);
    }
    return input.format() == JoybusCommand.LONG_POLL.format(0) ? LONG : null;
  }

  @Override
  protected void inspect(InputReply input, Inputs inputs, FrameDraft draft) {
    if ((input.at(1) & USE_ORIGIN) == 0) {
      draft.note("bit 7 of byte 1 is 0, where a real pad sends 1");
    }
  }

  @Override
  public List<String> layout() {
    List<String> lines =
        new ArrayList<>(
            describe("The reply to command 40 in mode 3, the usual", 0, MODES.get(USUAL_MODE)));
    for (int mode = 0; mode < MODES.size(); mode++) {
      if (mode != USUAL_MODE) {
        lines.add("In mode " + mode + ", instead:");
        lines.addAll(
            compiled(MODES.get(mode).substring(COMMON.length()))
                .describe(compiled(COMMON.strip()).length()));
      }
    }
    return lines;
  }

  @Override
  protected void prepare(JoybusPlayer player) {
    Inputs centred =
        new Inputs(List.of(), Map.of("x", CENTRE, "y", CENTRE, "cx", CENTRE, "cy", CENTRE));
    player.exchange(JoybusCommand.ORIGIN, new byte[0], compiled(LONG).encode(centred));
  }

  @Override
  protected void poll(JoybusPlayer player, byte[] reply) {
    player.poll(JoybusCommand.GAMECUBE_POLL, new byte[] {USUAL_MODE, 0}, reply);
  }
}
