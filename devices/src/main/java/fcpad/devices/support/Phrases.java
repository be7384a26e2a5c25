package fcpad.devices.support;

import java.util.List;
import java.util.Locale;

/** Small pieces of the sentences in evidence and findings. */
public final class Phrases {
  private Phrases() {}

  public static String level(boolean high) {
    return high ? "H" : "L";
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as {@code A, B and C}. */
  public static String list(List<String> items, String last) {
    int end = items.size() - 1;
    return end < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, end)) + " " + last + " " + items.get(end);
  }

  public static List<String> words(String words) {
    return List.of(words.split(" ", -1));
  }

  /** The user's words, cut short if need be. */
  public static String quote(String text) {
    String garbled = text.contains("\ufffd") ? " (save the file as UTF-8)" : "";
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'" + garbled;
  }

  public static String hex(int value) {
    return (value < 16 ? "$0" : "$") + Integer.toHexString(value).toUpperCase(Locale.ROOT);
  }

  /** Such as {@code 1st} or {@code 12th}, for an index that counts from 0. */
  public static String ordinal(int index) {
    int number = index + 1;
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    return number + (last >= 1 && last <= 3 ? List.of("st", "nd", "rd").get(last - 1) : "th");
  }
}
