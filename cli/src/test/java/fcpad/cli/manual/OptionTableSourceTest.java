package fcpad.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OptionTableSourceTest {
  @Test
  void theTableIsUpToDate() {
    assertThat(Path.of("src/main/java/fcpad/cli/command/OptionTable.java"))
        .as("stale; run tools/man")
        .hasContent(OptionTableSource.text());
  }
}
