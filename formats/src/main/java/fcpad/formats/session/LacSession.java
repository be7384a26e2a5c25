package fcpad.formats.session;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.Time;
import fcpad.formats.io.CaptureInput;
import fcpad.formats.io.Complaints;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.store.SampleRecorder;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the .lac of gusmanb's LogicAnalyzer, which is JSON. Version 6 gives each channel's samples
 * in base64, a byte apiece. Versions 3 to 5 have one list of numbers, whose bit n is the nth listed
 * channel. Names can follow the samples, so it takes two passes.
 */
public final class LacSession {
  private static final String CHANNELS = "CaptureChannels";
  private static final String SAMPLES = "Samples";
  private static final int LONGEST_NAME = 1000;

  /** The digits of a 128-bit sample. */
  private static final int LONGEST_SAMPLE = 39;

  /** White space, and the bytes of byte-order marks and wide characters. */
  private static final String PADDING = " \t\r\n\0\357\273\277\376\377";

  private final EdgeStore store;
  private final List<Long> numbers = new ArrayList<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final Set<Integer> sampledChannels = new HashSet<>();
  private long rate;
  private boolean sampledTogether;

  private LacSession(EdgeStore store) {
    this.store = store;
  }

  public static boolean isIn(CaptureInput input) throws IOException {
    int at = 0;
    while (at < CaptureInput.PEEKABLE - 1 && PADDING.indexOf(input.peek(at)) >= 0) {
      at++;
    }
    return input.peek(at) == '{';
  }

  public static void read(CaptureInput input, ReadOptions options, EdgeStore store)
      throws IOException {
    LacSession lac = new LacSession(store);
    try {
      try (JsonParser json = new JsonFactory().createParser(input.file().toFile())) {
        lac.readSettings(json);
      }
      SampleRecorder samples = lac.begin(options);
      try (JsonParser json = new JsonFactory().createParser(input.file().toFile())) {
        lac.readSamples(json, samples);
      }
    } catch (CharConversionException e) {
      throw new CaptureException(Complaints.BINARY, e);
    } catch (JsonProcessingException e) {
      long line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw Complaints.atLine(line, "the JSON is damaged or cut short");
    }
  }

  private static boolean isList(@Nullable JsonStreamContext context, String name) {
    return context != null
        && context.inArray()
        && name.equals(context.getParent().getCurrentName());
  }

  /** Whether the parser is in one of the objects that are the channels. */
  private static boolean inChannel(JsonParser json) {
    return isList(json.getParsingContext().getParent(), CHANNELS);
  }

  private static boolean inSharedSamples(JsonParser json) {
    return isList(json.getParsingContext(), SAMPLES)
        && json.getParsingContext().getNestingDepth() == 2;
  }

  private void readSettings(JsonParser json) throws IOException {
    for (JsonToken token; (token = json.nextToken()) != null; ) {
      if (inSharedSamples(json)) {
        sampledTogether |= token.isScalarValue();
      } else if (token == JsonToken.START_OBJECT && inChannel(json)) {
        numbers.add((long) numbers.size());
      } else if (token == JsonToken.VALUE_NUMBER_INT) {
        readNumber(json);
      } else if (token == JsonToken.VALUE_STRING) {
        readText(json);
      }
      if (Math.max(numbers.size(), names.size()) > Header.MAX_CHANNELS) {
        throw new CaptureException(Complaints.TOO_WIDE);
      }
    }
  }

  private void readNumber(JsonParser json) throws IOException {
    String key = String.valueOf(json.currentName());
    if (isList(json.getParsingContext(), CHANNELS)) {
      numbers.add(json.getLongValue());
    } else if (key.equals("ChannelNumber") && inChannel(json)) {
      numbers.set(numbers.size() - 1, json.getLongValue());
    } else if (key.equals("Frequency")) {
      rate = json.getLongValue();
    } else if (key.equals("LoopCount") && json.getLongValue() > 0) {
      store.warn("this is a burst capture, whose stretches are joined without their gaps");
    }
  }

  private void readText(JsonParser json) throws IOException {
    if (isList(json.getParsingContext(), "ChannelTexts")) {
      name(json.getParsingContext().getCurrentIndex(), json.getText());
    } else if (inChannel(json) && "ChannelName".equals(json.currentName())) {
      name(numbers.size() - 1, json.getText());
    } else if (inChannel(json) && SAMPLES.equals(json.currentName())) {
      sampledChannels.add(numbers.size() - 1);
    }
  }

