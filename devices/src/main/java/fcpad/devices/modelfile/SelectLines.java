package fcpad.devices.modelfile;

import static fcpad.formats.Time.MS;

import fcpad.devices.BadRequest;
import fcpad.devices.bus.select.HostRoutine;
import fcpad.devices.bus.select.Levels;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageCounter;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Reads the statements that give a select-line device's phases. {@link SelectWriter} writes them.
 */
final class SelectLines {
  static final String PHASE = "phase";
  static final List<String> KEYWORDS =
      Phrases.words("selects lines phase counter scan opening timing acknowledge self-clocked");
  static final List<String> STEPS = Phrases.words("rise fall either");

  /** What each of those words means. */
  static final List<PageCounter.Step> STEP_MEANINGS =
      List.of(PageCounter.Step.RISE, PageCounter.Step.FALL, PageCounter.Step.EITHER_EDGE);

  /** Each further line doubles the phases, and multiplies the search for unnamed channels. */
  private static final int MOST_SELECTS = 4;

  private static final int MOST_COUNT = 255;

  /** A scan must end well within a video frame. */
  private static final long LONGEST_TIME = 10 * MS;

  private final Map<String, ModelLine> given = new HashMap<>();
  private final List<ModelLine> phases = new ArrayList<>();
  private final List<Role> selects;
  private final List<Role> data;

  private SelectLines(List<ModelLine> lines) {
    for (ModelLine line : lines) {
      if (line.keyword().equals(PHASE)) {
        phases.add(line);
      } else {
        SheetLines.once(given, line.keyword(), line);
      }
    }
    selects = roles("selects", "th", List.of(), MOST_SELECTS);
    data = roles("lines", "pin1 pin2", selects, PageTable.MOST_LINES);
  }

  /** {@code lines} are those of one variant, and have at least one phase. */
  static SelectTable read(String variant, List<ModelLine> lines, SlotReader reader) {
    return new SelectTable(variant, new SelectLines(lines).table(reader));
  }

  private List<Role> roles(String keyword, String example, List<Role> taken, int most) {
    ModelLine line = given.get(keyword);
    if (line == null) {
      throw phases.get(0).error("phases need a line such as '" + keyword + " " + example + "'");
    }
    List<Role> roles = new ArrayList<>();
    for (String word : line.words()) {
      Role role = role(word, List.of(Role.values()), line);
      if (roles.contains(role) || taken.contains(role)) {
        throw line.error("the line " + role.label() + " is named twice");
      }
      roles.add(role);
    }
    if (roles.isEmpty() || roles.size() > most) {
      throw line.error("expected 1 to " + most + " lines, as in '" + keyword + " " + example + "'");
    }
    return roles;
  }

  private static Role role(String word, List<Role> among, ModelLine line) {
    String label = word.equalsIgnoreCase("pin7") ? Role.TH.label() : word;
    return among.stream()
        .filter(role -> role.label().equalsIgnoreCase(label))
        .findFirst()
        .orElseThrow(
            () ->
                line.error(
                    "expected "
                        + Phrases.list(among.stream().map(Role::label).toList(), "or")
                        + ", but found "
                        + Phrases.quote(word)));
  }

  private PageTable table(SlotReader reader) {
    List<Page> pages = phases.stream().map(line -> page(line, reader)).toList();
    ModelLine counter = given.get("counter");
    ModelLine acknowledge = given.get("acknowledge");
    PageTable table =
        new PageTable(
            selects,
            data,
            pages,
            counter == null ? null : counter(counter),
            routine(pages),
            acknowledge == null
                ? null
                : role(String.join(" ", acknowledge.words()), data, acknowledge),
            given.containsKey("self-clocked"));
    checkScan(table);
    return table;
  }

  private Page page(ModelLine line, SlotReader reader) {
    List<Slot> slots = reader.slots(line.body(), line);
    if (slots.size() != data.size()) {
      throw line.error(
          "the model has "
              + Phrases.count(data.size(), "data line")
              + ", but this phase has "
              + Phrases.count(slots.size(), "level"));
    }
    Iterator<String> words = line.heading().iterator();
    Page page = Page.of(levels(next(words), true, line), slots);
    while (words.hasNext()) {
      String word = words.next();
      page =
          switch (word.toLowerCase(Locale.ROOT)) {
            case "count" -> page.at(line.integer(next(words), 0, MOST_COUNT));
            case "marker" -> page.as(Page.Use.MARKER);
            case "unread" -> page.as(Page.Use.CHECKED);
            default -> throw unexpected(line, word, "count N, marker or unread");
          };
    }
    if (page.count() != Page.ANY_COUNT && !given.containsKey("counter")) {
      throw line.error("a count needs a line such as 'counter th rise timeout 1.5ms'");
    } else if (page.use() == Page.Use.MARKER
        && (page.count() == Page.ANY_COUNT || page.fixed().lines() == 0)) {
      throw line.error("a marker needs a count, and a fixed level to be known by");
    }
    String count = page.count() == Page.ANY_COUNT ? "" : " count " + page.count();
    SheetLines.once(given, PHASE + " " + page.pattern() + count, line);
    return page;
  }

  private static String next(Iterator<String> words) {
    return words.hasNext() ? words.next() : "";
  }

