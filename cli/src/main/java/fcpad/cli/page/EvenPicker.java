package fcpad.cli.page;

/** Picks some of a known number of things, evenly spread, the first and the last among them. */
final class EvenPicker {
  private final long all;
  private final long picks;
  private long seen;
  private long picked;

  EvenPicker(long all, long most) {
    this.all = all;
    picks = Math.min(all, Math.max(2, most));
  }

  /** Whether to pick the next. */
  boolean take() {
    boolean due = seen++ * (picks - 1) >= picked * (all - 1);
    picked += due ? 1 : 0;
    return due;
  }
}
