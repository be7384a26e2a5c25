package fcpad.devices.learn;

import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.bus.select.HostRoutine;
import fcpad.devices.bus.select.Levels;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageCounter;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.model.Slot;
import fcpad.devices.modelfile.ModelTable;
import fcpad.devices.modelfile.SelectTable;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An unknown device whose select lines choose what its data lines carry. */
final class UnknownMultiplexer implements UnknownDevice {
  /** That of Sega's six-button pad, at the longest; a capture can only bound it. */
  private static final long USUAL_TIMEOUT = 1800 * US;

  /** Synth needs no phase longer than this, nor shorter than the other. */
  private static final long LONGEST_PHASE = 100 * US;

  private static final long SHORTEST_PHASE = 2 * US;

  private final Channels channels;
  private final Port port;
  private final List<Role> selects;
  private final List<Role> data;
  private final HostScans scans;

  /** The select levels of each phase of a scan, from rest to rest. */
  private final List<Integer> routine;

  /** For each page, its position in the routine. */
  private final List<Integer> pages = new ArrayList<>();

  private final Transcript transcript;

  UnknownMultiplexer(Channels channels, Port port, List<Role> selects) {
    this.channels = channels;
    this.port = port;
    this.selects = selects;
    data = port.lines().keySet().stream().filter(role -> !selects.contains(role)).toList();
    scans = new HostScans(port, selects, data, channels.recording());
    routine = scans.routine();
    // A host that pulses more than once may read a counted page as it comes to rest.
    int last = routine.size() - 1;
    boolean repeats = Set.copyOf(routine).size() < last;
    Transcript whole = transcribe(IntStream.range(0, repeats ? last + 1 : last).boxed().toList());
    PageLikeness likeness = new PageLikeness(whole);
    for (int position = 0; position < (repeats ? last + 1 : last); position++) {
      int first = routine.indexOf(routine.get(position));
      if (first == position || !likeness.areAlike(first, position)) {
        pages.add(position);
      }
    }
    transcript = transcribe(pages);
  }

  private Transcript transcribe(List<Integer> positions) {
    List<Place> places = new ArrayList<>();
    for (int page = 0; page < positions.size(); page++) {
      for (Role line : data) {
        places.add(new Place(page, line, 0, false));
      }
    }
    Transcript levels = new Transcript(places);
    Feed<List<Phase>> all = scans.scans();
    for (List<Phase> scan = all.next(); scan != null; scan = all.next()) {
      if (!HostScans.routine(scan).equals(routine)) {
        levels.spoil();
        continue;
      }
      BitSet high = new BitSet();
      for (int index = 0; index < places.size(); index++) {
        int position = positions.get(places.get(index).page());
        // The resting page is read just before the scan.
        int read = position == 0 ? scan.get(0).endLevels() : scan.get(position).levels();
        high.set(index, Levels.has(read, index % data.size()));
      }
      levels.add(high);
    }
    levels.clean();
    return levels;
  }

  @Override
  public Port port() {
    return port;
  }

  @Override
  public Transcript transcript() {
    return transcript;
  }

  @Override
  public String host() {
    return "genesis";
  }

  @Override
  public long shortestPulse() {
    return pace();
  }

  /** In whole microseconds. */
  private long pace() {
    return Math.max(SHORTEST_PHASE, Math.min(LONGEST_PHASE, (scans.pace() + US / 2) / US * US));
  }

  @Override
  public String shape() {
    return "a select-line device, read in "
        + Phrases.count(routine.size() - 1, "phase")
        + " on "
        + Phrases.count(data.size(), "line");
  }

  /**
   * The probes may be in any order, but each digit of a counter changes half as often as the one
   * below. A value's nibbles may come in either order.
   */
  @Override
  public List<List<Integer>> strips() {
    List<Integer> lines = IntStream.range(0, data.size()).boxed().toList();
    Set<List<Integer>> orders = new LinkedHashSet<>(List.of(lines));
    for (int page = 0; page < pages.size(); page++) {
      int first = page * data.size();
      orders.add(
          lines.stream()
              .sorted(Comparator.comparingInt(line -> -transcript.flips(first + line)))
              .toList());
    }
    List<List<Integer>> strips = new ArrayList<>();
    for (List<Integer> order : orders) {
      List<Integer> forwards = new ArrayList<>();
      List<Integer> backwards = new ArrayList<>();
      for (int page = 0; page < pages.size(); page++) {
        for (int line : order) {
          forwards.add(page * data.size() + line);
          backwards.add((pages.size() - 1 - page) * data.size() + line);
        }
      }
      strips.addAll(List.of(forwards, backwards));
    }
    return strips;
  }

  @Override
  public boolean joins(Place last, Place next) {
    return last.page() == next.page();
  }

  @Override
  public String describe(Place first, Place last) {
    return describe(first.page())
        + " "
        + first.line().label()
        + (first.equals(last) ? "" : "-" + last.line().label());
  }

  @Override
  public String describe(int page) {
    int position = pages.get(page);
    return "phase " + levels(position) + (isCounted(position) ? " count " + count(position) : "");
  }

  private String levels(int position) {
    return IntStream.range(0, selects.size())
        .mapToObj(line -> Phrases.level(Levels.has(routine.get(position), line)))
        .collect(Collectors.joining());
  }

  private boolean isCounted(int position) {
    return routine.indexOf(routine.get(position)) < position;
  }

  private int rises(int line, int position) {
    return (int)
        IntStream.rangeClosed(1, position)
            .filter(at -> Levels.has(routine.get(at) & ~routine.get(at - 1), line))
            .count();
  }

  /** The select line that pulses most. */
  private int clock() {
    return IntStream.range(0, selects.size())
        .boxed()
        .max(Comparator.comparingInt(line -> rises(line, routine.size() - 1)))
        .orElseThrow();
  }

  private int count(int position) {
    return rises(clock(), position);
  }

  private boolean counts() {
    return pages.stream().anyMatch(this::isCounted);
  }

  private long timeout() {
    return Math.min(scans.pause(), Math.max(USUAL_TIMEOUT, 4 * scans.pace())) / US * US;
  }

  @Override
  public List<String> doubts(Worksheet sheet) {
    List<String> doubts =
        new ArrayList<>(
            UnknownDevice.lineOrder(channels, port, port.lines().keySet().stream().toList()));
    if (counts()) {
      doubts.add(
          "The device counts pulses of "
              + selects.get(clock()).label()
              + ". The model has it forget the count after "
              + Time.format(timeout())
              + ", which is a guess: capture scans ever closer together until the counted phases go"
              + " missing.");
    }
    if (scans.pause() == 0) {
      doubts.add(
          "The host never pauses, so any phases that the device counts its way to are mixed in with"
              + " the others. Capture a host that rests between scans.");
    }
    return doubts;
  }

  @Override
  public ModelTable table(List<Slot> slots) {
    List<Page> table = new ArrayList<>();
    for (int index = 0; index < pages.size(); index++) {
      int position = pages.get(index);
      Page page =
          Page.of(levels(position), slots.subList(index * data.size(), (index + 1) * data.size()));
      table.add(isCounted(position) ? page.at(count(position)) : page);
    }
    String steps =
        IntStream.range(1, routine.size() - 1)
            .mapToObj(this::levels)
            .collect(Collectors.joining(" "));
    PageTable plain =
        PageTable.of(selects, data, table)
            .driven(HostRoutine.of(levels(0), steps).paced(pace(), 0));
    return new SelectTable(
        "",
        counts()
            ? plain.counted(PageCounter.marked(clock(), PageCounter.Step.RISE, timeout()))
            : plain);
  }
}
