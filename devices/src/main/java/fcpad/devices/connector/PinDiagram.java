package fcpad.devices.connector;

/**
 * Where the pins of a connector are.
 *
 * @param view from which side the drawing is seen, and which way up
 * @param caveat where documents differ or are silent; empty if they agree
 */
public record PinDiagram(String view, String drawing, String ground, String supply, String caveat) {
  private static final String DE9 =
      """
      .---------------.
      \\ 1  2  3  4  5 /
       \\  6  7  8  9 /
        '-----------'
      """;

  private static final String DA15 =
      """
      .-------------------------------.
      \\ 1   2   3   4   5   6   7   8 /
       \\  9  10  11  12  13  14  15  /
        '---------------------------'
      """;

  private static final String WIDE_ROW_UP = "looking into the console's port, long row up";
  private static final String INSIDE = "the plug on the board inside the console";

  /** NESdev wiki, "Controller port pinout". */
  static final PinDiagram NES =
      new PinDiagram(
          "looking into the console's port, pointed end up",
          """
                        .-.
                ground | o \\
           CLK (clock) | o  o |  +5 V
          OUT0 (latch) | o  o |  D3
                    D0 | o  o |  D4
                       '------'
          """,
          "the pin by itself at the pointed end",
          "+5 V, the first of the row of three",
          "Documents number these pins in different ways, so go by position.");

  /** The wiki gives the colours; the numbers rest on one hobbyist's notes. */
  static final PinDiagram FAMICOM_PAD_1 =
      new PinDiagram(
          INSIDE + ", counted from the brown wire",
          """
          [   1      2      3       4       5   ]
            ground  data  latch   clock   +5 V
            brown   red   orange  yellow  white
          """,
          "pin 1",
          "+5 V on pin 5",
          "The numbers rest on one source, and documents disagree on red and yellow.");

  static final PinDiagram FAMICOM_PAD_2 =
      new PinDiagram(
          INSIDE + ", counted from the brown wire",
          """
          [   1      2       3       4       5      6   ]
             mic   ground  data    latch   clock  +5 V
            brown  red     orange  yellow  white  blue
          """,
          "pin 2",
          "+5 V on pin 6",
          "The numbers rest on one source.");

  /** NESdev wiki, "Expansion port". */
  static final PinDiagram FAMICOM_EXPANSION =
      new PinDiagram(WIDE_ROW_UP, DA15, "pin 1", "+5 V on pin 15", "");

  /** fullsnes. */
  static final PinDiagram SNES =
      new PinDiagram(
          "plug or port: count from the square end",
          """
          .------------+---------.
          | 1  2  3  4 | 5  6  7  )
          '------------+---------'
          """,
          "pin 7, at the round end",
          "+5 V on pin 1, at the square end",
          "");

  /** OpenRetroPad. */
  static final PinDiagram N64 =
      new PinDiagram(
          "looking into the pad's plug, round side up",
          """
            .-------.
           / 1  2  3 \\
          '-----------'
          """,
          "pin 1",
          "+3.3 V on pin 3",
          "Some documents count from the other end. The data is the middle pin in all of them.");

  /** James Ward's "Nintendo Gamecube Controller Protocol", whose numbering others follow. */
  static final PinDiagram GAMECUBE =
      new PinDiagram(
          "looking into the console's port, with the row that has 5 V on top",
          """
           .-------.
          ( 1  2  3 )
          ( 4  5  6 )
           '-------'
          """,
          "pins 3 and 4",
          "+3.3 V on pin 6, and +5 V for the rumble motor on pin 1",
          "The numbers are one author's, so find the 5 V pin with a meter. The data is next to it"
              + " in the same row, and ground is at that row's other end.");

  /** OpenRetroPad, and the Hardware Book. */
  static final PinDiagram WII =
      new PinDiagram(
          "looking into the controller's plug, notch down",
          """
          .------------------------.
          |  SDA    detect  +3.3 V |
          | ground  unused   SCL   |
          |      .----------.      |
          '------'          '------'
          """,
          "bottom left",
          "+3.3 V, top right",
          "Documents number these pins in different ways, so go by position.");

  static final PinDiagram SEGA_DE9 =
      new PinDiagram(
          WIDE_ROW_UP,
          DE9,
          "pin 8",
          "+5 V on pin 5",
          "Atari and Commodore use the same plug with +5 V on pin 7.");

  /** GameSX for the numbers, OpenRetroPad for their direction. */
  static final PinDiagram SATURN =
      new PinDiagram(
          "looking into the console's port, narrow side up",
          """
            .-------------------------.
           / 1  2  3  4  5  6  7  8  9 \\
          '-----------------------------'
          """,
          "pin 9",
          "+5 V on pin 1",
          "");

  /** Marcus Comstedt's numbers, placed as in OpenRetroPad. */
  static final PinDiagram DREAMCAST =
      new PinDiagram(
          "looking into the console's port, flat side up",
          """
          .-----------.
          | 1   3   5 |
           \\  2   4  /
            '-------'
          """,
          "pin 3",
          "+5 V on pin 2",
          "Documents number pins 2 to 4 in different ways, so find ground with a meter.");

  /** psx-spx, "Pinouts". */
  static final PinDiagram PLAYSTATION =
      new PinDiagram(
          "looking into the console's port, rounded side down",
          """
          .-------+-------+-------.
          | 9 8 7 | 6 5 4 | 3 2 1 |
           \\______|_______|______/
          """,
          "pin 4",
          "+3.5 V on pin 5, and +7.5 V for the rumble motors on pin 3",
          "");

  /** MAME's pcectrl. */
  static final PinDiagram PC_ENGINE =
      new PinDiagram(
          "mini-DIN on the left, the TurboGrafx-16's DIN on the right",
          """
           .---v---.       .---------.
          | 6  7  8 |     |  5  2  4  |
          | 3  4  5 |     | 3   8   1 |
          |  1   2  |     |   7   6   |
           '-------'       '----^----'
          """,
          "pin 8",
          "+5 V on pin 1",
          "The source does not say whether this is the plug or the port, so find the 5 V pin with"
              + " a meter and count from there.");

  static final PinDiagram NEO_GEO = new PinDiagram(WIDE_ROW_UP, DA15, "pin 1", "+5 V on pin 8", "");

  static final PinDiagram ATARI_DE9 =
      new PinDiagram(
          WIDE_ROW_UP,
          DE9,
          "pin 8",
          "+5 V on pin 7",
          "Sega uses the same plug with +5 V on pin 5.");

  static final PinDiagram GAME_PORT =
      new PinDiagram(
          "looking into the joystick's plug, long row up",
          DA15,
          "pins 4 and 5",
          "+5 V on pins 1 and 9",
          "Sound cards use pins 12 and 15 for MIDI. One source swaps the buttons on 10 and 14.");
}
