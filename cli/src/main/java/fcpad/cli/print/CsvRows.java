package fcpad.cli.print;

import fcpad.formats.CsvText;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Formats rows as CSV, the first after a header. Text that starts like a formula stays text. */
final class CsvRows {
  private final StringBuilder buffer = new StringBuilder();
  private final CSVPrinter printer;
  private boolean headed;

  CsvRows() throws IOException {
    printer = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(buffer);
  }

  String format(Map<String, @Nullable Object> fields) throws IOException {
    buffer.setLength(0);
    if (!headed) {
      printer.printRecord(fields.keySet());
      headed = true;
    }
    for (Object value : fields.values()) {
      printer.print(
          value instanceof BigDecimal number
              ? number.toPlainString()
              : value == null || value instanceof Number ? value : CsvText.cell(flat(value)));
    }
    printer.println();
    return buffer.toString();
  }

  /** Words are parted by spaces, and sentences by semicolons. */
  private static String flat(Object value) {
    List<String> items = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> items.add(key + "=" + item));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> items.add(String.valueOf(item)));
    } else {
      return value.toString();
    }
    return String.join(items.stream().anyMatch(item -> item.contains(" ")) ? "; " : " ", items);
  }
}
