package io.ramplan.formats.aidx;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.RationedReader;
import io.ramplan.formats.TextFiles;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A message's characters, in the encoding that it marks or declares. */
final class XmlText implements Closeable {
  private static final int DECLARED_WITHIN = 200;

  /** An editor that saves UTF-8 leaves a declaration of UTF-16 as it was, so that is ignored. */
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i:utf))([\\w.:-]+)");

  private final String source;
  private final BufferedReader text;
  private int linesSkipped;
  private final RationedReader rationed;

  XmlText(String source, InputStream bytes) throws IOException {
    this.source = source;
    this.text = decoded(new BufferedInputStream(bytes));
    this.rationed =
        new RationedReader(text, () -> source + ": a flight leg, or what lies between two,");
    skipBlanks();
  }

  private BufferedReader decoded(InputStream bytes) throws IOException {
    bytes.mark(DECLARED_WITHIN);
    Matcher declared =
        DECLARED.matcher(
            new String(bytes.readNBytes(DECLARED_WITHIN), StandardCharsets.ISO_8859_1));
    bytes.reset();
    if (!declared.lookingAt()) {
      return TextFiles.open(bytes);
    }
    try {
      return new BufferedReader(
          new InputStreamReader(bytes, Charset.forName(declared.group(1)).newDecoder()));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          place(1) + ": the encoding " + declared.group(1) + " is not known", e);
    }
  }

  /** XML forbids them before its declaration, but pasting leaves them there. */
  private void skipBlanks() throws IOException {
    int next;
    do {
      text.mark(1);
      next = text.read();
      linesSkipped += next == '\n' ? 1 : 0;
    } while (next == 0xFEFF || Character.isWhitespace(next));
    text.reset();
  }

  String place(int line) {
    return source + ", line " + (line + linesSkipped);
  }

  RationedReader reader() {
    return rationed;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
