package fcpad.formats.saleae;

import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.io.Complaints;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.store.SampleRecorder;
import fcpad.formats.zip.ZipArchive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the digital channels of a Saleae Logic 2 .sal capture. */
public final class SalSession {
  private SalSession() {}

  public static void read(ZipArchive zip, ReadOptions options, EdgeStore store) throws IOException {
    SalMeta meta = SalMeta.read(zip);
    List<SalMeta.Channel> channels = meta.digital();
    if (channels.isEmpty() || channels.size() > Header.MAX_CHANNELS) {
      throw Complaints.inMember(
          "meta.json", "it lists " + channels.size() + " digital channels" + SalChannel.ADVICE);
    }
    if (channels.stream().map(SalMeta.Channel::member).distinct().count() < channels.size()) {
      throw Complaints.inMember(
          "meta.json", "it gives two channels the same member" + SalChannel.ADVICE);
    }
    // Every channel is checked before any is recorded: one left out would look idle.
    List<SalChannel> spans = new ArrayList<>();
    for (SalMeta.Channel channel : channels) {
      spans.add(SalChannel.read(zip, channel.member(), LevelSink.NONE));
    }
    SalChannel first = spans.get(0);
    long rate = options.rate() > 0 ? options.rate() : first.rate();
    SampleRecorder levels = new SampleRecorder(store, rate, Math.round(meta.zero() * first.rate()));
    long begin = first.begin();
    for (int i = 0; i < spans.size(); i++) {
      SalChannel span = spans.get(i);
      String member = channels.get(i).member();
      levels.check(member, span.end());
      begin = Math.min(begin, span.begin());
      if (span.rate() != first.rate()) {
        throw Complaints.inMember(
            member, "its rate differs from the first channel's" + SalChannel.ADVICE);
      } else if (span.begin() != first.begin() || span.end() != first.end()) {
        store.warn("the channels cover different times; each is flat where it has no data");
      }
    }
    if (meta.hasAnalog()) {
      store.warn("analog channels are left out");
    }

    levels.begin("saleae-sal", channels.stream().map(c -> c.name()).toList(), begin);
    long start = begin;
    for (int i = 0; i < spans.size(); i++) {
      int channel = i;
      SalChannel span = spans.get(i);
      SalChannel.read(
          zip,
          channels.get(i).member(),
          (sample, high) -> levels.set(channel, sample == span.begin() ? start : sample, high));
      levels.reach(span.end());
    }
  }
}
