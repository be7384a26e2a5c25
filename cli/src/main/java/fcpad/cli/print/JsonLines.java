package fcpad.cli.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes each row as one line of JSON. */
final class JsonLines {
  private final JsonGenerator json;

  JsonLines(OutputStream out) throws IOException {
    json =
        JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build()
            .createGenerator(out)
            .setRootValueSeparator(null);
  }

  void write(Map<String, @Nullable Object> fields) throws IOException {
    value(fields);
    json.writeRaw('\n');
    json.flush();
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
