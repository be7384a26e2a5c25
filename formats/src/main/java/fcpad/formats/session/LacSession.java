package fcpad.formats.session;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.Time;
import fcpad.formats.io.CaptureInput;
import fcpad.formats.io.Complaints;
import fcpad.formats.store.EdgeStore;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the .lac of gusmanb's LogicAnalyzer: JSON that gives each channel's samples in base64, a
 * byte apiece. Names and samples are mixed, so it takes two passes.
 */
public final class LacSession {
  private final List<String> names = new ArrayList<>();
  private final EdgeStore store;
  private long rate;
  private boolean sampled;

  private LacSession(EdgeStore store) {
    this.store = store;
  }

  public static void read(CaptureInput input, ReadOptions options, EdgeStore store)
      throws IOException {
    LacSession lac = new LacSession(store);
    try {
      try (JsonParser json = new JsonFactory().createParser(input.file().toFile())) {
        lac.readSettings(json);
      }
      lac.rate = options.rate() > 0 ? options.rate() : lac.rate;
      if (!lac.sampled || lac.rate <= 0 || lac.rate > Time.MAX_RATE) {
        throw new CaptureException(
            "this JSON is no .lac capture with a frequency and samples by channel; export CSV");
      }
      store.begin(new Header("lac", lac.names, lac.rate, true), 0);
      try (JsonParser json = new JsonFactory().createParser(input.file().toFile())) {
        lac.readSamples(json);
      }
    } catch (CharConversionException e) {
      throw new CaptureException(Complaints.BINARY, e);
    } catch (JsonProcessingException e) {
      long line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw Complaints.atLine(line, "the JSON is damaged or cut short");
    }
  }

  /** Whether the parser is in one of the objects that are the channels. */
  private static boolean inChannel(JsonParser json) {
    var list = json.getParsingContext().getParent();
    return list != null
        && list.inArray()
        && "CaptureChannels".equals(list.getParent().getCurrentName());
  }

  private void readSettings(JsonParser json) throws IOException {
    for (JsonToken token; (token = json.nextToken()) != null; ) {
      String key = String.valueOf(json.getParsingContext().getCurrentName());
      if (token == JsonToken.START_OBJECT && inChannel(json)) {
        names.add("Channel " + (names.size() + 1));
      } else if (token == JsonToken.VALUE_NUMBER_INT && key.equals("Frequency")) {
        rate = json.getLongValue();
      } else if (token == JsonToken.VALUE_NUMBER_INT
          && key.equals("LoopCount")
          && json.getLongValue() > 0) {
        store.warn("this is a burst capture, whose stretches are joined without their gaps");
      } else if (token == JsonToken.VALUE_STRING && inChannel(json)) {
        sampled |= key.equals("Samples");
        if (key.equals("ChannelName") && !json.getText().isBlank()) {
          names.set(
              names.size() - 1, json.getText().substring(0, Math.min(json.getTextLength(), 1000)));
        }
      }
      if (names.size() > Header.MAX_CHANNELS) {
        throw new CaptureException("there are more than " + Header.MAX_CHANNELS + " channels");
      }
    }
  }

  private void readSamples(JsonParser json) throws IOException {
    int channel = -1;
    for (JsonToken token; (token = json.nextToken()) != null; ) {
      if (token == JsonToken.START_OBJECT && inChannel(json)) {
        channel++;
      } else if (token == JsonToken.VALUE_STRING
          && inChannel(json)
          && "Samples".equals(json.currentName())) {
        try {
          json.readBinaryValue(new ChannelSamples(channel));
        } catch (IllegalArgumentException e) {
          throw new CaptureException(
              "the samples of " + Complaints.quote(names.get(channel)) + " are damaged", e);
        }
      }
    }
  }

  private final class ChannelSamples extends OutputStream {
    private final int channel;
    private long sample;

    ChannelSamples(int channel) {
      this.channel = channel;
    }

    @Override
    public void write(int level) throws CaptureException {
      write(new byte[] {(byte) level}, 0, 1);
    }

    @Override
    public void write(byte[] levels, int offset, int length) throws CaptureException {
      if ((sample + length) / rate >= Time.LIMIT / Time.SECOND) {
        throw new CaptureException(Complaints.TOO_LONG);
      }
      for (int at = offset; at < offset + length; at++, sample++) {
        if (at == offset || levels[at] != levels[at - 1]) {
          store.set(channel, Time.ofSample(sample, rate), levels[at] != 0);
        }
      }
      store.reach(Time.ofSample(sample, rate));
    }
  }
}