  private static BadRequest unexpected(ModelLine line, String word, String wanted) {
    return line.error("expected " + wanted + ", but found " + Phrases.quote(word));
  }

  /** {@code open} if a dash may stand for either level. */
  private String levels(String word, boolean open, ModelLine line) {
    String levels = word.toUpperCase(Locale.ROOT);
    if (levels.length() != selects.size() || !levels.matches(open ? "[HL-]+" : "[HL]+")) {
      throw unexpected(
          line,
          word,
          (open ? "H, L or - for " : "H or L for ")
              + Phrases.list(selects.stream().map(Role::label).toList(), "and")
              + ", as in "
              + "H".repeat(selects.size()));
    }
    return levels;
  }

  private PageCounter counter(ModelLine line) {
    Iterator<String> words = line.words().iterator();
    int clock = selects.indexOf(role(next(words), selects, line));
    String step = next(words).toLowerCase(Locale.ROOT);
    if (!STEPS.contains(step)) {
      throw unexpected(line, step, Phrases.list(STEPS, "or"));
    }
    Levels reset = null;
    int wrap = 0;
    long timeout = 0;
    while (words.hasNext()) {
      String word = words.next();
      switch (word.toLowerCase(Locale.ROOT)) {
        case "reset" -> reset = Levels.of(levels(next(words), true, line));
        case "wrap" -> wrap = line.integer(next(words), 2, MOST_COUNT);
        case "timeout" -> timeout = time(next(words), line);
        default -> throw unexpected(line, word, "reset LEVELS, wrap N or timeout TIME");
      }
    }
    if (reset == null && timeout == 0 && phases.stream().noneMatch(SelectLines::isMarker)) {
      throw line.error(
          "nothing shows where the count starts: give it a reset, a timeout or a marker phase");
    }
    return new PageCounter(clock, STEP_MEANINGS.get(STEPS.indexOf(step)), reset, wrap, timeout);
  }

  private static boolean isMarker(ModelLine phase) {
    return phase.heading().stream().anyMatch("marker"::equalsIgnoreCase);
  }

  private static long time(String word, ModelLine line) {
    long time = word.matches("[\\d.]+\\D*s") ? line.attempt(() -> Time.parse(word)) : -1;
    if (time < 0 || time > LONGEST_TIME) {
      throw unexpected(line, word, "a time such as 6us, up to " + Time.format(LONGEST_TIME));
    }
    return time;
  }

  private HostRoutine routine(List<Page> pages) {
    ModelLine scan = given.get("scan");
    List<String> steps =
        scan == null
            ? pages.stream().map(page -> page.pattern().replace('-', 'H')).toList()
            : scan.words().stream().map(word -> levels(word, false, scan)).toList();
    ModelLine blamed = scan == null ? phases.get(0) : scan;
    if (scan == null && given.containsKey("counter")) {
      throw given
          .get("counter")
          .error("a counter needs a line such as 'scan H L H L', with the host's levels in turn");
    } else if (Set.copyOf(steps).size() < 2) {
      throw blamed.error("a host must go through two phases or more");
    }
    HostRoutine routine =
        HostRoutine.of(steps.get(0), String.join(" ", steps.subList(1, steps.size())));
    ModelLine opening = given.get("opening");
    if (opening != null) {
      routine = routine.openedBy(levels(String.join(" ", opening.words()), true, opening));
    }
    ModelLine timing = given.get("timing");
    return timing == null ? routine : timed(routine, timing);
  }

  private static HostRoutine timed(HostRoutine usual, ModelLine line) {
    HostRoutine routine = usual;
    for (Iterator<String> words = line.words().iterator(); words.hasNext(); ) {
      String word = words.next();
      routine =
          switch (word.toLowerCase(Locale.ROOT)) {
            case "phase" -> routine.paced(time(next(words), line), routine.shortest());
            case "shortest" -> routine.paced(routine.pace(), time(next(words), line));
            case "answer" -> routine.answered(time(next(words), line), routine.slowest());
            case "slowest" -> routine.answered(routine.delay(), time(next(words), line));
            case "read" -> routine.readingAfter(time(next(words), line));
            default -> throw unexpected(line, word, "phase, shortest, answer, slowest or read");
          };
    }
    if (routine.delay() >= routine.pace()
        || routine.delay() > routine.slowest()
        || routine.shortest() > routine.pace()) {
      throw line.error(
          "the answer must come within a phase and by the slowest, and a phase must last the"
              + " shortest");
    }
    return routine;
  }

  /** The host's scan must show every button and digit, or synth could not send them. */
  private void checkScan(PageTable table) {
    Set<String> shown = new HashSet<>();
    for (Page page : table.scanned()) {
      page.slots().stream().map(SlotWriter::subject).forEach(shown::add);
    }
    for (int index = 0; index < phases.size(); index++) {
      for (Slot slot : table.pages().get(index).slots()) {
        if (!(slot instanceof Slot.Fixed
            || slot instanceof Slot.Free
            || shown.contains(SlotWriter.subject(slot)))) {
          throw phases
              .get(index)
              .error(
                  "the scan never comes to this phase, so "
                      + SlotWriter.subject(slot)
                      + " is never read");
        }
      }
    }
  }
}
