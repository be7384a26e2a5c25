package fcpad.cli.option;

import fcpad.formats.Time;
import java.util.Locale;
import java.util.function.ToLongFunction;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads quantities as people type them. */
public final class UnitConverters {
  /** One that throws only {@link TypeConversionException}. */
  public interface Converter<T> extends ITypeConverter<T> {
    @Override
    T convert(String text);
  }

  private UnitConverters() {}

  private static long parse(ToLongFunction<String> parser, String text) {
    try {
      return parser.applyAsLong(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  public static final class Rate implements Converter<Long> {
    @Override
    public Long convert(String text) {
      return parse(Time::parseRate, text);
    }
  }

  public static final class Instant implements Converter<Long> {
    @Override
    public Long convert(String text) {
      return parse(Time::parse, text);
    }
  }

  public static final class Span implements Converter<Long> {
    @Override
    public Long convert(String text) {
      long span = parse(Time::parse, text);
      if (span < 0) {
        throw new TypeConversionException("'" + text + "' is negative");
      }
      return span;
    }
  }

  public static final class Volts implements Converter<Double> {
    @Override
    public Double convert(String text) {
      String plain = text.strip().toLowerCase(Locale.ROOT).replace(',', '.');
      if (!plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+) ?(m?v)?")) {
        throw new TypeConversionException("'" + text + "' is not a voltage such as 1.5 or 800mV");
      }
      return Double.parseDouble(plain.replaceAll("[ mv]", "")) / (plain.endsWith("mv") ? 1000 : 1);
    }
  }
}
