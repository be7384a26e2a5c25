package fcpad.cli.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import fcpad.cli.text.Printable;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each row as one line of JSON. */
final class JsonLines implements RowEncoder {
  private final CharArrayWriter buffer = new CharArrayWriter();
  private final JsonGenerator json;

  JsonLines() throws IOException {
    json =
        JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build()
            .createGenerator(buffer)
            .setRootValueSeparator(null);
  }

  @Override
  public String fields(ResultRow row) throws IOException {
    buffer.reset();
    value(row.fields());
    json.flush();
    String object = buffer.toString();
    // Without its braces.
    return Printable.ofJson(object.substring(1, object.length() - 1));
  }

  @Override
  public String label(String name) {
    return '"' + name + "\":";
  }

  @Override
  public String nothing() {
    return "null";
  }

  @Override
  public String heading(Collection<String> names) {
    return "";
  }

  @Override
  public String opening() {
    return "{";
  }

  @Override
  public String closing() {
    return "}\n";
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        value(field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        value(item instanceof ResultRow row ? row.fields() : item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
