package fcpad.devices;

import fcpad.devices.modelfile.ModelNames;
import fcpad.devices.support.Lists;
import fcpad.devices.support.PressList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a capture shows of a device that has no model.
 *
 * @param summary how the device is read, and how many readings that rests on
 * @param fields every level of a reading, in the order sent
 * @param doubts what the capture could not settle, each with the capture that would
 * @param model the text of a model file
 */
public record Lesson(
    List<Identity.Wire> wires,
    String summary,
    List<Field> fields,
    List<String> doubts,
    String model) {
  /**
   * The user's names for what will be found; placeholders stand in for those left out.
   *
   * @param presses the buttons in the order pressed, as in {@code Jump,Duck,Jump+Fire}
   * @param values in the order in which they first moved
   */
  public record Names(String id, @Nullable String presses, List<String> values) {
    /** Refuses a name that a model cannot have. */
    public Names {
      ModelNames.id(id);
      List<String> taken = new ArrayList<>();
      for (String name : Lists.join(buttons(presses), values)) {
        taken.add(ModelNames.part(name, taken));
      }
    }

    private static List<String> buttons(@Nullable String presses) {
      PressList list = presses == null ? null : PressList.parse(presses);
      return list == null || list.isAll() ? List.of() : list.names();
    }
  }

  /**
   * A level, or a run of them with one meaning.
   *
   * @param place its line, row or phase, and bits
   * @param kind {@code button}, {@code value}, {@code fixed}, {@code tail} or {@code any}
   * @param meaning as a model file has it
   */
  public record Field(String place, String kind, String meaning, String evidence) {}
}
