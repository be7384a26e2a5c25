package fcpad.cli.option;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.file.NamedCapture;
import fcpad.devices.BadRequest;
import fcpad.devices.DeviceSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The user's own devices. */
public final class ModelFlag {
  @Option(
      names = "--model",
      paramLabel = "FILE",
      order = 98,
      description = "Add the device that this model file describes. May be repeated.")
  List<String> files = new ArrayList<>();

  public List<String> files() {
    return files;
  }

  public DeviceSet read(Console console) {
    DeviceSet devices = DeviceSet.BUILT_IN;
    for (String file : files) {
      String name = NamedCapture.nameOf(file);
      int before = devices.sheets().size();
      try (InputStream in = NamedCapture.stream(file, console)) {
        devices = devices.plus(in);
      } catch (IOException | BadRequest | InvalidPathException e) {
        throw new Failure(name, e);
      }
      if (devices.sheets().size() == before) {
        String id = devices.models().get(devices.models().size() - 1);
        console.remark(
            name + ": takes the place of the built-in " + id + " (another id keeps both)");
      }
    }
    return devices;
  }
}
