package fcpad.cli.page;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A long list in a page, as blocks of gzipped JSON in base 64. The browser unpacks one when it
 * needs it, and nothing in it can be taken for markup.
 */
final class PackedJsonList {
  private final JsonFactory factory = new JsonFactory();
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final Writer page;
  private final String name;
  private final int size;
  private @Nullable JsonGenerator json;
  private int count;

  /** Each block is an array of {@code size} items, in an element of class {@code name}. */
  PackedJsonList(Writer page, String name, int size) {
    this.page = page;
    this.name = name;
    this.size = size;
  }

  /** Where to write one more item. */
  JsonGenerator item() throws IOException {
    if (count++ % size == 0) {
      finish();
    }
    if (json == null) {
      json = factory.createGenerator(new GZIPOutputStream(packed));
      json.writeStartArray();
    }
    return json;
  }

  int count() {
    return count;
  }

  void finish() throws IOException {
    if (json != null) {
      json.writeEndArray();
      json.close();
      json = null;
      page.write("<script type=\"text/plain\" class=\"" + name + "\" data-size=\"" + size + "\">");
      page.write(new String(Base64.getEncoder().encode(packed.toByteArray()), US_ASCII));
      page.write("</script>\n");
      packed.reset();
    }
  }
}
