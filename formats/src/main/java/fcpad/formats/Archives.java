package fcpad.formats;

import java.io.IOException;

/** Reads the captures that are ZIP archives, telling them apart by their members. */
final class Archives {
  private Archives() {}

  static void read(Source source, ReadOptions options, Recorder recorder) throws IOException {
    try (Zip zip = new Zip(source.file())) {
      if (zip.has("metadata") || zip.has("logic-1") || zip.has("logic-1-1")) {
        SigrokSession.read(zip, options, recorder);
      } else if (zip.has("meta.json")) {
        SalSession.read(zip, options, recorder);
      } else if (zip.has("header")) {
        DsViewSession.read(zip, options, recorder);
      } else {
        throw new CaptureException(refusal(zip));
      }
      zip.checkUnread();
    }
  }

  private static String refusal(Zip zip) {
    if (zip.has("data.ols")) {
      return "this is an OLS project; unzip it and give its data.ols";
    } else if (zip.has("xl/workbook.xml") || zip.has("content.xml")) {
      return "this is a spreadsheet or other office document; save it as CSV";
    }
    return "this ZIP archive is not a .sr, .sal or .dsl capture; if it holds one, unzip it first";
  }
}
