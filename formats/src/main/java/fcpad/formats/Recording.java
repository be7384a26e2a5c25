package fcpad.formats;

import fcpad.formats.store.EdgeTrack;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A capture as edges. Each channel can be walked any number of times, from any point. */
public final class Recording {
  private final Header header;
  private final long origin;
  private final long start;
  private final long end;
  private final List<EdgeTrack> tracks;
  private final Map<Integer, Swing> swings;
  private final List<String> warnings;

  Recording(
      Header header,
      long start,
      long end,
      List<EdgeTrack> tracks,
      Map<Integer, Swing> swings,
      List<String> warnings) {
    this(header, start, start, end, tracks, swings, warnings);
  }

  private Recording(
      Header header,
      long origin,
      long start,
      long end,
      List<EdgeTrack> tracks,
      Map<Integer, Swing> swings,
      List<String> warnings) {
    this.header = header;
    this.origin = origin;
    this.start = start;
    this.end = end;
    this.tracks = tracks;
    this.swings = swings;
    this.warnings = warnings;
  }

  public Header header() {
    return header;
  }

  public List<String> channels() {
    return header.channels();
  }

  public long start() {
    return start;
  }

  public long end() {
    return end;
  }

  /** What the reader had to assume or leave out. */
  public List<String> warnings() {
    return warnings;
  }

  public Edges edges(int channel) {
    return tracks.get(channel).from(start);
  }

  /** Changes of level in the whole capture, unfiltered. */
  public long edgeCount(int channel) {
    return tracks.get(channel).count();
  }

  /** When the channel last changes, or {@link Edges#NONE} if it is flat. */
  public long lastEdge(int channel) {
    return tracks.get(channel).last();
  }

  /** No pulse of the channel, high or low, is shorter than this. */
  public long shortestPulse(int channel) {
    return tracks.get(channel).shortest();
  }

  /** Null unless the channel was read as volts, and the capture to its end. */
  public @Nullable Swing swing(int channel) {
    return swings.get(channel);
  }

  /** The same capture, with cursors that start at {@code time}. */
  public Recording from(long time) {
    return new Recording(
        header, origin, Math.max(start, Math.min(time, end)), end, tracks, swings, warnings);
  }

  /** Takes back up to {@code span} of what {@link #from} left out. */
  public Recording earlier(long span) {
    return new Recording(
        header, origin, Math.max(origin, start - span), end, tracks, swings, warnings);
  }

  /** The same capture, without the channels after the first {@code count}. */
  public Recording firstChannels(int count) {
    Header fewer =
        new Header(header.format(), channels().subList(0, count), header.rate(), header.timed());
    return new Recording(fewer, origin, start, end, tracks.subList(0, count), swings, warnings);
  }
}
