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
    return Printable.ofJson(object.substring("{".length(), object.length() - "}".length()));
  }

  @Override
  public String number(String name, @Nullable String digits) {
    return '"' + name + "\":" + digits;
  }

  @Override
  public String heading(Collection<String> names) {
    return "";
  }

  @Override
  public String line(String fields) {
    return "{" + fields + "}\n";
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
