package fcpad.formats;

import fcpad.formats.io.CaptureInput;
import fcpad.formats.saleae.SalSession;
import fcpad.formats.session.DsViewSession;
import fcpad.formats.session.SigrokSession;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.zip.ZipArchive;
import java.io.IOException;

/** Reads the captures that are ZIP archives, telling them apart by their members. */
final class Archives {
  private Archives() {}

  static void read(CaptureInput input, ReadOptions options, EdgeStore store) throws IOException {
    try (ZipArchive zip = new ZipArchive(input.file())) {
      if (zip.has("metadata") || zip.has("logic-1") || zip.has("logic-1-1")) {
        SigrokSession.read(zip, options, store);
      } else if (zip.has("meta.json")) {
        SalSession.read(zip, options, store);
      } else if (zip.has("header")) {
        DsViewSession.read(zip, options, store);
      } else {
        throw new CaptureException(refusal(zip));
      }
      zip.checkUnread();
    }
  }

  private static String refusal(ZipArchive zip) {
    if (zip.has("data.ols")) {
      return "this is an OLS project; unzip it and give its data.ols";
    } else if (zip.has("xl/workbook.xml") || zip.has("content.xml")) {
      return "this is a spreadsheet or other office document; save it as CSV";
    }
    return "this ZIP archive is not a .sr, .sal or .dsl capture; if it holds one, unzip it first";
  }
}
