package fcpad.devices.wire;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Hints;
import fcpad.devices.bench.Wires;
import fcpad.formats.Recording;
import java.util.BitSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelsTest {
  @ParameterizedTest
  @ValueSource(strings = {"D0", "top.pad_n", "_z9"})
  void aPlainNameIsItsOwnWord(String name) {
    assertThat(wordFor(name)).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "$x", "a;b", "`id`", "q[0]", "-r", ".", "a|b", "~", "é", "a=b"})
  void aNameThatAShellCouldActOnGivesWayToItsPosition(String name) {
    assertThat(wordFor(name)).isEqualTo("0");
  }

  private static String wordFor(String name) {
    Recording recording = new Wires().rest(name, true).recording();
    return new Channels(recording, Hints.NONE, new BitSet()).word(0);
  }
}
