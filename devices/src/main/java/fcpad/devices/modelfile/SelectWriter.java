package fcpad.devices.modelfile;

import static fcpad.formats.Time.US;

import fcpad.devices.bus.select.HostRoutine;
import fcpad.devices.bus.select.Levels;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageCounter;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the statements that {@link SelectLines} reads. */
final class SelectWriter {
  private SelectWriter() {}

  static List<String> write(SelectDevice device) {
    PageTable table = device.table();
    List<String> lines =
        new ArrayList<>(
            List.of("selects " + labels(table.selects()), "lines " + labels(table.data())));
    SlotWriter writer = new SlotWriter(device.sheet().buttons());
    for (Page page : table.pages()) {
      String use =
          switch (page.use()) {
            case READ -> "";
            case CHECKED -> " unread";
            case MARKER -> " marker";
          };
      String count = page.count() == Page.ANY_COUNT ? "" : " count " + page.count();
      lines.add(
          SelectLines.PHASE
              + " "
              + page.pattern()
              + count
              + use
              + ": "
              + writer.words(page.slots()));
    }
    PageCounter counter = table.counter();
    if (counter != null) {
      lines.add(counter(counter, table.selects()));
    }
    lines.addAll(host(table));
    Role acknowledge = table.acknowledge();
    if (acknowledge != null) {
      lines.add("acknowledge " + acknowledge.label());
    }
    if (table.selfClocked()) {
      lines.add("self-clocked");
    }
    return lines;
  }

  private static String labels(List<Role> roles) {
    return roles.stream().map(Role::label).collect(Collectors.joining(" "));
  }

  private static String counter(PageCounter counter, List<Role> selects) {
    Levels reset = counter.reset();
    return "counter "
        + selects.get(counter.line()).label()
        + " "
        + SelectLines.STEPS.get(SelectLines.STEP_MEANINGS.indexOf(counter.step()))
        + (reset == null ? "" : " reset " + pattern(reset, selects.size()))
        + (counter.wrap() == 0 ? "" : " wrap " + counter.wrap())
        + time("timeout", counter.timeout(), 0);
  }

  private static List<String> host(PageTable table) {
    HostRoutine routine = table.routine();
    List<String> lines =
        new ArrayList<>(
            List.of("scan " + routine.rest() + " " + String.join(" ", routine.steps())));
    Levels opening = routine.opening();
    if (opening != null) {
      lines.add("opening " + pattern(opening, table.selects().size()));
    }
    HostRoutine usual = HostRoutine.of("", "");
    String timing =
        time("phase", routine.pace(), usual.pace())
            + time("shortest", routine.shortest(), usual.shortest())
            + time("answer", routine.delay(), usual.delay())
            + time("slowest", routine.slowest(), usual.slowest())
            + time("read", routine.patience(), usual.patience());
    if (!timing.isEmpty()) {
      lines.add("timing" + timing);
    }
    return lines;
  }

  /** Nothing if the time is the usual one. */
  private static String time(String keyword, long time, long usual) {
    return time == usual
        ? ""
        : " "
            + keyword
            + " "
            + BigDecimal.valueOf(time).divide(BigDecimal.valueOf(US)).toPlainString()
            + "us";
  }

  private static String pattern(Levels levels, int lines) {
    StringBuilder pattern = new StringBuilder();
    for (int line = 0; line < lines; line++) {
      pattern.append(
          Levels.has(levels.lines(), line) ? Phrases.level(Levels.has(levels.high(), line)) : "-");
    }
    return pattern.toString();
  }
}
