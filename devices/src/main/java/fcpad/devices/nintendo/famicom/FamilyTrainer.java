package fcpad.devices.nintendo.famicom;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.PortFinder;
import fcpad.devices.bus.RowScans;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.bus.select.PhaseSegmenter;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.nintendo.nes.PowerPad;
import fcpad.devices.support.Lookahead;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Family Trainer mat. Each output, when low, puts a row of four sensors on the data lines; a
 * pressed one is high, and diodes prevent ghosts. Source: NESdev wiki, "Power Pad".
 */
public final class FamilyTrainer extends SelectDevice {
  /** OUT0, OUT1 and OUT2 for each row from 1. */
  private static final List<String> SELECTS = List.of("HHL", "HLH", "LHH");

  private static final List<Slot> SENSORS = Slot.buttons(String.join(" ", PowerPad.SENSORS), true);
  private static final List<Slot> NO_ROW = Slot.fixed("LLLL", "none", "");

  /** A row may need 1 ms to settle. */
  private static final long SETTLE = 1200 * US;

  private static final String PARTIAL = "not every row was scanned";
  private static final Sheet SHEET =
      new Sheet(
          "family-trainer",
          "Family Trainer mat",
          Connectors.EXPANSION,
          Connectors.MATRIX_PINS,
          "famicom",
          100_000,
          PowerPad.SENSORS,
          List.of(),
          "OUT0, OUT1 and OUT2 going low one at a time",
          false);

  public static final List<Device> VARIANTS = List.of(new FamilyTrainer());

  private FamilyTrainer() {
    super(SHEET, Connectors.MATRIX_SELECTS, Connectors.MATRIX_DATA);
  }

  private static List<Slot> page(int row) {
    return SENSORS.subList(4 * row - 4, 4 * row);
  }

  /** 0 if no row is selected, or several merge. */
  private int row(Phase phase) {
    StringBuilder levels = new StringBuilder();
    for (Role select : selects()) {
      levels.append(Phrases.level(phase.isHigh(select)));
    }
    return SELECTS.indexOf(levels.toString()) + 1;
  }

  @Override
  public Feed<Frame> read(Port port, Recording recording) {
    RowScans<Phase> scans =
        new RowScans<>(
            rows(new Lookahead<>(new PhaseSegmenter(port, this, recording))),
            this::row,
            Phase::start,
            SELECTS.size());
    return new Feed<>() {
      private long number;

      @Override
      public @Nullable Frame next() {
        List<Phase> scan = scans.next();
        return scan == null ? null : frame(scan, scans.full(scan), port, number++);
      }
    };
  }

  private Feed<Phase> rows(Lookahead<Phase> phases) {
    return () -> {
      for (Phase phase = phases.next(); phase != null; phase = phases.next()) {
        if (row(phase) > 0 && !(phase.first() && isLeftOver(phase, phases))) {
          return phase;
        }
      }
      return null;
    };
  }

  /** Many hosts leave their last row selected, so a capture starts in it. */
  private boolean isLeftOver(Phase first, Lookahead<Phase> phases) {
    Phase second = phases.peek(0);
    Phase again = phases.peek(SELECTS.size() - 1);
    return second != null
        && again != null
        && row(again) == row(first)
        && (again.last() || again.length() > 2 * second.length());
  }

  private Frame frame(List<Phase> scan, boolean full, Port port, long number) {
    FrameDraft draft = new FrameDraft(sheet(), port.number(), number, scan.get(0).start());
    long before = scan.get(0).length();
    for (Phase phase : scan) {
      take(
          phase,
          row(phase),
          page(row(phase)),
          phase.sampleTime(Math.max(before, SETTLE)),
          true,
          draft);
      before = phase.length();
    }
    if (!full) {
      draft.note(PARTIAL);
    }
    return finish(draft, full && port.hasAll(needs()), number);
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>();
    for (int row = 1; row <= SELECTS.size(); row++) {
      lines.add(
          describe(selects().get(SELECTS.get(row - 1).indexOf('L')).label() + " L", page(row)));
    }
    lines.add("A pressed sensor is H.");
    return lines;
  }

  @Override
  public boolean contradictedBy(Frame frame) {
    return frame.notes().contains(PARTIAL);
  }

  @Override
  public Set<Kind> faults() {
    return EnumSet.of(Kind.GLITCH);
  }

  @Override
  public void play(Cue cue) {
    turn(cue, cue.time() - 500 * US, "HHH", NO_ROW, 0);
    for (int row = 1; row <= SELECTS.size(); row++) {
      turn(cue, cue.time() + (row - 1) * SETTLE, SELECTS.get(row - 1), page(row), 20 * US);
    }
    long end = cue.time() + SELECTS.size() * SETTLE;
    turn(cue, end, "HHH", NO_ROW, 20 * US);
    if (cue.fault() == Kind.GLITCH) {
      cue.board().glitch(Role.OUT1, end + 100 * US);
    }
    cue.board().busyUntil(end + MS);
  }

  @Override
  public PortFinder finder() {
    return MatrixFinder.FINDER;
  }
}
