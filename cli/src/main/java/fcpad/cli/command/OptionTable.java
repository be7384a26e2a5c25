package fcpad.cli.command;

/** Generated from the commands' annotations by tools/man, for {@link QuickParser}. */
final class OptionTable {
  /** Stands in a row for the words that are no options. */
  static final String OPERANDS = "...";

  /** Each is a command, an option, the field that takes it, and any converter. */
  static final String ROWS =
      """

      decode ... files
      decode -q quiet
      decode --quiet quiet
      decode --model models.files
      decode --rate reading.rate fcpad.cli.option.UnitConverters$Rate
      decode --threshold reading.threshold fcpad.cli.option.UnitConverters$Volts
      decode --sigrok-format reading.sigrokFormat
      decode --format format
      decode --latch-window latchWindow fcpad.cli.option.UnitConverters$Span
      decode --packets packets
      decode --changes frames.changes
      decode --from frames.from fcpad.cli.option.UnitConverters$Instant
      decode --to frames.to fcpad.cli.option.UnitConverters$Instant
      decode --device wiring.device
      decode --map wiring.map
      decode --invert wiring.invert
      decode --glitch wiring.glitch fcpad.cli.option.UnitConverters$Span
      decode --presses pressed.presses
      identify ... files
      identify -q quiet
      identify --quiet quiet
      identify --model models.files
      identify --rate reading.rate fcpad.cli.option.UnitConverters$Rate
      identify --threshold reading.threshold fcpad.cli.option.UnitConverters$Volts
      identify --sigrok-format reading.sigrokFormat
      identify --format format
      identify -v verbose
      identify --verbose verbose
      identify --device wiring.device
      identify --map wiring.map
      identify --invert wiring.invert
      identify --glitch wiring.glitch fcpad.cli.option.UnitConverters$Span
      identify --presses pressed.presses
      diff ... files
      diff -q quiet
      diff --quiet quiet
      diff --model models.files
      diff --rate reading.rate fcpad.cli.option.UnitConverters$Rate
      diff --threshold reading.threshold fcpad.cli.option.UnitConverters$Volts
      diff --sigrok-format reading.sigrokFormat
      diff --format format
      diff --expect expect
      diff --presses presses
      diff --strict strict
      diff --device wiring.device
      diff --map wiring.map
      diff --invert wiring.invert
      diff --glitch wiring.glitch fcpad.cli.option.UnitConverters$Span
      timing ... files
      timing -q quiet
      timing --quiet quiet
      timing --model models.files
      timing --rate reading.rate fcpad.cli.option.UnitConverters$Rate
      timing --threshold reading.threshold fcpad.cli.option.UnitConverters$Volts
      timing --sigrok-format reading.sigrokFormat
      timing --format format
      timing --device wiring.device
      timing --map wiring.map
      timing --invert wiring.invert
      timing --glitch wiring.glitch fcpad.cli.option.UnitConverters$Span
      info ... files
      info -q quiet
      info --quiet quiet
      info --model models.files
      info --rate reading.rate fcpad.cli.option.UnitConverters$Rate
      info --threshold reading.threshold fcpad.cli.option.UnitConverters$Volts
      info --sigrok-format reading.sigrokFormat
      info --format format
      info --device unused
      info --map unused
      plot ... file
      plot -q quiet
      plot --quiet quiet
      plot --model models.files
      plot -o output
      plot --output output
      plot --frame view.frame
      plot --port view.port
      plot --from view.from
      plot --to view.to
      plot --raw raw
      plot --width width
      plot --ascii ascii
      plot --expect expect
      plot --device wiring.device
      plot --map wiring.map
      plot --invert wiring.invert
      plot --glitch wiring.glitch fcpad.cli.option.UnitConverters$Span
      plot --rate reading.rate fcpad.cli.option.UnitConverters$Rate
      plot --threshold reading.threshold fcpad.cli.option.UnitConverters$Volts
      plot --sigrok-format reading.sigrokFormat
      devices ... id
      devices -q quiet
      devices --quiet quiet
      devices --model models.files
      devices --format format
      learn ... file
      learn -q quiet
      learn --quiet quiet
      learn --model models.files
      learn -o output
      learn --output output
      learn --presses presses
      learn --values values
      learn --id id
      learn --overwrite overwrite
      learn --format format
      learn --device wiring.device
      learn --map wiring.map
      learn --invert wiring.invert
      learn --glitch wiring.glitch fcpad.cli.option.UnitConverters$Span
      learn --rate reading.rate fcpad.cli.option.UnitConverters$Rate
      learn --threshold reading.threshold fcpad.cli.option.UnitConverters$Volts
      learn --sigrok-format reading.sigrokFormat
      """;

  private OptionTable() {}
}
