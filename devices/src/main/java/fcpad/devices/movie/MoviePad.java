package fcpad.devices.movie;

import fcpad.devices.support.Phrases;
import java.util.List;

/** The controllers that movie files record, by the ids and names of the devices that play them. */
public enum MoviePad {
  NES(
      "nes-pad",
      "A B Select Start Up Down Left Right",
      "",
      "four-score hori-4p famicom-pad2 pachinko"),
  FAMICOM_II(
      "famicom-pad2",
      "A B Select Up Down Left Right Mic",
      "",
      "nes-pad four-score hori-4p pachinko"),
  /** No movie has the light, which comes from the picture. */
  ZAPPER("zapper", "Trigger", "", ""),
  POWER_PAD("power-pad", "1 2 3 4 5 6 7 8 9 10 11 12", "", ""),
  ARKANOID("arkanoid", "Fire", "knob", ""),
  SNES("snes-pad", "B Y Select Start Up Down Left Right A X L R", "", "snes-multitap ntt-keypad"),
  SNES_MOUSE("snes-mouse", "Left Right", "dx dy sensitivity", ""),
  N64("n64-pad", "A B Z Start Up Down Left Right L R CUp CDown CLeft CRight", "x y", ""),
  GAMECUBE("gamecube-pad", "A B X Y Z Start Up Down Left Right L R", "x y cx cy l r", ""),
  ATARI("atari-joystick", "Up Down Left Right Fire", "", ""),
  MASTER_SYSTEM("sms-pad", "Up Down Left Right 1 2", "", ""),
  GENESIS_3("genesis-3", "Up Down Left Right A B C Start", "", "team-player genesis-6"),
  GENESIS_6("genesis-6", "Up Down Left Right A B C Start X Y Z Mode", "", "team-player genesis-3"),
  SATURN("saturn-pad", "Up Down Left Right A B C X Y Z L R Start", "", "saturn-3d"),
  PC_ENGINE("pce-pad", "Up Down Left Right I II Select Run", "", "pce-multitap pce-6"),
  PC_ENGINE_6(
      "pce-6", "Up Down Left Right I II Select Run III IV V VI", "", "pce-multitap pce-pad"),
  PLAYSTATION(
      "psx-digital",
      "Select Start Up Right Down Left L2 R2 L1 R1 Triangle Circle Cross Square",
      "",
      "psx-multitap psx-dualshock psx-dualshock2"),
  DUALSHOCK(
      "psx-dualshock",
      "Select Start Up Right Down Left L2 R2 L1 R1 Triangle Circle Cross Square L3 R3",
      "lx ly rx ry",
      "psx-multitap psx-digital psx-dualshock2");

  private final String device;
  private final String buttons;
  private final String values;
  private final String standIns;

  /** {@code standIns} are the other devices that have its buttons in their places. */
  MoviePad(String device, String buttons, String values, String standIns) {
    this.device = device;
    this.buttons = buttons;
    this.values = values;
    this.standIns = standIns;
  }

  public String device() {
    return device;
  }

  public List<String> buttons() {
    return Phrases.words(buttons);
  }

  public List<String> valueNames() {
    return values.isEmpty() ? List.of() : Phrases.words(values);
  }

  boolean isPlayedBy(String id) {
    return device.equals(id) || Phrases.words(standIns).contains(id);
  }
}
