package fcpad.devices.bus.select;

import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a select-line device does on the wire.
 *
 * @param pages the first that matches is shown, and one for the count before one for any count
 * @param acknowledge the data line on which the device answers each step of a handshake
 * @param selfClocked the device drives the select line itself, without pause
 */
public record PageTable(
    List<Role> selects,
    List<Role> data,
    List<Page> pages,
    @Nullable PageCounter counter,
    HostRoutine routine,
    @Nullable Role acknowledge,
    boolean selfClocked) {
  /** The most lines of either kind. */
  public static final int MOST_LINES = 24;

  public PageTable {
    if (pages.isEmpty()
        || selects.isEmpty()
        || Math.max(selects.size(), data.size()) > MOST_LINES) {
      throw new IllegalArgumentException(
          "a table needs a page, a select line, and at most " + MOST_LINES + " lines of each kind");
    }
    for (Page page : pages) {
      if (page.pattern().length() != selects.size() || page.slots().size() != data.size()) {
        throw new IllegalArgumentException(
            "page " + page.pattern() + " must have one entry for each line");
      }
    }
  }

  /** A multiplexer, whose host rests on the first page and takes the others in turn. */
  public static PageTable of(List<Role> selects, List<Role> data, List<Page> pages) {
    List<String> levels = new ArrayList<>();
    for (Page page : pages) {
      levels.add(page.pattern().replace('-', 'H'));
    }
    String rest = levels.isEmpty() ? "" : levels.remove(0);
    return new PageTable(
        selects, data, pages, null, HostRoutine.of(rest, String.join(" ", levels)), null, false);
  }

  public PageTable counted(PageCounter by) {
    return new PageTable(selects, data, pages, by, routine, acknowledge, selfClocked);
  }

  public PageTable driven(HostRoutine by) {
    return new PageTable(selects, data, pages, counter, by, acknowledge, selfClocked);
  }

  /** The line's slots are fixed levels: those that it has once the data is ready. */
  public PageTable acknowledgedOn(Role line) {
    return new PageTable(selects, data, pages, counter, routine, line, selfClocked);
  }

  public PageTable clockingItself() {
    return new PageTable(selects, data, pages, counter, routine, acknowledge, true);
  }

  public List<Role> roles() {
    return Lists.join(selects, data);
  }

  /** Null if the table does not say what these levels show. */
  public @Nullable Page page(int count, int levels) {
    Page plain = null;
    for (Page page : pages) {
      if (page.selects().match(levels)) {
        if (page.count() == count) {
          return page;
        }
        plain = plain == null && page.count() == Page.ANY_COUNT ? page : plain;
      }
    }
    return plain;
  }

  /** The pages that the host's routine shows, from rest to rest. */
  public List<Page> scanned() {
    List<Page> shown = new ArrayList<>();
    int count = 0;
    int before = Levels.of(routine.rest()).high();
    for (String step :
        Lists.join(List.of(routine.rest()), routine.steps(), List.of(routine.rest()))) {
      int now = Levels.of(step).high();
      count = counter == null ? count : counter.after(count, before, now);
      before = now;
      Page page = page(count, now);
      if (page != null) {
        shown.add(page);
      }
    }
    return shown;
  }

  public @Nullable Page marker() {
    for (Page page : pages) {
      if (page.use() == Page.Use.MARKER) {
        return page;
      }
    }
    return null;
  }

  /** The acknowledge line's bit among the data lines, or 0. */
  public int acknowledgeBit() {
    return acknowledge == null ? 0 : 1 << data.indexOf(acknowledge);
  }

  /** The select lines that have one level on every page with inputs, and need not be probed. */
  public Levels enables() {
    int high = -1;
    int low = -1;
    for (Page page : pages) {
      if (page.hasInputs()) {
        high &= page.selects().high();
        low &= page.selects().lines() & ~page.selects().high();
      }
    }
    Levels reset = counter == null ? null : counter.reset();
    int lines = (high | low) & ~(reset == null ? 0 : reset.lines());
    return new Levels(lines, high & lines);
  }

  /** How many pages carry inputs and need no marker. */
  public int plainPages() {
    boolean marked = marker() != null;
    int count = 0;
    for (Page page : pages) {
      count += page.hasInputs() && (!marked || page.count() == Page.ANY_COUNT) ? 1 : 0;
    }
    return count;
  }

  /** The data lines that a scan moves even if nothing is pressed. */
  public int restless() {
    int high = 0;
    int low = 0;
    for (Page page : pages) {
      int known = page.count() != Page.ANY_COUNT && marker() != null ? 0 : -1;
      known &= page.fixed().lines() | page.buttons();
      high |= page.idle() & known;
      low |= ~page.idle() & known;
    }
    return high & low;
  }

  /** A line of text for each page. */
  List<String> describe() {
    List<String> lines = new ArrayList<>();
    for (Page page : pages) {
      List<String> when = new ArrayList<>();
      for (int line = 0; line < selects.size(); line++) {
        if (Levels.has(page.selects().lines(), line)) {
          when.add(selects.get(line).label() + " " + page.pattern().charAt(line));
        }
      }
      if (page.count() != Page.ANY_COUNT) {
        when.add(0, "count " + page.count());
      }
      List<String> slots = new ArrayList<>();
      for (int line = 0; line < data.size(); line++) {
        slots.add(data.get(line).label() + "=" + page.slots().get(line).describe());
      }
      String heading = page.name().isEmpty() ? String.join(", ", when) : page.name();
      lines.add(heading + ": " + String.join(" ", slots));
    }
    return lines;
  }
}
