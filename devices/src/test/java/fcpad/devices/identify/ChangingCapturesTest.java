package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Follower;
import fcpad.devices.Frame;
import fcpad.devices.Hints;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Consoles are switched on and off, and pads plugged in and swapped, while the analyzer runs. */
class ChangingCapturesTest {
  private static List<String> spans(Decoded capture) {
    return capture.port().spans().stream()
        .map(span -> Objects.requireNonNullElse(span.device(), span.state().id()))
        .toList();
  }

  @Test
  void aPadPluggedInLateIsStillThatPad() {
    Wires wires = new Wires().frames(30, "HHHHHHHH H");
    long plugged = wires.now;
    wires
        .pulse("data", plugged - 9 * MS, 300 * US)
        .frames(30, "HHHHHHHH L")
        .frames(5, "LHHHHHHH L");
    Decoded capture = wires.unnamed();
    assertThat(spans(capture)).containsExactly("empty", "nes-pad");
    assertThat(capture.port().spans().get(1).from()).isBetween(plugged - 20 * MS, plugged + US);
    assertThat(capture.inputs()).startsWith("nothing").endsWith("A");
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void eachFrameNamesItsOwnSpansDevice() {
    Decoded capture =
        Wires.snes()
            .frames(20, "HHHHHHHHLLLLLLLL L")
            .frames(5, "LHHHHHHHLLLLLLLL L")
            .frames(20, "HHHHHHHHHHHHHHHH H")
            .frames(20, "HHHHHHHHHHHHHHHH L")
            .frames(5, "LHHHHHHHHHHHHHHH L")
            .unnamed();
    assertThat(spans(capture)).containsExactly("nes-pad", "empty", "snes-pad");
    assertThat(capture.frames())
        .filteredOn(frame -> !frame.inputs().pressed().isEmpty())
        .extracting(frame -> frame.device() + " " + frame.inputs().describe())
        .containsOnly("nes-pad A", "snes-pad B");
    assertThat(capture.findings()).noneMatch(finding -> finding.kind().error());
  }

  @Test
  void theClonePadsPausesAreNoSpans() {
    Decoded capture =
        new Wires()
            .frames(40, "HHHHHHHH H")
            .frames(4, "HLHHHHHH H")
            .frames(40, "HHHHHHHH H")
            .unnamed();
    assertThat(spans(capture)).containsExactly("nes-pad");
  }

  @Test
  void aSupplyThatRampsIsNoFault() {
    Wires wires = new Wires().rest("latch", false).rest("clock", false).rest("data", false);
    wires
        .set("clock", 100 * MS, true)
        .pulse("clock", 100 * MS + 40 * US, 30 * US)
        .pulse("latch", 100 * MS + 10 * US, 20 * US)
        .pulse("data", 101 * MS, 200 * US);
    for (int frame = 0; frame < 8; frame++) {
      wires.nextFrame();
    }
    Decoded capture = wires.frames(40, "HHHLHHHH L").unnamed();
    assertThat(spans(capture)).containsExactly("unpowered", "nes-pad");
    assertThat(capture.inputs()).hasSize(40).containsOnly("Start");
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void aLivePipeFollowsAPadThatIsSwapped() {
    Wires wires = Wires.snes().frames(20, "HHHHHHHHLLLLLLLL L").frames(5, "LHHHHHHHLLLLLLLL L");
    Follower follower = new Follower(Hints.NONE);
    List<Frame> frames = new ArrayList<>();
    for (int look = 0; look < 2; look++) {
      Recording sofar = wires.named().survey().recording();
      follower.survey(sofar, look == 1);
      frames.addAll(Decoded.all(follower.frames(sofar, true, look == 1)));
      wires
          .frames(20, "HHHHHHHHHHHHHHHH H")
          .frames(20, "HHHHHHHHHHHHHHHH L")
          .frames(5, "HHHHHHHHHHLHHHHH L");
    }
    assertThat(frames).extracting(Frame::number).doesNotHaveDuplicates().isSorted();
    assertThat(frames)
        .filteredOn(frame -> !frame.inputs().pressed().isEmpty())
        .extracting(frame -> frame.device() + " " + frame.inputs().describe())
        .containsOnly("nes-pad A", "snes-pad L");
  }
}
