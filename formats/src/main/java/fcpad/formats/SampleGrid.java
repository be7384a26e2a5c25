package fcpad.formats;

import fcpad.formats.grid.SampleRates;

/** Works out a sample rate from the times of the edges, for files that state none. */
public final class SampleGrid {
  private static final int CHANGES = 4000;

  private SampleGrid() {}

  /**
   * The stated rate, else the lowest up to 1 GHz whose grid the first few thousand edges lie on,
   * else 0. The true rate may be a multiple of it, above all if the edges are few or regular.
   */
  public static long rate(Recording recording) {
    return SampleRates.find(recording, CHANGES);
  }
}
