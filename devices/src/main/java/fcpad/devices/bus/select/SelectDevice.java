package fcpad.devices.bus.select;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Frames;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A device whose select lines choose which page of switches its data lines carry. A sheet and a
 * table make one; a subclass adds only what no table can say.
 */
public class SelectDevice extends Device {
  /** The note of a frame that stands for a reading in which the host does not scan this device. */
  public static final String UNSCANNED = "the host does not scan it";

  /**
   * What is known of a device beside its table.
   *
   * @param rarity in bits, as {@link Device#rarity} gives it
   * @param variant what sets it apart from others with its sheet; empty if there are none
   * @param remarks lines to follow its layout, such as where it rests on one source
   */
  public record Traits(double rarity, String variant, boolean hardware, List<String> remarks) {
    /** In bits. Few captures are of an emulator, and fewer of that one. */
    private static final double EMULATED = 5;

    public static Traits of(double rarity, String... remarks) {
      return new Traits(rarity, "", true, List.of(remarks));
    }

    public Traits called(String words) {
      return new Traits(rarity, words, hardware, remarks);
    }

    /** Of a variant that only some emulator or document has. */
    public Traits disputed(String words) {
      return new Traits(rarity + EMULATED, words, false, List.of());
    }
  }

  /** In bits. */
  private static final double ALL_DIRECTIONS = 16;

  private final PageTable table;
  private final Traits traits;

  private final List<String> rockers = new ArrayList<>();

  public SelectDevice(Sheet sheet, PageTable table, Traits traits) {
    super(sheet);
    this.table = table;
    this.traits = traits;

    for (String button : sheet.buttons()) {
      if (button.equals("Up") || button.endsWith(".Up")) {
        rockers.add(button.substring(0, button.length() - "Up".length()));
      }
    }
  }

  public final PageTable table() {
    return table;
  }

  /** Whether its sheet and its table say all that it does on the wire. */
  public boolean isOnlyATable() {
    return getClass() == SelectDevice.class;
  }

  /** Whether its roles are a console's pins, so that one placing serves all devices with them. */
  public boolean hasKnownPins() {
    return true;
  }

  /** Such as {@code TH and TR}. */
  public final String selectNames() {
    return Phrases.list(table.selects().stream().map(Role::name).toList(), "and");
  }

  @Override
  public final List<Role> needs() {
    return table.roles();
  }

  @Override
  public final List<Role> uses() {
    return Lists.join(table.roles(), idleLines());
  }

  /** The pins of its sheet that its table leaves out: it holds them high, and they are not read. */
  public final List<Role> idleLines() {
    List<Role> idle = new ArrayList<>();
    for (Sheet.Pin pin : sheet().pins()) {
      for (Role role : Role.values()) {
        if (role.label().equals(pin.role()) && !table.roles().contains(role)) {
          idle.add(role);
        }
      }
    }
    return idle;
  }

  @Override
  public final double rarity() {
    return traits.rarity();
  }

  @Override
  public final String variant() {
    return traits.variant();
  }

  @Override
  public final boolean isHardware() {
    return traits.hardware();
  }

  @Override
  public final List<String> rockers() {
    return rockers;
  }

  /** A device that clocks itself gives thousands of like readings a second. */
  @Override
  public final boolean reportsChanges() {
    return table.selfClocked();
  }

  @Override
  public final List<String> layout() {
    return traits.hardware()
        ? Lists.join(table.describe(), traits.remarks())
        : List.of("Sources conflict; this is read too, and named when seen.");
  }

  @Override
  public final Feed<Frame> read(Port port, Recording recording) {
    Feed<Scan> scans = new ScanReader(this, port, recording);
    return new Feed<>() {
      private long number;
      private long shape;
      private @Nullable Frame shown;

      @Override
      public @Nullable Frame next() {
        for (Scan scan = scans.next(); scan != null; scan = scans.next()) {
          Frame frame = reportsChanges() ? change(scan) : frame(scan, port, number);
          if (frame != null) {
            number++;
            return frame;
          }
        }
        return null;
      }

      private @Nullable Frame change(Scan scan) {
        long before = shape;
        shape = shape(scan);
        if (shape == before || !scan.full()) {
          return null;
        }
        Frame frame = frame(scan, port, number);
        if (shown != null && frame.inputs().equals(shown.inputs()) && frame.findings().isEmpty()) {
          return null;
        }
        shown = frame;
        return frame;
      }
    };
  }

