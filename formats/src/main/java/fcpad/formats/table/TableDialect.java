package fcpad.formats.table;

import java.util.List;

/** The programs that write tables. Each is told by a sign in the lines above its first row. */
enum TableDialect {
  DSVIEW("dsview-csv", Cells.LEVELS, "generatedbydsview", "generatedbylibsigrok4dsl"),
  SIGROK(
      "sigrok-csv",
      Cells.LEVELS,
      "\ncsvgeneratedby",
      "logiclogic\n",
      "logictrigger\n",
      "\nlogic\n",
      "secondslogic\n",
      "\nmetasamplerate"),
  WAVEFORMS("waveforms-csv", Cells.EITHER, "digilentwaveforms"),
  VIVADO("vivado-ila-csv", Cells.LEVELS, "sampleinwindow"),
  /** Scripts know these files by the plain id. */
  SCOPY("csv", Cells.EITHER, "\nscopyversion"),
  SIGLENT("siglent-csv", Cells.VOLTS, "\nrecordlengthanalog", "\nsourcech", "\nsecondvalue"),
  TEKTRONIX("tektronix-csv", Cells.VOLTS, "\nrecordlength"),
  KEYSIGHT("keysight-csv", Cells.VOLTS, "\nx-axis"),
  RIGOL("rigol-csv", Cells.VOLTS, "startincrement\n", "\nxch", "\nsecondvolt", "tinc=", "(s)ch1v"),
  PICOSCOPE("picoscope-csv", Cells.VOLTS, "s)(v)", "s)(mv)"),
  /** Logic 1, Logic 2 and Kingst differ only in spaces and decimals; see {@link #id}. */
  SALEAE("saleae2-csv", Cells.EITHER, "\ntime[s]", "\ntrigger[s]"),
  PLAIN("csv", Cells.EITHER);

  /** What a column holds if its heading does not say. */
  enum Cells {
    LEVELS,
    VOLTS,
    EITHER
  }

  private final String id;
  private final Cells cells;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> signs;

  TableDialect(String id, Cells cells, String... signs) {
    this.id = id;
    this.cells = cells;
    this.signs = List.of(signs);
  }

  /**
   * {@code lines} are as {@link TablePreamble#squeeze} leaves them, each between two line feeds.
   */
  static TableDialect of(String lines) {
    for (TableDialect dialect : values()) {
      for (String sign : dialect.signs) {
        if (lines.contains(sign)) {
          return dialect;
        }
      }
    }
    return PLAIN;
  }

  Cells cells() {
    return cells;
  }

  String id(String timeHeading, String firstTime) {
    if (this != SALEAE || timeHeading.contains(" ")) {
      return id;
    }
    int decimals = firstTime.length() - 1 - firstTime.replace(',', '.').indexOf('.');
    return decimals == 9 || decimals == 10 ? "kingst-csv" : "saleae1-csv";
  }
}
