package fcpad.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.program.SigrokProcess;
import fcpad.formats.program.SigrokVcdFilter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gets captures from sigrok-cli, as streams of VCD. If the program fails, the end of the stream is
 * a {@link CaptureException} in the program's own words. Closing the stream ends the program.
 */
public final class Sigrok {
  private static final Pattern CHANNELS = Pattern.compile("with \\d+ channels?: (.*)");

  private static final Pattern RATE = Pattern.compile("(?<=:samplerate=)[^:]*[^:\\d][^:]*");

  private Sigrok() {}

  /**
   * {@code format} is a libsigrok input format, with any options: {@code binary:samplerate=1MHz}.
   */
  public static InputStream importFile(Path file, String format) throws IOException {
    if (Files.isRegularFile(file)) {
      // sigrok-cli takes a session for one whatever the format, and can mix up its probes.
      try (InputStream in = Files.newInputStream(file)) {
        if (Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4})) {
          return Files.newInputStream(file);
        }
      }
    }
    return vcd(
        List.of("--input-file=" + file.toAbsolutePath(), "--input-format=" + inHertz(format)),
        Map.of());
  }

  /** An input format's option takes only digits, and would read 24MHz as 24 Hz. */
  private static String inHertz(String format) throws CaptureException {
    try {
      return RATE.matcher(format).replaceAll(rate -> String.valueOf(Time.parseRate(rate.group())));
    } catch (IllegalArgumentException e) {
      throw new CaptureException("--sigrok-format: " + e.getMessage(), e);
    }
  }

  /**
   * Records from an analyzer.
   *
   * @param rate samples per second, or 0 for the driver's default
   * @param timePs how long, or 0 for until the stream is closed; a run that then ends by itself has
   *     failed
   * @param channels each a name or {@code NAME=NEWNAME}; empty for all logic channels
   */
  public static InputStream capture(String driver, long rate, long timePs, List<String> channels)
      throws IOException {
    return capture(driver, rate, timePs, channels, List.of(), List.of());
  }

  /**
   * Records from an analyzer, with more of sigrok-cli's settings.
   *
   * @param config each {@code KEY=VALUE}, such as {@code voltage_threshold=1.4-1.4}
   * @param triggers each {@code CHANNEL=r}, or f, e, 0 or 1, by the channel's old or new name
   */
  public static InputStream capture(
      String driver,
      long rate,
      long timePs,
      List<String> channels,
      List<String> config,
      List<String> triggers)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--driver=" + driver));
    List<String> settings = new ArrayList<>(config);
    if (rate > 0) {
      settings.add(0, "samplerate=" + rate);
    }
    if (!settings.isEmpty()) {
      arguments.add("--config=" + String.join(":", settings));
    }
    arguments.add(timePs > 0 ? "--time=" + (timePs + Time.MS - 1) / Time.MS : "--continuous");
    Map<String, String> wanted = new LinkedHashMap<>();
    for (String channel : channels) {
      String[] names = channel.split("=", 2);
      wanted.put(names[0], names[names.length - 1]);
    }
    Set<String> needed = new LinkedHashSet<>(wanted.keySet());
    List<String> conditions = new ArrayList<>();
    for (String trigger : triggers) {
      String name = trigger.split("=", 2)[0];
      String channel = oldName(name, wanted);
      needed.add(channel);
      conditions.add(channel + trigger.substring(name.length()));
    }
    if (!conditions.isEmpty()) {
      arguments.add("--triggers=" + String.join(",", conditions));
    }
    if (!wanted.isEmpty()) {
      arguments.add("--channels=" + String.join(",", upToLastWanted(driver, needed)));
    }
    return vcd(arguments, wanted);
  }

  private static String oldName(String name, Map<String, String> wanted) {
    for (Map.Entry<String, String> channel : wanted.entrySet()) {
      if (channel.getValue().equals(name)) {
        return channel.getKey();
      }
    }
    return name;
  }

  /**
   * The VCD of libsigrok 0.5 has the wrong levels if a disabled channel precedes an enabled one. So
   * only the channels after the last wanted one are disabled, which still allows a higher rate.
   */
  private static List<String> upToLastWanted(String driver, Set<String> wanted) throws IOException {
    Matcher found;
    try (InputStream scan = new SigrokProcess(List.of("--driver=" + driver, "--scan"))) {
      found = CHANNELS.matcher(new String(scan.readAllBytes(), UTF_8));
    }
    if (!found.find()) {
      throw new CaptureException("sigrok-cli found no device for the driver " + driver);
    }
    List<String> all = List.of(found.group(1).strip().split(" ", -1));
    int last = 0;
    for (String name : wanted) {
      if (!all.contains(name)) {
        throw new CaptureException(
            "the device has no channel '" + name + "', only " + found.group(1));
      }
      last = Math.max(last, all.indexOf(name));
    }
    return all.subList(0, last + 1);
  }

  private static InputStream vcd(List<String> arguments, Map<String, String> wanted)
      throws IOException {
    List<String> all = new ArrayList<>(arguments);
    all.add("--output-format=vcd");
    return new SigrokVcdFilter(new SigrokProcess(all), wanted);
  }
}
