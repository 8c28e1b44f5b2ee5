package io.ramplan.formats;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Opens JSON and YAML files, which are Unicode: UTF-8 unless their first bytes show otherwise. */
public final class TextFiles {
  private TextFiles() {}

  /** The text without its byte-order mark. Reading fails on bytes that are not of the encoding. */
  public static BufferedReader open(Path file) throws IOException {
    return open(Files.newInputStream(file));
  }

  /** Likewise for a stream, which is closed with the text. */
  public static BufferedReader open(InputStream bytes) throws IOException {
    try {
      InputStream buffered = new BufferedInputStream(bytes);
      buffered.mark(4);
      Charset charset = charset(HexFormat.of().formatHex(buffered.readNBytes(4)));
      buffered.reset();
      BufferedReader text =
          new BufferedReader(new InputStreamReader(buffered, charset.newDecoder()));
      text.mark(1);
      if (text.read() != 0xFEFF) {
        text.reset();
      }
      return text;
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  public static BadInputException unreadable(Path file, IOException problem) {
    String cause = "cannot be read: " + problem.getMessage();
    if (problem instanceof NoSuchFileException) {
      cause = "no such file";
    } else if (problem instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (problem instanceof CharacterCodingException) {
      cause = "not Unicode text; save it as UTF-8";
    }
    return new BadInputException(file + ": " + cause, problem);
  }

  private static Charset charset(String firstBytes) {
    if (firstBytes.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    } else if (firstBytes.startsWith("0000")) {
      return Charset.forName("UTF-32BE");
    } else if (firstBytes.matches("fffe.*|..00.*")) {
      return StandardCharsets.UTF_16LE;
    } else if (firstBytes.matches("feff.*|00.*")) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }
}
