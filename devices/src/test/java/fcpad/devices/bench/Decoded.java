package fcpad.devices.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.devices.Diff;
import fcpad.devices.Expectation;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Hints;
import fcpad.devices.Identity;
import fcpad.devices.Movie;
import fcpad.devices.Survey;
import fcpad.devices.Synth;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the commands would say of a recording. */
public final class Decoded {
  private final Recording recording;
  private final Map<String, String> trueNames;
  private final Survey survey;

  /** {@code trueNames} has what each unnamed channel really is. */
  public Decoded(Recording recording, Hints hints, Map<String, String> trueNames) {
    this.recording = recording;
    this.trueNames = trueNames;
    survey = Survey.of(recording, hints);
  }

  public static Movie movie(String name, String text) {
    try {
      return Movie.read(
          name,
          new ByteArrayInputStream(
              text.getBytes(name.endsWith(".r08") ? StandardCharsets.ISO_8859_1 : UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Recording record(String script, Synth.Options options) {
    Recorder recorder = new Recorder();
    new Synth(movie("script", script), options).run(recorder);
    return recorder.snapshot();
  }

  public static Decoded synth(String script, Synth.Options options) {
    return new Decoded(record(script, options), Hints.NONE, Map.of());
  }

  public static <T> List<T> all(Feed<T> feed) {
    List<T> items = new ArrayList<>();
    for (T item = feed.next(); item != null; item = feed.next()) {
      items.add(item);
    }
    return items;
  }

  public Decoded with(Hints hints) {
    return new Decoded(recording, hints, trueNames);
  }

  public Decoded as(String device) {
    return with(new Hints(device, Map.of(), null, List.of()).withDevices(survey.devices()));
  }

  public Survey survey() {
    return survey;
  }

  /** The channels that are named for these roles, with nothing filtered or measured. */
  public Port rawPort(Role... roles) {
    Channels channels = new Channels(recording, Hints.NONE, new BitSet());
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    for (Role role : roles) {
      lines.put(role, GlitchLimits.raw(channels, channels.named(role).get(0), role));
    }
    return channels.port(1, lines);
  }

  public Identity port() {
    return survey.identities().get(0);
  }

  public List<String> candidates() {
    return port().candidates().stream().map(Identity.Candidate::device).toList();
  }

  /** Each role found, with the line that it really is. */
  public Map<String, String> roles() {
    Map<String, String> roles = new TreeMap<>();
    survey
        .identities()
        .forEach(
            port ->
                port.wires()
                    .forEach(
                        wire ->
                            roles.put(
                                wire.role(), trueNames.getOrDefault(wire.name(), wire.name()))));
    return roles;
  }

  public String said() {
    return survey.identities().stream()
        .flatMap(port -> Stream.concat(port.remarks().stream(), port.advice().stream()))
        .collect(Collectors.joining("\n"));
  }

  public List<Frame> frames() {
    return all(survey.frames());
  }

  /** Each frame, as in {@code A+Right dial=37}. */
  public List<String> inputs() {
    return frames().stream().map(frame -> frame.inputs().describe()).toList();
  }

  public List<Finding> findings() {
    return all(new Diff(survey));
  }

  /** Each finding, as in {@code glitch@3}. */
  public List<String> faults() {
    return findings().stream().map(finding -> finding.kind().id() + "@" + finding.frame()).toList();
  }

  public List<Finding> against(Expectation expectation) {
    return all(expectation.compare(survey, remark -> {}));
  }

  public List<Finding> against(String name, String text) {
    return against(Expectation.of(movie(name, text)));
  }
}
