package fcpad.devices.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.devices.BadRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PressListTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,B,Up+A          | [[A], [B], [Up, A]]
          ' a , Up + A, '   | [[a], [Up, A]]
          M,,,.             | [[M], [,], [.]]
          ,                 | [[,]]
          LSHIFT+,,+,CTR++  | [[LSHIFT, ,], [+], [CTR, +]]
          """)
  void commasPartPressesAndPlusesJoinButtons(String text, String presses) {
    assertThat(PressList.parse(text).presses()).hasToString(presses);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "A,,B", "A+", "+A"})
  void aMissingNameIsRefused(String text) {
    assertThatThrownBy(() -> PressList.parse(text))
        .isInstanceOf(BadRequest.class)
        .hasMessageContaining("name is missing at character");
  }

  @Test
  void namesComeOnceInTheOrderFirstPressed() {
    assertThat(PressList.parse("Jump,Duck+jump,Fire").names())
        .containsExactly("Jump", "Duck", "Fire");
    assertThat(PressList.parse("ALL").isAll()).isTrue();
    assertThat(PressList.parse("all,A").isAll()).isFalse();
  }

  @Test
  void aButtonIsFoundInAnyCaseOrByItsSpokenName() {
    List<String> keys = List.of("Start", ",", ";");
    assertThat(PressList.button("START", keys)).isEqualTo("Start");
    assertThat(PressList.button("Comma", keys)).isEqualTo(",");
    assertThat(PressList.button("+", keys)).isEqualTo(";");
    assertThat(PressList.button("Star", keys)).isNull();
  }
}
