package fcpad.formats.io;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;

/** How readers word what is wrong with a file: the place first, then the cause. */
public final class Complaints {
  public static final String BINARY =
      "this is binary data of no known format; if sigrok reads it, name it with --sigrok-format";
  public static final String TOO_LONG = "the time is more than 46 days from zero";
  public static final String TOO_WIDE = "there are more than " + Header.MAX_CHANNELS + " channels";
  public static final String ROUNDED =
      "; a spreadsheet may have rounded the times, so use the file as the analyzer wrote it";

  private static final int LONGEST_QUOTE = 40;
  private static final int LONGEST_CAUSE = 200;

  private Complaints() {}

  public static CaptureException atLine(long line, String cause) {
    return new CaptureException("line " + line + ": " + cause);
  }

  public static CaptureException inMember(String member, String cause) {
    return new CaptureException("member " + brief(member) + ": " + brief(cause));
  }

  /** The warning for a last line that makes no sense and has no line end. */
  public static String cutAt(long line) {
    return "line " + line + ": the file is cut short inside this line, which is left out";
  }

  /** A piece of the file, made fit for a message. */
  public static String quote(String piece) {
    StringBuilder quoted = new StringBuilder("'");
    for (int at = 0; at < Math.min(piece.length(), LONGEST_QUOTE); at++) {
      quoted.append(Character.isISOControl(piece.charAt(at)) ? '?' : piece.charAt(at));
    }
    return quoted.append(piece.length() > LONGEST_QUOTE ? "...'" : "'").toString();
  }

  /** Messages quote the archive, which can hold anything. */
  private static String brief(String text) {
    String line = text.replaceAll("\\p{Cc}", "?");
    int half = LONGEST_CAUSE / 2;
    return line.length() <= LONGEST_CAUSE
        ? line
        : line.substring(0, half) + "..." + line.substring(line.length() - half + "...".length());
  }
}
