package fcpad.devices.modelfile;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.devices.BadRequest;
import fcpad.devices.DeviceSet;
import fcpad.devices.DeviceSets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake in a model file gets its line and its cause. */
class ModelMistakesTest {
  private static final String HEAD = "fcpad model 1\nid pad\nbuttons A B\n";

  private static void refused(String model, int line, String cause) {
    assertThatThrownBy(() -> DeviceSets.with(model))
        .isInstanceOf(BadRequest.class)
        .hasMessageStartingWith("line " + line + ": ")
        .hasMessageContaining(cause);
  }

  /** Statements have semicolons between them, and start on line 4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          data: A Bb                                 | 4 | 'Bb' is not in the buttons line
          data: A                                    | 3 | no bit carries the button B
          data: A B A                                | 4 | write (A) for a copy
          buttons L; data: A B L L                   | 5 | write =L for a fixed level
          data A B                                   | 4 | a colon must come before the bits
          data: A B then                             | 4 | 'then' needs the level
          data: A then B                             | 4 | 'then' needs the level
          data: A B; data: B A                       | 5 | data is already given on line 4
          dta: A B                                   | 4 | 'dta' starts no statement
          id other; data: A B                        | 4 | id is already given on line 2
          host psone; data: A B                      | 4 | no host 'psone'
          rate fast; data: A B                       | 4 | fast
          name; data: A B                            | 4 | nothing follows name
          pin out1 red wire; data: A B               | 4 | the model has no line 'out1'
          buttons a; data: A B                       | 4 | the name 'a' is given twice
          buttons C+D; data: A B                     | 4 | cannot be a name
          buttons for; data: A B for                 | 4 | scripts and models use that word
          sensors Lid; data: A B                     | 4 | 'Lid' is not among the buttons
          value x; data: A B                         | 4 | expected a name and a range
          value x 9..3; data: A B x[3..0]            | 4 | from 10 to
          value x 0..9 rest 12; data: A B x[3..0]    | 4 | from 0 to 9
          value x 0..99; data: A B x[3..0]           | 4 | the 4 digits of x can carry only 0..15
          value x -9..7; data: A B x[3..0]           | 4 | can carry only -8..7
          value x 0..9; data: A B x[3..1]            | 4 | no bit carries x[0]
          value x 0..9; data: A B x                  | 5 | must say which digits
          value x 0..9; data: A B x[40..0]           | 5 | from 0 to 23
          data: A B y[3..0]                          | 4 | 'y' is not a value
          data row 4: A B                            | 4 | from 0 to 3
          data row 1: A B                            | 4 | two or more
          data 1: A B                                | 4 | only a row can come before the colon
          data row 0: A; data row 1: B; d1 row 0: H  | 4 | no line 'd1 row 1: ...'
          data: A B; variant other; d1: A B          | 5 | the same lines as the first
          data: A B; variant other                   | 5 | no table of bits follows
          data: A B; port 3                          | 5 | from 1 to 2
          data: A B; fcpad model 1                   | 5 | a file holds one model
          """)
  void inAShiftRegister(String statements, int line, String cause) {
    refused(HEAD + statements.replace("; ", "\n"), line, cause);
  }

  /** These start on line 6. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          phase H: A B; phase L: L                              | 7 | 2 data lines, but this phase has 1 level
          phase H: A B; phase LL: LL                            | 7 | H, L or - for th
          phase H: A B; phase H: LL                             | 7 | phase H is already given on line 6
          phase H: A B                                          | 6 | two phases or more
          phase H: A B; phase L count 1: LL                     | 7 | a count needs a line such as
          phase H: A B; phase L marker: LL                      | 7 | a marker needs a count
          phase H: A B; phase L twice: LL                       | 7 | count N, marker or unread
          phase H: A B; phase L: LL; data: A B                  | 8 | not for a select-line device
          phase H: A B; phase L: LL; counter tr rise            | 8 | expected th
          phase H: A B; phase L: LL; counter th rise            | 8 | where the count starts
          phase H: A B; phase L: LL; counter th rise timeout 5  | 8 | a time such as 6us
          phase H: A B; phase L: LL; counter th rise reset L    | 8 | 'scan H L H L'
          phase H: A B; phase L: LL; timing answer 20us         | 8 | within a phase
          phase H: A B; phase L: LL; acknowledge th             | 8 | expected d0 or d1
          phase H: A H; phase H count 5: B H; phase L: LL; counter th rise timeout 1ms; scan H L | 7 | B is never read
          """)
  void inASelectLineDevice(String statements, int line, String cause) {
    refused(HEAD + "selects th\nlines d0 d1\n" + statements.replace("; ", "\n"), line, cause);
  }

  @Test
  void inTheLinesOfASelectLineDevice() {
    refused(HEAD + "phase H: A B", 4, "'selects th'");
    refused(HEAD + "selects th\nlines d0 th\nphase H: A B", 5, "th is named twice");
    refused(HEAD + "selects mux\nphase H: A B", 4, "but found 'mux'");
  }

  @Test
  void inTheHeading() {
    refused("", 1, "starts with 'fcpad model 1'");
    refused("# mine\n\nid pad\n", 3, "starts with 'fcpad model 1'");
    refused("fcpad model 2\nid pad\n", 1, "version '2', and this fcpad reads version 1");
    refused("fcpad model 1\nbuttons A\ndata: A\n", 1, "has no id");
    refused("fcpad model 1\nid $(reboot)\nbuttons A\ndata: A\n", 2, "cannot be an id");
    refused("fcpad model 1\nid pad\ndata: HH\n", 1, "no buttons and no value");
    refused("fcpad model 1\nid pad\nbuttons A\u001b[2J\n", 3, "cannot be a name");
  }

  @Test
  void twoModelsCannotShareAnId() {
    DeviceSet first = DeviceSets.with(HEAD + "data: A B");
    assertThatThrownBy(() -> DeviceSets.plus(first, HEAD + "data: B A"))
        .hasMessageContaining("has the id pad too");
  }
}
