package fcpad.formats.table;

import fcpad.formats.Edges;
import fcpad.formats.Header;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.store.EdgeTrack;
import java.util.ArrayList;
import java.util.List;

/** Cuts the buses of unknown width down to the bits that they turned out to use. */
final class OpenBuses {
  private OpenBuses() {}

  /** {@code wide} has a channel for every bit that the columns could have had. */
  static void copy(List<TableColumn> columns, EdgeStore wide, EdgeStore store) {
    List<EdgeTrack> all = wide.tracks();
    List<EdgeTrack> kept = new ArrayList<>();
    List<String> names = new ArrayList<>();
    int first = 0;
    for (TableColumn column : columns) {
      int width = column.channels().size();
      while (column.isOpenBus() && width > 1 && isUnused(all.get(first + width - 1))) {
        width--;
      }
      kept.addAll(all.subList(first, first + width));
      String lowest = column.channels().get(0);
      if (column.isOpenBus() && width == 1) {
        names.add(lowest.substring(0, lowest.lastIndexOf('[')));
      } else {
        names.addAll(column.channels().subList(0, width));
      }
      first += column.channels().size();
    }
    Header header = wide.header();
    store.begin(new Header(header.format(), names, header.rate(), header.timed()), wide.start());
    for (int channel = 0; channel < kept.size(); channel++) {
      Edges edges = kept.get(channel).from(wide.start());
      store.set(channel, wide.start(), edges.high());
      for (; edges.next() != Edges.NONE; edges.step()) {
        store.set(channel, edges.next(), !edges.high());
      }
    }
    store.reach(wide.end());
    wide.warnings().forEach(store::warn);
  }

  private static boolean isUnused(EdgeTrack bit) {
    return bit.count() == 0 && !bit.firstLevel();
  }
}
