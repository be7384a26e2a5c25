package fcpad.devices.support;

/** Order statistics of non-negative numbers, in bounded memory and to within 0.4 %. */
public final class Quantiles {
  private static final int STEPS = 256;

  /** For each power of two, a count and a sum for each step. */
  private final double[][] rows = new double[Long.SIZE][0];

  private long count;
  private long least = Long.MAX_VALUE;
  private long greatest;

  public void add(long number) {
    add(number, 1);
  }

  public void add(long number, long times) {
    long value = Math.max(number, 0);
    int power = Long.SIZE - Long.numberOfLeadingZeros(value);
    if (rows[power].length == 0) {
      rows[power] = new double[2 * STEPS];
    }
    int step = (int) ((value << (Long.SIZE - power + 1)) >>> (Long.SIZE - 8));
    rows[power][2 * step] += (double) times;
    rows[power][2 * step + 1] += (double) value * (double) times;
    count += times;
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }

  public long count() {
    return count;
  }

  public long least() {
    return count == 0 ? 0 : least;
  }

  public long greatest() {
    return greatest;
  }

  public long median() {
    return quantile(0.5);
  }

  /** 0 if there are no values. */
  public long quantile(double share) {
    return ranked((long) (share * (double) count));
  }

  /** The value with {@code rank} others below it. */
  public long ranked(long rank) {
    double left = (double) rank;
    for (double[] row : rows) {
      for (int i = 0; i < row.length; i += 2) {
        left -= row[i];
        if (left < 0) {
          return Math.round(row[i + 1] / row[i]);
        }
      }
    }
    return greatest;
  }

  public long countBetween(long low, long high) {
    return (long) total(low, high, 0);
  }

  public long meanBetween(long low, long high) {
    return Math.round(total(low, high, 1) / Math.max(1, total(low, high, 0)));
  }

  private double total(long low, long high, int column) {
    double total = 0;
    for (double[] row : rows) {
      for (int i = 0; i < row.length; i += 2) {
        if (row[i] > 0
            && row[i + 1] >= row[i] * (double) low
            && row[i + 1] <= row[i] * (double) high) {
          total += row[i + column];
        }
      }
    }
    return total;
  }
}
