package fcpad.formats;

import java.util.List;

/**
 * What a file says about itself.
 *
 * @param format the format's id, such as {@code sigrok-sr}
 * @param rate samples per second, or 0 if the file does not say
 * @param timed false if the file has only the order of its rows; each then lasts {@link
 *     #UNTIMED_ROW}
 */
public record Header(String format, List<String> channels, long rate, boolean timed) {
  /** The format of edges that a model made and no file held. */
  public static final String SYNTHESISED = "synthesised";

  public static final long UNTIMED_ROW = Time.US;
  public static final int MAX_CHANNELS = 4096;

  public Header {
    channels = List.copyOf(channels);
  }
}
