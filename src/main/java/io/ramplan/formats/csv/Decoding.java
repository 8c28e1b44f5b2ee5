package io.ramplan.formats.csv;

import io.ramplan.formats.BadInputException;
import io.ramplan.formats.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a file's bytes become text.
 *
 * @param charset null for Unicode, whose kind the first bytes show
 * @param notes what the user should know of a guess
 */
record Decoding(Path file, @Nullable Charset charset, long characters, List<String> notes) {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** What another script, or UTF-8, looks like when it is read as Western text. */
  private static final Pattern GARBLED =
      Pattern.compile("[^\\p{ASCII}]{3}|[ÂÃ][^\\p{ASCII}]|\\x{FFFD}");

  /** The first bytes of .xlsx and .zip, of .xls and of .gz. */
  private static final Pattern PACKED = Pattern.compile("504b0304|d0cf11e0|1f8b.*");

  /** Checks the whole file, so that a bad byte is found before any row is acted on. */
  static Decoding of(Path file, @Nullable Charset given) throws IOException {
    requireText(file);
    try (Reader text = new Decoding(file, given, 0, List.of()).open()) {
      return new Decoding(file, given, text.transferTo(Writer.nullWriter()), List.of());
    } catch (CharacterCodingException e) {
      Charset tried = given == null ? StandardCharsets.UTF_8 : given;
      String problem = file + ", line " + firstBadLine(file, tried) + ": the text is not " + tried;
      if (given != null || !looksWestern(file)) {
        throw new BadInputException(
            problem
                + "; save the file as UTF-8, or name its encoding, as in --encoding windows-1251",
            e);
      }
      return new Decoding(
          file,
          WESTERN,
          Files.size(file),
          List.of(problem + ", so it was read as " + WESTERN + "; --encoding names another"));
    }
  }

  BufferedReader open() throws IOException {
    return charset == null ? TextFiles.open(file) : Files.newBufferedReader(file, charset);
  }

  private static void requireText(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      if (PACKED.matcher(HexFormat.of().formatHex(bytes.readNBytes(4))).matches()) {
        throw new BadInputException(file + ": this is a workbook or an archive; save it as CSV");
      }
    }
  }

  private static long firstBadLine(Path file, Charset charset) throws IOException {
    try (Stream<String> lines = lenientLines(file, charset)) {
      return 1 + lines.takeWhile(line -> line.indexOf(0xFFFD) < 0).count();
    }
  }

  private static boolean looksWestern(Path file) throws IOException {
    try (Stream<String> lines = lenientLines(file, WESTERN)) {
      return lines.noneMatch(line -> GARBLED.matcher(line).find());
    }
  }

  private static Stream<String> lenientLines(Path file, Charset charset) throws IOException {
    BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
    return text.lines().onClose(() -> close(text));
  }

  private static void close(Reader text) {
    try {
      text.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
