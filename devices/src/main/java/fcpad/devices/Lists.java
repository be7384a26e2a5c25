package fcpad.devices;

import java.util.ArrayList;
import java.util.List;

final class Lists {
  private Lists() {}

  @SafeVarargs
  static <T> List<T> join(List<T>... parts) {
    List<T> joined = new ArrayList<>();
    for (List<T> part : parts) {
      joined.addAll(part);
    }
    return joined;
  }
}
