package fcpad.cli.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EvenPickerTest {
  private static List<Integer> picks(int all, int most) {
    EvenPicker picker = new EvenPicker(all, most);
    return IntStream.range(0, all).filter(unused -> picker.take()).boxed().toList();
  }

  @Test
  void aFewAreAllPicked() {
    assertThat(picks(1, 5)).containsExactly(0);
    assertThat(picks(4, 5)).containsExactly(0, 1, 2, 3);
  }

  @Test
  void manyArePickedEvenlyFromFirstToLast() {
    assertThat(picks(101, 5)).containsExactly(0, 25, 50, 75, 100);
    assertThat(picks(101, 0)).containsExactly(0, 100);
    assertThat(picks(216_000, 10_000)).hasSize(10_000).startsWith(0).endsWith(215_999);
  }
}
