package fcpad.devices.support;

import java.util.ArrayList;
import java.util.List;

public final class Lists {
  private Lists() {}

  @SafeVarargs
  public static <T> List<T> join(List<T>... parts) {
    List<T> joined = new ArrayList<>();
    for (List<T> part : parts) {
      joined.addAll(part);
    }
    return joined;
  }
}
