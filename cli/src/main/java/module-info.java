/** The commands, and how their results are printed and drawn. */
module fcpad.cli {
  requires com.fasterxml.jackson.core;
  requires fcpad.devices;
  requires info.picocli;
  requires org.apache.commons.csv;
  requires static org.jspecify;
  requires static org.objectweb.asm.commons;

  exports fcpad.cli;

  opens fcpad.cli.command to
      info.picocli;
  opens fcpad.cli.option to
      info.picocli;
}
