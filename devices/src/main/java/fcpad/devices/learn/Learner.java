package fcpad.devices.learn;

import static fcpad.formats.Time.SECOND;
import static fcpad.formats.Time.US;

import fcpad.devices.BadRequest;
import fcpad.devices.Identity;
import fcpad.devices.Lesson;
import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.PacketDevice;
import fcpad.devices.bus.shift.find.UnknownShiftPort;
import fcpad.devices.identify.Explanation;
import fcpad.devices.modelfile.ModelReader;
import fcpad.devices.modelfile.ModelTable;
import fcpad.devices.modelfile.ModelWriter;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.PressList;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a port with no device in mind, runs the detectors over it, and writes the model. */
public final class Learner {
  /** A model's rate gives this many samples to the host's shortest pulse. */
  private static final int SAMPLES = 2;

  private static final int FEWEST_CLOCKS = 5;

  private final Channels channels;
  private final List<String> remarks = new ArrayList<>();

  private Learner(Channels channels) {
    this.channels = channels;
  }

  /** Null if no host polls anything that answers. {@code explanation} is the chooser's. */
  public static @Nullable Lesson learn(
      Channels channels, Explanation explanation, Lesson.Names names) {
    Learner learner = new Learner(channels);
    UnknownDevice device = learner.find(explanation);
    return device == null ? null : learner.study(device, names);
  }

  /**
   * Any latch and clock pass for select lines, so a register comes first. But a select line and its
   * answers can pass for a register of a few bits.
   */
  private @Nullable UnknownDevice find(Explanation explanation) {
    if (explanation.ports(false).stream().anyMatch(port -> port.device() instanceof PacketDevice)) {
      return null; // commands and replies are no table
    }
    UnknownRegister register = register();
    UnknownDevice multiplexer =
        register == null || register.length() < FEWEST_CLOCKS ? multiplexer() : null;
    if (multiplexer == null) {
      return register;
    }
    remarks.clear();
    return multiplexer;
  }

  private @Nullable UnknownDevice multiplexer() {
    UnknownDevice device = SelectSearch.find(channels);
    return device != null && device.transcript().isSound() ? device : null;
  }

  private @Nullable UnknownRegister register() {
    List<UnknownRegister> ports = new ArrayList<>();
    for (Port port : UnknownShiftPort.find(channels)) {
      ports.add(register(port));
    }
    ports.removeIf(port -> !port.transcript().isSound());
    if (ports.size() > 1) {
      remarks.add(
          "Two ports answer, and the model is of the busier. For the other, name its lines with"
              + " --map clock=...,data=...");
    }
    return ports.stream()
        .max(
            Comparator.<UnknownRegister, Boolean>comparing(this::isMapped)
                .thenComparingInt(port -> port.transcript().size()))
        .orElse(null);
  }

  private boolean isMapped(UnknownDevice device) {
    return device.port().lines().entrySet().stream()
        .anyMatch(
            line -> line.getKey().isPerPort() && channels.isMapped(line.getValue().channel()));
  }

  /** A host may scan rows for a device that has none. */
  private UnknownRegister register(Port port) {
    UnknownRegister device = new UnknownRegister(channels, port);
    if (!device.ignoresRows()) {
      return device;
    }
    remarks.add(
        "The host selects rows, but the reply never depends on them, so the model has none.");
    return new UnknownRegister(
        channels, port.only(Lists.join(List.of(Role.LATCH, Role.CLOCK), port.serialLines())));
  }

  private Lesson study(UnknownDevice device, Lesson.Names names) {
    Worksheet sheet = new Worksheet(device);
    FixedDetector.detect(sheet);
    if (sheet.open().isEmpty()) {
      throw new BadRequest(
          "the host polls "
              + device.shape()
              + ", but no bit of the reply ever changes, so there is nothing to learn; capture each"
              + " button pressed in turn");
    }
    EchoDetector echoes = new EchoDetector(sheet);
    PressList presses = pressList(names.presses());
    ValueDetector values = new ValueDetector(sheet, presses.names().size());
    ButtonDetector buttons = new ButtonDetector(sheet);
    List<String> taken = Lists.join(presses.names(), names.values());
    Map<ButtonDetector.FoundButton, String> named =
        ButtonNamer.name(sheet, buttons.keys(), presses, taken);
    buttons.answer(named, values::mayBeDigit);
    List<Sheet.Quantity> quantities = values.name(names.values(), taken);
    echoes.answer();
    FixedDetector.doubt(sheet);

    List<String> buttonNames = List.copyOf(named.values());
    List<String> doubts = Lists.join(sheet.doubts(), device.doubts(sheet), remarks);
    ModelTable table = device.table(sheet.slots());
    Sheet datasheet =
        new Sheet(
            names.id(),
            names.id(),
            ModelWriter.UNSTATED,
            List.of(),
            device.host(),
            leastRate(device),
            buttonNames,
            quantities,
            "",
            false);
    String model = ModelWriter.write(List.of(table.device(datasheet, List.of(), 0)), doubts);
    try {
      ModelReader.read(model);
    } catch (BadRequest e) {
      throw new BadRequest(
          "found "
              + device.shape()
              + ", but no model file can describe it; if the lines are wrong, name them with --map",
          e);
    }
    return new Lesson(
        wires(device.port(), table.roles()),
        summary(device),
        sheet.fields(buttonNames),
        doubts,
        model);
  }

  /** Empty if the user gave no names. */
  private static PressList pressList(@Nullable String text) {
    PressList list = text == null ? null : PressList.parse(text);
    return list == null || list.isAll() ? new PressList(List.of()) : list;
  }

  /** In whole megahertz. */
  private static long leastRate(UnknownDevice device) {
    long pulse = device.shortestPulse();
    return (SAMPLES * US + pulse - 1) / pulse * (SECOND / US);
  }

  private List<Identity.Wire> wires(Port port, List<Role> roles) {
    List<Identity.Wire> wires = new ArrayList<>();
    for (Role role : roles) {
      PortLine line = port.line(role);
      wires.add(
          new Identity.Wire(
              role.label(), line.channel(), channels.name(line.channel()), line.inverted()));
    }
    return wires;
  }

  private static String summary(UnknownDevice device) {
    Transcript transcript = device.transcript();
    List<String> omissions = transcript.omissions();
    return device.shape()
        + "; "
        + (transcript.isAbridged() ? "learned from " : "")
        + Phrases.count(transcript.readings(), "reading")
        + (transcript.isAbridged() ? ", mostly the first" : "")
        + (omissions.isEmpty() ? "" : ", leaving out " + Phrases.list(omissions, "and"));
  }

  /** A name that the user has not given to something else. */
  static String placeholder(String name, List<String> taken) {
    return taken.stream().anyMatch(name::equalsIgnoreCase) ? placeholder(name + "_", taken) : name;
  }
}
