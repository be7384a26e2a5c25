package fcpad.cli.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import fcpad.cli.CommandRun;
import fcpad.cli.Json;
import fcpad.formats.Needs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One tab of headless Chromium, driven by the DevTools protocol over a pipe. */
final class Browser {
  /** Exceptions that the page threw, and the errors that the browser logged for it. */
  final List<String> complaints = new ArrayList<>();

  private final Process process;
  private String session = "";
  private int calls;

  Browser(Path profile) throws IOException {
    // The protocol is on descriptors 3 and 4. The sandbox does not start for root, as in CI.
    process =
        new ProcessBuilder(
                "sh",
                "-c",
                "exec \"$0\" \"$@\" 3<&0 4>&1 </dev/null >/dev/null",
                Needs.program("chromium"),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1100,1400",
                "--remote-debugging-pipe",
                "--user-data-dir=" + profile)
            .redirectError(Redirect.DISCARD)
            .start();
    // A browser that hangs then fails the read that waits for it.
    CompletableFuture.delayedExecutor(10, TimeUnit.MINUTES).execute(process::destroyForcibly);
    Object target = call("Target.createTarget", "\"url\":\"about:blank\"").get("targetId");
    Object id =
        call("Target.attachToTarget", "\"flatten\":true,\"targetId\":" + quote(target))
            .get("sessionId");
    session = "\"sessionId\":" + quote(id) + ",";
    for (String domain : List.of("Page", "Runtime", "Log")) {
      call(domain + ".enable", "");
    }
  }

  void open(Path page, String fragment) throws IOException {
    call("Page.navigate", "\"url\":" + quote(page.toUri() + fragment));
    await("document.readyState === 'complete'");
  }

  /** The value of an expression, in which {@code $} and {@code $$} find elements. */
  Object evaluate(String expression) throws IOException {
    String script =
        "(($, $$) => ("
            + expression
            + "))(s => document.querySelector(s), s => [...document.querySelectorAll(s)])";
    Map<?, ?> answer =
        call(
            "Runtime.evaluate",
            "\"returnByValue\":true,\"awaitPromise\":true,\"expression\":" + quote(script));
    assertThat(answer.get("exceptionDetails")).as(expression).isNull();
    return ((Map<?, ?>) answer.get("result")).get("value");
  }

  String text(String selector) throws IOException {
    return (String) evaluate("$(" + quote(selector) + ").textContent");
  }

  void awaitText(String selector, String part) throws IOException {
    await("$(" + quote(selector) + ")?.textContent.includes(" + quote(part) + ")");
  }

  void await(String condition) throws IOException {
    for (int tries = 0; tries < 3000 && !Boolean.TRUE.equals(evaluate(condition)); tries++) {
      evaluate("new Promise(done => setTimeout(done, 20))");
    }
    assertThat(evaluate(condition)).as("%s; %s", condition, complaints).isEqualTo(true);
  }

  void click(String selector) throws IOException {
    drag(selector, 0.5, 0.5, 0.5);
  }

  /** With the mouse; the places are shares of the element's width and height. */
  void drag(String selector, double from, double to, double down) throws IOException {
    evaluate("$(" + quote(selector) + ").scrollIntoView({block: 'center'})");
    mouse("mousePressed", selector, from, down);
    mouse("mouseMoved", selector, to, down);
    mouse("mouseReleased", selector, to, down);
  }

  private void mouse(String type, String selector, double across, double down) throws IOException {
    String box = "$(" + quote(selector) + ").getBoundingClientRect()";
    Object x = evaluate(box + ".x + " + box + ".width * " + across);
    Object y = evaluate(box + ".y + " + box + ".height * " + down);
    call(
        "Input.dispatchMouseEvent",
        "\"button\":\"left\",\"clickCount\":1,\"x\":"
            + x
            + ",\"y\":"
            + y
            + ",\"type\":"
            + quote(type));
  }

  private Map<?, ?> call(String method, String parameters) throws IOException {
    String request =
        "{"
            + session
            + "\"id\":"
            + ++calls
            + ",\"method\":"
            + quote(method)
            + ",\"params\":{"
            + parameters
            + "}}\0";
    process.getOutputStream().write(request.getBytes(UTF_8));
    process.getOutputStream().flush();
    while (true) {
      Map<String, Object> message = read();
      if (message.containsKey("id")) {
        assertThat(message.get("error")).as(method).isNull();
        return (Map<?, ?>) message.get("result");
      } else if (message.get("method").equals("Runtime.exceptionThrown")
          || (message.get("method").equals("Log.entryAdded")
              && message.toString().contains("level=error"))) {
        complaints.add(message.toString());
      }
    }
  }

  private Map<String, Object> read() throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    for (int next = process.getInputStream().read();
        next != 0;
        next = process.getInputStream().read()) {
      if (next < 0) {
        throw new IOException("Chromium ended");
      }
      message.write(next);
    }
    return Json.of(new CommandRun(0, message.toByteArray(), "")).get(0);
  }

  private static String quote(Object text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text.toString())) + '"';
  }

  /** Ends its child processes too, which would go on writing to the profile. */
  void quit() throws IOException, InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.getOutputStream().close();
    if (!process.waitFor(30, TimeUnit.SECONDS)) {
      process.destroyForcibly();
    }
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
