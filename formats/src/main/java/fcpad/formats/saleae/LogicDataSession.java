package fcpad.formats.saleae;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.Time;
import fcpad.formats.io.BinaryInput;
import fcpad.formats.io.CaptureInput;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.store.SampleRecorder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the .logicdata file of Saleae Logic 1.2. Saleae has not described it: the layout is worked
 * out from real files, most of its fields are unknown, and a file that departs from it is refused.
 */
public final class LogicDataSession {
  private static final String TITLE = "Data save2";
  private static final List<Long> LAYOUTS = List.of(21L, 24L);

  private record ChannelId(long device, long number) {}

  private final LogicDataInput in;
  private final List<ChannelId> ids = new ArrayList<>();
  private final Map<ChannelId, String> names = new LinkedHashMap<>();
  private final List<LogicDataChannel> channels = new ArrayList<>();
  private long rate;
  private long first;
  private long trigger;

  private LogicDataSession(LogicDataInput in) {
    this.in = in;
  }

  public static void read(CaptureInput input, ReadOptions options, EdgeStore store)
      throws IOException {
    Path file = input.file();
    try (InputStream stream = Files.newInputStream(file)) {
      BinaryInput bytes = new BinaryInput(stream, "");
      bytes.skip(1);
      LogicDataSession session = new LogicDataSession(new LogicDataInput(bytes));
      session.checkLayout();
      session.readSettings();
      session.record(file, options, store);
    }
  }

  private void checkLayout() throws IOException {
    in.skip(1);
    String title = in.text();
    in.check(title.startsWith("Data save"), "it has no title");
    long layout = in.natural();
    if (!title.equals(TITLE) || !LAYOUTS.contains(layout)) {
      throw new CaptureException(
          "this Saleae Logic 1 .logicdata file has layout "
              + layout
              + ", and only 21 and 24 (Logic 1.2.18 and later) are read"
              + LogicDataInput.ADVICE);
    }
  }

  private void readSettings() throws IOException {
    in.skip(1);
    rate = in.natural();
    in.check(rate > 0 && rate <= Time.MAX_RATE, "the sample rate is impossible");
    in.skip(5);
    long count = in.natural();
    in.check(count > 0 && count <= Header.MAX_CHANNELS, "it lists " + count + " digital channels");
    in.skip(3);
    while (ids.size() < count) {
      ids.add(channelId());
    }
    in.skip(14);
    readNames();
    in.skip(15);
    first = in.natural();
    trigger = in.natural();
    in.skip(33);
    in.check(in.natural() == rate, "its two sample rates differ");
    in.skip(22);
    in.check(in.natural() == count, "not every channel has data");
    in.skip(3);
    while (channels.size() < count) {
      channels.add(LogicDataChannel.read(in, channels.isEmpty()));
    }
  }

  /** The rows of the viewer, from the top. */
  private void readNames() throws IOException {
    in.check(in.natural() == ids.size(), "it shows other channels than it lists");
    in.skip(3);
    for (int row = 0; row < ids.size(); row++) {
      ChannelId id = channelId();
      in.skip(row == 0 ? 7 : 5);
      in.check(ids.contains(id) && names.put(id, in.text()) == null, "a name has no channel");
      in.skip(7);
    }
  }

  private ChannelId channelId() throws IOException {
    ChannelId id = new ChannelId(in.number(), in.natural());
    in.skip(1);
    return id;
  }

  private void record(Path file, ReadOptions options, EdgeStore store) throws IOException {
    SampleRecorder samples =
        new SampleRecorder(store, options.rate() > 0 ? options.rate() : rate, trigger);
    // Every channel is checked before any is recorded: one left out would look idle.
    for (LogicDataChannel channel : channels) {
      in.check(
          channel.end() >= first && samples.hasTime(channel.end()), "its length is impossible");
      channel.play(file, LevelSink.NONE);
    }
    samples.begin("saleae1-logicdata", channelNames(), first);
    if (!ids.equals(List.copyOf(names.keySet()))
        || ids.get(ids.size() - 1).number() >= ids.size()) {
      store.warn(
          "channels were moved or switched off in Logic, so check that each name is on the right"
              + " waveform");
    }
    for (int i = 0; i < channels.size(); i++) {
      int channel = i;
      // Runs count from sample 0, but what came long before the trigger was not kept.
      channels.get(i).play(file, (from, high) -> samples.set(channel, Math.max(first, from), high));
      samples.reach(channels.get(i).end());
    }
  }

  private List<String> channelNames() {
    List<String> ordered = new ArrayList<>();
    for (ChannelId id : ids) {
      String name = names.getOrDefault(id, "");
      ordered.add(name.isBlank() ? "Channel " + id.number() : name);
    }
    return ordered;
  }
}
