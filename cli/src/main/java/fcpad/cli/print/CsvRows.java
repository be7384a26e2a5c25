package fcpad.cli.print;

import fcpad.cli.text.Printable;
import fcpad.formats.CsvText;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Rows as CSV, after a header. Text that starts like a formula stays text. */
final class CsvRows implements RowEncoder {
  private final StringBuilder buffer = new StringBuilder();
  private final CSVPrinter printer;

  CsvRows() throws IOException {
    printer = CSVFormat.DEFAULT.builder().setRecordSeparator("").get().print(buffer);
  }

  @Override
  public String fields(ResultRow row) throws IOException {
    return cells(row.fields().values());
  }

  @Override
  public String label(String name) {
    return "";
  }

  @Override
  public String nothing() {
    return "";
  }

  @Override
  public String heading(Collection<String> names) throws IOException {
    return cells(names) + closing();
  }

  @Override
  public String opening() {
    return "";
  }

  @Override
  public String closing() {
    return "\n";
  }

  private String cells(Collection<? extends @Nullable Object> values) throws IOException {
    buffer.setLength(0);
    for (Object value : values) {
      printer.print(
          value instanceof BigDecimal number
              ? number.toPlainString()
              : value == null || value instanceof Number
                  ? value
                  : CsvText.cell(Printable.of(flat(value))));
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
