package fcpad.devices.modelfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.devices.BadRequest;
import fcpad.devices.Sheet;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.TextLines;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a model file. What version 1 means must never change: users keep these files. */
public final class ModelReader {
  /** A value's digits must fit an int with room to spare. */
  public static final int MOST_DIGITS = 24;

  static final int VERSION = 1;
  static final String HEADING = "fcpad model " + VERSION;

  /** Far more than any datasheet has, and few enough to hold. */
  private static final int MOST_STATEMENTS = 1000;

  /** The statements that give one table; {@code opening} is its variant line, or the heading. */
  private record Section(String variant, ModelLine opening, List<ModelLine> lines) {
    /** The statements that say what levels mean. */
    List<ModelLine> bits() {
      return lines.stream()
          .filter(
              line ->
                  ShiftLines.SERIAL.contains(line.keyword())
                      || line.keyword().equals(SelectLines.PHASE))
          .toList();
    }
  }

  private final ModelLine heading;
  private final SheetLines sheet = new SheetLines();
  private final List<Section> sections = new ArrayList<>();

  private ModelReader(ModelLine heading) {
    this.heading = heading;
    sections.add(new Section("", heading, new ArrayList<>()));
  }

  /** The device's variants. A mistake is a {@link BadRequest} with its line and cause. */
  public static List<Device> read(InputStream in) throws IOException {
    TextLines text = new TextLines(new BufferedInputStream(in));
    ModelReader reader = new ModelReader(heading(next(text)));
    int count = 0;
    for (ModelLine line = next(text); line != null; line = next(text)) {
      if (++count > MOST_STATEMENTS) {
        throw line.error("a model has at most " + MOST_STATEMENTS + " statements");
      }
      reader.add(line);
    }
    return reader.variants();
  }

  public static List<Device> read(String text) {
    try {
      return read(new ByteArrayInputStream(text.getBytes(UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable ModelLine next(TextLines text) throws IOException {
    for (String line = text.next(); line != null; line = text.next()) {
      ModelLine statement = ModelLine.of(text.number(), line);
      if (statement != null) {
        return statement;
      }
    }
    return null;
  }

  private static ModelLine heading(@Nullable ModelLine line) {
    List<String> words = line == null ? List.of() : line.words();
    if (line == null
        || !line.keyword().equals("fcpad")
        || words.size() != 2
        || !words.get(0).equalsIgnoreCase("model")) {
      throw TextLines.errorAt(
          line == null ? 1 : line.number(),
          "a model file starts with '"
              + HEADING
              + "'; fcpad devices nes-pad --format model prints one");
    } else if (!words.get(1).equals(String.valueOf(VERSION))) {
      throw line.error(
          "this model is of version "
              + Phrases.quote(words.get(1))
              + ", and this fcpad reads version "
              + VERSION);
    }
    return line;
  }

  private void add(ModelLine line) {
    if (SheetLines.KEYWORDS.contains(line.keyword())) {
      sheet.add(line);
    } else if (line.keyword().equals("variant")) {
      if (sections.size() == 1
          && sections.get(0).opening().equals(heading)
          && sections.get(0).lines().isEmpty()) {
        sections.clear();
      }
      sections.add(new Section(line.text(), line, new ArrayList<>()));
    } else if (ShiftLines.KEYWORDS.contains(line.keyword())
        || SelectLines.KEYWORDS.contains(line.keyword())) {
      sections.get(sections.size() - 1).lines().add(line);
    } else if (line.keyword().equals("fcpad")) {
      throw line.error("a file holds one model; give --model once for each file");
    } else {
      throw line.error(
          Phrases.quote(line.keyword())
              + " starts no statement; there are "
              + Phrases.list(
                  Lists.join(
                      SheetLines.KEYWORDS,
                      List.of("variant"),
                      ShiftLines.KEYWORDS,
                      SelectLines.KEYWORDS),
                  "and"));
    }
  }

  private List<Device> variants() {
    SlotReader slots = new SlotReader(sheet, tableWords());
    List<ModelTable> tables = new ArrayList<>();
    for (Section section : sections) {
      ModelTable table = table(section, slots);
      if (!tables.isEmpty() && !table.roles().equals(tables.get(0).roles())) {
        throw section.opening().error("a variant must have the same lines as the first");
      }
      tables.add(table);
    }
    Sheet shared = sheet.sheet(heading, tables.get(0).roles(), tables.get(0).usualHost());
    List<Device> variants = new ArrayList<>();
    for (ModelTable table : tables) {
      variants.add(table.device(shared, sheet.sensors(), variants.size()));
    }
    return variants;
  }

  private static ModelTable table(Section section, SlotReader slots) {
    boolean phased = SelectLines.KEYWORDS.contains(section.bits().get(0).keyword());
    for (ModelLine line : section.lines()) {
      if (SelectLines.KEYWORDS.contains(line.keyword()) != phased) {
        throw line.error(
            line.keyword()
                + " is not for a "
                + (phased ? "select-line device" : "shift register")
                + ", which line "
                + section.bits().get(0).number()
                + " makes this");
      }
    }
    return phased
        ? SelectLines.read(section.variant(), section.lines(), slots)
        : ShiftLines.read(section.variant(), section.lines(), slots);
  }

  /** The words that stand for levels, line by line. */
  private Map<ModelLine, List<String>> tableWords() {
    Map<ModelLine, List<String>> words = new LinkedHashMap<>();
    for (Section section : sections) {
      if (section.bits().isEmpty()) {
        throw section
            .opening()
            .error("no table of bits follows; add a line such as 'data: A B then L'");
      }
      for (ModelLine line : section.bits()) {
        words.put(
            line,
            line.body().stream().filter(word -> !word.equalsIgnoreCase(ShiftLines.THEN)).toList());
      }
    }
    return words;
  }
}