  private void name(int channel, String text) {
    String name = text.strip();
    if (!name.isEmpty()) {
      names.put(channel, name.substring(0, Math.min(name.length(), LONGEST_NAME)));
    }
  }

  private SampleRecorder begin(ReadOptions options) throws CaptureException {
    rate = options.rate() > 0 ? options.rate() : rate;
    boolean sampled = !numbers.isEmpty() && (sampledTogether || !sampledChannels.isEmpty());
    if (!sampled || rate <= 0 || rate > Time.MAX_RATE) {
      throw new CaptureException(
          "this JSON is no .lac capture with a frequency, channels and samples; export CSV");
    }
    // Should a file have both, the channels' own samples are the newer.
    sampledTogether &= sampledChannels.isEmpty();
    List<String> channels = new ArrayList<>();
    for (int channel = 0; channel < numbers.size(); channel++) {
      // The program stores channel numbers from 0, and shows them from 1.
      channels.add(names.getOrDefault(channel, "Channel " + (numbers.get(channel) + 1)));
      if (!sampledTogether && !sampledChannels.contains(channel)) {
        store.warn(
            Complaints.quote(channels.get(channel)) + " has no samples, and is taken as low");
      }
    }
    SampleRecorder samples = new SampleRecorder(store, rate, 0);
    samples.begin("lac", channels, 0);
    return samples;
  }

  private void readSamples(JsonParser json, SampleRecorder samples) throws IOException {
    int channel = -1;
    for (JsonToken token; (token = json.nextToken()) != null; ) {
      if (sampledTogether) {
        if (inSharedSamples(json)) {
          readSharedSamples(json, samples);
          return;
        }
      } else if (token == JsonToken.START_OBJECT && inChannel(json)) {
        channel++;
      } else if (token == JsonToken.VALUE_STRING
          && inChannel(json)
          && SAMPLES.equals(json.currentName())) {
        try {
          json.readBinaryValue(new ChannelSamples(channel, samples));
        } catch (IllegalArgumentException e) {
          String name = store.header().channels().get(channel);
          throw new CaptureException(
              "the samples of " + Complaints.quote(name) + " are damaged", e);
        }
      }
    }
  }

  /** The numbers are bare in version 3, and in quotes in versions 4 and 5. */
  private void readSharedSamples(JsonParser json, SampleRecorder samples) throws IOException {
    String last = null;
    for (long sample = 0; json.nextToken() != JsonToken.END_ARRAY; sample++) {
      checkLength(samples, sample + 1);
      String digits = json.getText();
      if (!digits.equals(last)) {
        BigInteger levels = levels(digits, sample);
        for (int channel = 0; channel < numbers.size(); channel++) {
          samples.set(channel, sample, levels.testBit(channel));
        }
        last = digits;
      }
      samples.reach(sample + 1);
    }
  }

  private static BigInteger levels(String digits, long sample) throws CaptureException {
    boolean sound = !digits.isEmpty() && digits.length() <= LONGEST_SAMPLE;
    if (!sound || !digits.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
      throw new CaptureException(
          "sample " + sample + ": " + Complaints.quote(digits) + " is not a whole number");
    }
    return new BigInteger(digits);
  }

  private static void checkLength(SampleRecorder samples, long count) throws CaptureException {
    if (!samples.hasTime(count)) {
      throw new CaptureException(Complaints.TOO_LONG);
    }
  }

  private static final class ChannelSamples extends OutputStream {
    private final int channel;
    private final SampleRecorder samples;
    private long sample;

    ChannelSamples(int channel, SampleRecorder samples) {
      this.channel = channel;
      this.samples = samples;
    }

    @Override
    public void write(int level) throws CaptureException {
      write(new byte[] {(byte) level}, 0, 1);
    }

    @Override
    public void write(byte[] levels, int offset, int length) throws CaptureException {
      checkLength(samples, sample + length);
      for (int at = offset; at < offset + length; at++, sample++) {
        if (at == offset || levels[at] != levels[at - 1]) {
          samples.set(channel, sample, levels[at] != 0);
        }
      }
      samples.reach(sample);
    }
  }
}
