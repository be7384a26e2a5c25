package fcpad.cli;

/** Exit statuses. Of several files', the greatest is the run's. */
final class Status {
  static final int DONE = 0;
  static final int NEGATIVE = 1;
  static final int FAILED = 2;

  static final String HELP_DONE = "0:done";
  static final String HELP_NO_TRAFFIC = "1:no controller traffic, or none that a device fits";
  static final String HELP_FAILED = "2:could not do the job";

  private Status() {}
}
