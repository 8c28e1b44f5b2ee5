package io.ramplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ramplan.dispatch.output.Alert;
import io.ramplan.formats.plan.Timeline;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A plan as one page that needs no server and no network: the board, with its files inside it. */
public final class PlanPage {
  private static final Pattern LINK = Pattern.compile("\"internal/assets/([^\"]+)\"");
  private static final Pattern IMPORT = Pattern.compile("from \"\\./([^\"]+)\"");
  private static final String ENTRY = "saved.js";

  private PlanPage() {}

  /**
   * The whole file, to be saved as UTF-8.
   *
   * @param alerts those that are open, which give a risk its cause and remedy
   */
  public static String of(Timeline plan, List<Alert> alerts) {
    Map<String, String> modules = new TreeMap<>();
    addModule(ENTRY, modules);
    String entry = modules.remove(ENTRY);
    String importMap = Json.write(Map.of("imports", modules));
    String head =
        """
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src data: 'sha256-%s'; style-src data:; img-src data:">
        <script type="importmap">%s</script>
        <script type="application/json" id="view">%s</script>"""
            .formatted(
                sha256(importMap),
                importMap,
                Json.write(View.saved(plan, alerts)).replace("<", "\\u003c"));
    return LINK.matcher(Assets.read(Assets.PAGE))
        .replaceAll(
            link -> {
              String name = link.group(1);
              return '"' + (name.equals("live.js") ? entry : url(name, Assets.read(name))) + '"';
            })
        .replace("<!-- A saved page has its plan here. -->", head);
  }

  /** A module in a data URL has no folder, so it names the others through the import map. */
  private static void addModule(String name, Map<String, String> modules) {
    if (!modules.containsKey(name)) {
      String source = Assets.read(name);
      modules.put(name, url(name, IMPORT.matcher(source).replaceAll("from \"$1\"")));
      IMPORT.matcher(source).results().forEach(other -> addModule(other.group(1), modules));
    }
  }

  private static String url(String name, String content) {
    return "data:%s;base64,%s"
        .formatted(Assets.type(name), Base64.getEncoder().encodeToString(content.getBytes(UTF_8)));
  }

  private static String sha256(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
