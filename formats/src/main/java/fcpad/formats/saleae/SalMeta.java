package fcpad.formats.saleae;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import fcpad.formats.CaptureException;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.zip.ZipArchive;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the {@code meta.json} of a .sal says.
 *
 * @param zero seconds from sample 0 to the point that Logic 2 shows as time 0
 */
record SalMeta(List<Channel> digital, boolean hasAnalog, double zero) {
  private static final String MEMBER = "meta.json";
  private static final int MAX_VALUES = 100_000;
  private static final List<String> WANTED =
      List.of("/binData/", "/data/rowsSettings/", "/data/digitalTriggerTime", "/data/timeManager/");

  record Channel(long number, String name, String member) {}

  static SalMeta read(ZipArchive zip) throws IOException {
    Map<String, String> json = values(zip.metadata(MEMBER));
    Map<String, String> names = new HashMap<>();
    json.forEach(
        (path, value) -> {
          if (path.endsWith("/channel/type") && value.equals("Digital")) {
            String row = path.substring(0, path.length() - "channel/type".length());
            names.put(number(json, row + "channel/"), json.getOrDefault(row + "name", ""));
          }
        });
    List<Channel> digital = new ArrayList<>();
    boolean hasAnalog = false;
    for (int i = 0; json.containsKey("/binData/" + i + "/type"); i++) {
      String entry = "/binData/" + i + "/";
      if ("Digital".equals(json.get(entry + "type"))) {
        String number = number(json, entry);
        String name = names.getOrDefault(number, "");
        String file = json.getOrDefault(entry + "file", "digital-" + number + ".bin");
        digital.add(
            new Channel(
                DecimalParser.natural(number),
                name.isEmpty() ? "Channel " + number : name,
                file.startsWith("./") ? file.substring(2) : file));
      } else {
        hasAnalog = true;
      }
    }
    digital.sort(Comparator.comparingLong(Channel::number));
    return new SalMeta(digital, hasAnalog, zero(json));
  }

  private static String number(Map<String, String> json, String channel) {
    return json.getOrDefault(channel + "deviceChannel", json.getOrDefault(channel + "index", "?"));
  }

  private static double zero(Map<String, String> json) throws CaptureException {
    if (!json.getOrDefault("/data/timeManager/t0/type", "trigger").equals("trigger")) {
      return 0;
    }
    String trigger = json.getOrDefault("/data/digitalTriggerTime", "-1");
    try {
      return Math.max(0, Double.parseDouble(trigger));
    } catch (NumberFormatException e) {
      throw Complaints.inMember(MEMBER, "the trigger time '" + trigger + "' is not a number");
    }
  }

  /** The scalars that matter, by JSON pointer. */
  private static Map<String, String> values(byte[] text) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      for (JsonToken token; (token = parser.nextToken()) != null; ) {
        if (token.isScalarValue()
            && token != JsonToken.VALUE_NULL
            && parser.getParsingContext().getNestingDepth() <= 5) {
          String path = parser.getParsingContext().pathAsPointer().toString();
          if (path.length() > 1000 || values.size() > MAX_VALUES) {
            throw Complaints.inMember(MEMBER, "it is too elaborate to be from Logic 2");
          }
          if (WANTED.stream().anyMatch(path::startsWith)) {
            values.put(path, parser.getText());
          }
        }
      }
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw Complaints.inMember(MEMBER + place, "bad JSON: " + e.getOriginalMessage());
    } catch (CharConversionException e) {
      throw Complaints.inMember(MEMBER, "it is not text");
    }
    return values;
  }
}
