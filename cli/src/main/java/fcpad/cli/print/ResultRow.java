package fcpad.cli.print;

import fcpad.formats.Recording;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One result, as named fields in order. A value is text, a number, a flag, null, a list or a map.
 */
final class ResultRow {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  ResultRow with(String name, @Nullable Object value) {
    fields.put(name, value instanceof ResultRow row ? row.fields : value);
    return this;
  }

  ResultRow with(ResultRow more) {
    fields.putAll(more.fields);
    return this;
  }

  /** A time in seconds, or null if the capture has no timing. */
  ResultRow time(String name, long time, Recording recording) {
    return with(
        name,
        recording.header().timed() ? BigDecimal.valueOf(time, 12).stripTrailingZeros() : null);
  }

  Map<String, @Nullable Object> fields() {
    return fields;
  }
}
