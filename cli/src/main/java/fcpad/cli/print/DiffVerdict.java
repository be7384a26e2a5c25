package fcpad.cli.print;

import fcpad.cli.text.Wording;

/**
 * What the findings come to, for diff and for a page.
 *
 * @param blank frames that could not be read, and so could hide any fault
 */
public record DiffVerdict(boolean fails, long errors, long warnings, long frames, long blank) {
  public String word() {
    if (fails) {
      return "FAIL";
    }
    return blank > 0 ? "UNSURE" : "OK";
  }

  /** Such as {@code 1 error and 0 warnings in 7 frames}. */
  public String counts() {
    String found = Wording.count(errors, "error") + " and " + Wording.count(warnings, "warning");
    if (frames == 0) {
      return found + "; no frames to check";
    }
    return found
        + " in "
        + Wording.count(frames, "frame")
        + (blank > 0 ? " (" + blank + " unread)" : "");
  }
}
