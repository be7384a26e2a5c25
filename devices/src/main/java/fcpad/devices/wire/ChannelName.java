package fcpad.devices.wire;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What a channel's name says about it.
 *
 * @param port 1 or 2 if the name tells, else 0
 * @param stock an analyzer's default, such as {@code D3} or {@code Channel 3}
 */
public record ChannelName(Set<Role> roles, int port, boolean stock) {
  private static final Map<String, Set<Role>> SYNONYMS = new HashMap<>();
  private static final Set<String> STOCK =
      words("d ch chan channel dio la logic probe kanal canal wire line sig signal in");
  private static final Set<String> CONSOLE =
      words(
          "4016 4017 nes famicom fc port joy pad exp joypad gamepad ctrl controller key kbd"
              + " keyboard mat pce");
  private static final Set<String> OTHER_BUSES =
      words(
          "cs ncs csn ss nss ce scl sda tck tms tdi tdo swclk swdio mdc mdio ws lrclk bclk tx rx");
  private static final Set<String> PORT =
      words("p port joy pad joypad gamepad player ctrl controller");

  static {
    synonyms(Role.LATCH, "latch strobe stb strb out0 ps lat load");
    synonyms(Role.CLOCK, "clock clk cup sck sclk pulse oe");
    synonyms(Role.DATA, "data dat miso serial sdata dout q7 q8 knob");
    synonyms(Role.ATT, "att attention");
    synonyms(Role.CMD, "cmd command");
    synonyms(Role.ACK, "ack");
    synonyms(Role.IOBIT, "iobit io6");
    synonyms(Role.SEL, "sel");
    synonyms(Role.CLR, "clr clear");
    synonyms(Role.TR, "tr");
    synonyms(Role.TL, "tl");
    synonyms(Role.SDCKA, "sdcka");
    synonyms(Role.SDCKB, "sdckb");
    synonyms(Role.SCL, "scl");
    synonyms(Role.SDA, "sda");
    for (Role pin : EnumSet.range(Role.PIN10, Role.PIN15)) {
      synonyms(pin, pin.label());
    }
    synonyms(Role.OUT1, "out1");
    synonyms(Role.OUT2, "out2");
    synonyms(Role.D3, "light sense sensor");
    synonyms(Role.D4, "trigger trig");
    synonyms(Role.FIRE, "fire button");
    synonyms(Role.MIC, "mic microphone");
    synonyms(Role.PIN1, "pin1 up upz");
    synonyms(Role.PIN2, "pin2 down downy");
    synonyms(Role.PIN3, "pin3 left leftx fire2");
    synonyms(Role.PIN4, "pin4 right rightmode fire1");
    synonyms(Role.PIN5, "pin5 poty pot1 pota paddle1 paddlea");
    synonyms(Role.PIN6, "pin6 fire button tl ab ba button1 btn1 b1");
    synonyms(Role.TH, "pin7 th select sel");
    synonyms(Role.PIN8, "pin8");
    synonyms(
        Role.PIN9, "pin9 tr start startc cstart button2 btn2 b2 potx pot2 potb paddle2 paddleb");
  }

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  private static void synonyms(Role role, String words) {
    for (String word : words(words)) {
      Set<Role> roles = EnumSet.of(role);
      roles.addAll(SYNONYMS.getOrDefault(word, Set.of()));
      SYNONYMS.put(word, roles);
    }
  }

  public static ChannelName ofChannel(String channel) {
    String leaf = leaf(channel).toLowerCase(Locale.ROOT);
    List<String> tokens = tokens(leaf);
    String whole = String.join("", tokens);
    String stem = stem(whole);
    if (stem.length() <= 1
        || STOCK.contains(stem)
        || whole.startsWith("channel")
        || whole.startsWith("通道")) {
      return new ChannelName(Set.of(), 0, true);
    }
    if (leaf.endsWith("]")) {
      return new ChannelName(Set.of(), 0, false); // one bit of a simulator's bus
    }
    Set<Role> roles = rolesOf(whole);
    int port = portOf(whole);
    boolean console =
        tokens.stream().anyMatch(token -> CONSOLE.contains(token) || CONSOLE.contains(stem(token)));
    for (String token : tokens) {
      port = port == 0 ? portOf(token) : port;
      if (roles.isEmpty()) {
        roles = console ? pinOrRoles(token) : rolesOf(token);
      }
    }
    return new ChannelName(roles, port, false);
  }

  /** The left side of {@code --map}, where {@code d3} does mean the pin. */
  public static ChannelName ofRole(String word) {
    String whole = String.join("", tokens(word.toLowerCase(Locale.ROOT)));
    return new ChannelName(pinOrRoles(whole), portOf(whole), false);
  }

  /** Whether the name is one that I2C, SPI or JTAG use and controller ports do not. */
  public static boolean isOfAnotherBus(String channel) {
    return !Collections.disjoint(tokens(leaf(channel).toLowerCase(Locale.ROOT)), OTHER_BUSES);
  }

  /** Such as {@code data_n}. */
  public static boolean isInverted(String channel) {
    return !Collections.disjoint(
        tokens(leaf(channel).toLowerCase(Locale.ROOT)), Set.of("n", "inv", "not"));
  }

  /** Such as {@code start} for {@code top.P1_Start}. */
  public static String lastWord(String channel) {
    List<String> tokens = tokens(leaf(channel).toLowerCase(Locale.ROOT));
    return tokens.isEmpty() ? "" : tokens.get(tokens.size() - 1);
  }

  /** A name without its simulator scopes. */
  public static String leaf(String channel) {
    return channel.substring(channel.lastIndexOf('.') + 1);
  }

  private static Set<Role> pinOrRoles(String word) {
    return switch (word) {
      case "d0" -> EnumSet.of(Role.DATA, Role.D0);
      case "d1" -> Set.of(Role.D1);
      case "d2" -> Set.of(Role.D2);
      case "d3" -> Set.of(Role.D3);
      case "d4" -> Set.of(Role.D4);
      default -> rolesOf(word);
    };
  }

  private static Set<Role> rolesOf(String word) {
    return SYNONYMS.getOrDefault(perPort(word) && portOf(word) != 0 ? stem(word) : word, Set.of());
  }

  private static boolean perPort(String word) {
    Set<Role> roles = SYNONYMS.getOrDefault(stem(word), Set.of());
    return !SYNONYMS.containsKey(word) && roles.stream().anyMatch(Role::isPerPort);
  }

  private static int portOf(String word) {
    if (word.equals("4016") || word.equals("4017")) {
      return word.equals("4016") ? 1 : 2;
    }
    String number = word.substring(stem(word).length());
    boolean numbered = perPort(word) || PORT.contains(stem(word));
    return numbered && (number.equals("1") || number.equals("2")) ? Integer.parseInt(number) : 0;
  }

  private static String stem(String word) {
    int end = word.length();
    while (end > 0 && Character.isDigit(word.charAt(end - 1))) {
      end--;
    }
    return word.substring(0, end);
  }

  private static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || !Character.isLetterOrDigit(text.charAt(i))) {
        if (i > start) {
          tokens.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return tokens;
  }
}