  public final Frame frame(Scan scan, Port port, long number) {
    FrameDraft draft = new FrameDraft(reported(), port.number(), number, scan.time());
    return finish(draft, new ScanDecoder(this, scan, draft).decode(), number);
  }

  /** Equal for scans that give the same frame, but for its times. */
  public final long shape(Scan scan) {
    long patience = table.routine().patience();
    long shape = mix(scan.unsteady(), scan.flicker().name().hashCode());
    shape = mix(shape, (scan.cut() ? 1 : 0) + (scan.marked() ? 2 : 0) + (scan.silent() ? 4 : 0));
    shape = mix(shape, circumstances(scan));
    for (Visit visit : scan.visits()) {
      Phase phase = visit.phase();
      shape = mix(mix(shape, System.identityHashCode(visit.page())), phase.levels());
      for (int line = 0; phase.moves() != null && line < table.data().size(); line++) {
        long delay = phase.delay(line);
        boolean late = patience > 0 && delay > patience && delay <= table.routine().slowest();
        shape = late ? mix(shape, line) : shape;
      }
    }
    return shape;
  }

  private static long mix(long hash, long more) {
    long mixed = (hash ^ more) * 0x9E3779B97F4A7C15L; // 2^64 over the golden ratio
    return mixed ^ mixed >>> Integer.SIZE;
  }

  /** A TAS may press Left with Right, but all four directions at once are another pad's ID. */
  @Override
  public double oddness(Frame frame) {
    int opposed = 0;
    for (Finding finding : frame.findings()) {
      opposed += finding.kind() == Kind.OPPOSITE_DIRECTIONS ? 1 : 0;
    }
    return opposed > 1 ? ALL_DIRECTIONS : 0;
  }

  @Override
  public boolean contradictedBy(Frame frame) {
    return (super.contradictedBy(frame) && !Frames.has(frame, Kind.LATE_DATA))
        || frame.notes().contains(ScanDecoder.UNSTEADY)
        || frame.notes().contains(UNSCANNED);
  }

  @Override
  public Set<Kind> faults() {
    return ScanPlayer.faults(table);
  }

  @Override
  public final void play(Cue cue) {
    new ScanPlayer(this, cue).play();
  }

  /**
   * The page for a count and select levels, if the table has one.
   *
   * @param heard gives the data levels at any count up to this one, or -1 if they are not known
   */
  protected @Nullable Page page(int count, int selects, IntUnaryOperator heard) {
    return table.page(count, selects);
  }

  /** Whether the host went far enough to read every input. */
  public boolean isFull(Scan scan) {
    return scan.full();
  }

  /** Adds to a frame what the table cannot say, and gives whether every input was read. */
  protected boolean review(Scan scan, FrameDraft draft) {
    if (isFull(scan)) {
      return true;
    } else if (scan.cut()) {
      draft.note("the capture has only part of this scan");
    } else {
      draft.note("the host read only " + Phrases.count(scan.pagesRead(), "page"));
      draft.find(
          Kind.SHORT_POLL,
          "every page",
          String.valueOf(scan.pagesRead()),
          "The host stops early, and never sees what the other pages carry.");
    }
    return false;
  }

  /** Tells apart scans whose levels are the same, if {@link #review} goes by their times. */
  protected int circumstances(Scan scan) {
    return 0;
  }

  /** The sheet of all that a frame may hold. */
  protected Sheet reported() {
    return sheet();
  }

  /** The inputs with their values as the digits have them. */
  protected Inputs onWire(Inputs inputs) {
    return inputs;
  }

  /** The select levels of each phase of the scan that synth plays. */
  protected List<String> steps(Cue cue) {
    List<String> steps = table.routine().steps();
    return cue.fault() == Kind.SHORT_POLL ? steps.subList(0, steps.size() * 2 / 3) : steps;
  }

  /** Why nothing might answer, with no full stop. */
  public String silenceCause() {
    return "the port is empty, the device has no power, or a select line does not reach it";
  }

  /** What harm late data does. */
  protected String latenessCause() {
    return "The host has moved on by then, so it gets the page before.";
  }
}
