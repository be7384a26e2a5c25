package fcpad.devices.modelfile;

import fcpad.devices.BadRequest;
import fcpad.devices.support.Phrases;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a model may call itself and its parts: names that scripts and command lines can carry. */
public final class ModelNames {
  private static final int LONGEST = 32;

  /** Each has a meaning in a model file, a script or a list of presses. */
  private static final String MARKS = "#|+,=:()[]";

  private static final List<String> KEYWORDS = Phrases.words("all for nothing then");
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w.-]{0," + (LONGEST - 1) + "}");
  private static final Pattern UNSEEN = Pattern.compile("[\\p{C}\\p{Z}\\ufffd]");

  private ModelNames() {}

  /** An id stands in shell commands, so it has no character that needs quoting. */
  public static boolean isId(String id) {
    return ID.matcher(id).matches();
  }

  public static String id(String id) {
    if (!isId(id)) {
      throw new BadRequest(
          Phrases.quote(id)
              + " cannot be an id: use up to "
              + LONGEST
              + " letters, digits and dashes, as in my-pad");
    }
    return id;
  }

  /** Checks the name of a button or value, which must differ from those {@code taken}. */
  public static String part(String name, Collection<String> taken) {
    String flaw = flaw(name);
    if (flaw != null) {
      throw new BadRequest(Phrases.quote(name) + " cannot be a name: " + flaw);
    } else if (taken.stream().anyMatch(name::equalsIgnoreCase)) {
      throw new BadRequest("the name " + Phrases.quote(name) + " is given twice");
    }
    return name;
  }

  static @Nullable String flaw(String name) {
    if (name.isEmpty() || UNSEEN.matcher(name).find()) {
      return "a name is one word, with no space or unprintable character";
    } else if (name.chars().anyMatch(c -> MARKS.indexOf(c) >= 0)) {
      return "a name has none of " + String.join(" ", MARKS.split("", MARKS.length()));
    } else if (KEYWORDS.contains(name.toLowerCase(Locale.ROOT))) {
      return "scripts and models use that word";
    }
    return name.length() > LONGEST ? "it is longer than " + LONGEST + " characters" : null;
  }
}
