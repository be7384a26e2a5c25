package fcpad.devices.bus.select.find;

import static fcpad.formats.Time.MS;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.bus.Reading;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.ScanReader;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.FrameDraft;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scans that each suspect sees; those that start together make one reading. */
final class ScanReadings implements Feed<Reading> {
  /** A host that is scanning a device does so again within a few video frames. */
  private static final long UNSCANNED = 50 * MS;

  private static final int HASH = 31;

  private final List<Suspect> suspects;
  private final List<ScanReader> readers = new ArrayList<>();
  private final @Nullable Scan[] ahead;
  private final long[] latest;
  private final boolean[] answered;

  private final class Scans implements Reading {
    private final long time;
    private final @Nullable Scan[] scans = new Scan[ahead.length];
    private long unscanned;
    private long shape;
    private boolean vacant = true;

    Scans(long time) {
      this.time = time;
    }

    @Override
    public long time() {
      return time;
    }

    @Override
    public Object shape() {
      return shape;
    }

    @Override
    public boolean vacant() {
      return vacant;
    }

    @Override
    public @Nullable Frame frame(Suspect suspect) {
      int index = suspects.indexOf(suspect);
      Scan scan = scans[index];
      if (scan != null) {
        return device(index).frame(scan, suspect.port(), 0);
      } else if ((unscanned >> index & 1) == 0) {
        return null;
      }
      FrameDraft draft = new FrameDraft(suspect.device().sheet(), 1, 0, time);
      draft.note(SelectDevice.UNSCANNED);
      return draft.finish(false, 0);
    }
  }

  ScanReadings(List<Suspect> suspects, Recording recording) {
    this.suspects = suspects;
    ahead = new Scan[suspects.size()];
    latest = new long[suspects.size()];
    answered = new boolean[suspects.size()];
    Arrays.fill(latest, Long.MIN_VALUE);
    for (int index = 0; index < ahead.length; index++) {
      readers.add(new ScanReader(device(index), suspects.get(index).port(), recording));
      ahead[index] = readers.get(index).next();
    }
  }

  private SelectDevice device(int index) {
    return (SelectDevice) suspects.get(index).device();
  }

  @Override
  public @Nullable Reading next() {
    long time = Edges.NONE;
    for (Scan scan : ahead) {
      time = scan == null ? time : Math.min(time, scan.time());
    }
    if (time == Edges.NONE) {
      return null;
    }
    Scans reading = new Scans(time);
    for (int index = 0; index < ahead.length; index++) {
      Scan scan = ahead[index];
      reading.shape *= HASH;
      if (scan != null && scan.time() == time) {
        reading.scans[index] = scan;
        reading.shape += device(index).shape(scan);
        answered[index] = !scan.isVacant() || device(index).reportsChanges();
        latest[index] = time;
        ahead[index] = readers.get(index).next();
      } else if (latest[index] < time - UNSCANNED
          && (scan == null || scan.time() > time + UNSCANNED)) {
        reading.unscanned |= 1L << index;
        reading.shape++;
        answered[index] = false;
      }
      // Suspects cut scans differently, and a part of one can be all high.
      reading.vacant &= !answered[index];
    }
    reading.shape = HASH * reading.shape + (reading.vacant ? 1 : 0);
    return reading;
  }
}
