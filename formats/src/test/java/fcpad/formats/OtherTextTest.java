package fcpad.formats;

import static fcpad.formats.Texts.read;
import static fcpad.formats.Texts.waves;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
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
    assertThat(waves(recording)).isEqualTo("CLK L 1000 3000, Channel 8 H 3000");
    assertThat(recording.end()).isEqualTo(4 * Time.US);
  }

  @Test
  void lacOfVersion3HasBareChannelsAndSharedSamples() {
    String lac =
        """
        {"Settings":{"Frequency":1000000,"CaptureChannels":[3,5]},
         "Samples":[2,3,3,0],"ChannelTexts":["CLK",null]}
        """;
    assertThat(waves(read(lac))).isEqualTo("CLK L 1000 3000, Channel 6 H 3000");
    assertThat(waves(read("\ufeff\r\n " + lac))).isEqualTo("CLK L 1000 3000, Channel 6 H 3000");
    assertThat(read(lac).end()).isEqualTo(4 * Time.US);
    assertThat(Texts.refusal(lac.replace("3,0]", "3,-1]"))).contains("sample 3: '-1'");
  }

  @Test
  void lacOfVersion5HasQuotedSamplesOf128Bits() {
    String channels = "{\"ChannelNumber\":0},".repeat(69) + "{\"ChannelNumber\":69}";
    Recording recording =
        read(
            "{\"Settings\":{\"Frequency\":1000000,\"CaptureChannels\":["
                + channels
                + "]},\"Samples\":[\"1\",\""
                + BigInteger.TWO.pow(69)
                + "\"]}");
    assertThat(waves(recording)).startsWith("Channel 1 H 1000, ").endsWith("Channel 70 L 1000");
  }
}
