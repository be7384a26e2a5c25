package fcpad.devices.movie;

import fcpad.devices.Inputs;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A movie format that decode can write. */
public interface WritableFormat extends MovieFormat {
  /**
   * What a header may need.
   *
   * @param window latches within this time of the first share one record
   */
  record Setup(Map<Integer, MoviePort> ports, boolean pal, long window) {}

  interface RecordWriter {
    /** One record, in the words of each port's {@link MoviePort}. */
    void write(Map<Integer, Inputs> ports) throws IOException;

    default void finish() throws IOException {}
  }

  Pace pace();

  /** What its ports can hold. */
  List<MoviePort> holds();

  RecordWriter open(Setup setup, OutputStream out, Consumer<String> remarks) throws IOException;
}
