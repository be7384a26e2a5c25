package fcpad.formats;

import static fcpad.formats.Texts.read;
import static fcpad.formats.Texts.waves;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** OLS and .lac. */
class OtherTextTest {
  static final String LAC =
      """
      {"Settings":{"CaptureChannels":[
       {"ChannelNumber":4,"Samples":"AAEBAA==","ChannelName":"CLK"},
       {"ChannelNumber":7,"ChannelName":"","Samples":"AQEBAA=="}],
       "Frequency":1000000,"LoopCount":0},"Samples":null}
      """;

  @Test
  void olsKeepsTheEnabledBits() {
    Recording recording =
        read(
            """
            ;Size: 2
            ;Rate: 2000000
            ;Channels: 32
            ;EnabledChannels: 258
            ;AbsoluteLength: 100
            00000002@0
            00000101@4
            """);
    assertThat(waves(recording)).isEqualTo("1 H 2000, 8 L 2000");
    assertThat(recording.end()).isEqualTo(50 * Time.US);
  }

  @Test
  void olsFromSigrokHasBitsBeyondItsChannelCount() {
    assertThat(waves(read(";Rate: 1000000\n;Channels: 2\n;EnabledChannels: -1\n00@0\n20@1\n")))
        .contains("5 L 1000");
  }

  @Test
  void olsStateDataHasNoTimes() {
    assertThat(read(";Rate: -1\n;Channels: 8\n00@0\n").header().timed()).isFalse();
  }

  @Test
  void readsLac() {
    Recording recording = read(LAC);
    assertThat(waves(recording)).isEqualTo("CLK L 1000 3000, Channel 2 H 3000");
    assertThat(recording.end()).isEqualTo(4 * Time.US);
  }
}
