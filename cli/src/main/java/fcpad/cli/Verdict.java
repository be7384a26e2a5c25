package fcpad.cli;

/**
 * What the findings come to, for diff and for a page.
 *
 * @param blank frames that could not be read, and so could hide any fault
 */
record Verdict(boolean fails, long errors, long warnings, long frames, long blank) {
  String word() {
    if (fails) {
      return "FAIL";
    }
    return blank > 0 ? "UNSURE" : "OK";
  }

  /** Such as {@code 1 error and 0 warnings in 7 frames}. */
  String counts() {
    String found = Words.count(errors, "error") + " and " + Words.count(warnings, "warning");
    if (frames == 0) {
      return found + "; no frames to check";
    }
    return found
        + " in "
        + Words.count(frames, "frame")
        + (blank > 0 ? " (" + blank + " unread)" : "");
  }
}
