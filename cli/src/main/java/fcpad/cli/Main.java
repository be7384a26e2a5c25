package fcpad.cli;

import fcpad.cli.command.ExitStatus;
import fcpad.cli.command.RootCommand;
import fcpad.cli.command.UsageError;
import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.console.Interruption;
import fcpad.devices.BadRequest;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine.ParameterException;

/** Runs one command line, and turns what goes wrong into a message and a status. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    if (args.length > 0) {
      RootCommand.makeDevicesAside(args[0]);
    }
    int status = run(List.of(args), Console.system());
    if (!Interruption.happened()) {
      System.exit(status);
    }
  }

  static int run(List<String> args, Console console) {
    try {
      try {
        return RootCommand.dispatch(args, console);
      } finally {
        console.finish();
      }
    } catch (Console.Closed e) {
      return ExitStatus.DONE;
    } catch (ParameterException e) {
      console.complain(UsageError.explain(e));
    } catch (Failure | BadRequest | UncheckedIOException e) {
      console.complain(Failure.explain(e));
    } catch (OutOfMemoryError e) {
      console.complain("out of memory; give Java more, as with FCPAD_JAVA_OPTS=-Xmx2g");
    } catch (RuntimeException e) {
      console.complain(
          "internal error, please report it with the capture: "
              + e
              + (e.getStackTrace().length > 0 ? " at " + e.getStackTrace()[0] : ""));
    }
    return ExitStatus.FAILED;
  }
}
