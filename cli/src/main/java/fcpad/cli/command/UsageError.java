package fcpad.cli.command;

import java.io.File;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** One line for a command line that cannot be parsed. */
public final class UsageError {
  private UsageError() {}

  public static String explain(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String message = String.valueOf(e.getMessage());
    if (e instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().isEmpty() ? "" : unmatched.getUnmatched().get(0);
      boolean topLevel = command.parent() == null && !word.startsWith("-");
      if (topLevel && new File(word).isFile()) {
        return "say what to do with it, as in: fcpad decode " + word;
      }
      message = topLevel ? "no command '" + word + "'" : message;
      if (!unmatched.getSuggestions().isEmpty()) {
        message += "; did you mean " + unmatched.getSuggestions().get(0) + "?";
      }
    }
    return message + " (see " + command.qualifiedName() + " --help)";
  }
}
