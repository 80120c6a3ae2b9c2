package dev.tandemgraph.cli.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.ObjLongConsumer;
import java.util.zip.GZIPInputStream;

/**
 * Reads UTF-8, UTF-16 and UTF-32 text, with or without a byte-order mark, and turns every line
 * ending into {@code \n}. Each failure is a {@link CommandException} that names the file.
 */
public final class TextFiles {

  private static final int MEBIBYTE = 1 << 20;
  public static final int DEFAULT_LIMIT = 32 * MEBIBYTE;

  private TextFiles() {}

  /** Reads a file of at most 32 MiB. */
  public static String read(Path file) {
    return read(file, DEFAULT_LIMIT);
  }

  public static String read(Path file, int maxBytes) {
    try (var in = Files.newInputStream(file)) {
      return read(in, file.toString(), maxBytes);
    } catch (IOException e) {
      throw new CommandException("cannot read " + file + ": " + reason(file, e), e);
    }
  }

  /** Reads at most 32 MiB from a stream, which messages call {@code name}. */
  public static String read(InputStream in, String name) {
    try {
      return read(in, name, DEFAULT_LIMIT);
    } catch (IOException e) {
      throw new CommandException("cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  private static String read(InputStream in, String name, int maxBytes) throws IOException {
    byte[] bytes = in.readNBytes(maxBytes);
    if (in.read() != -1) {
      var limit = maxBytes % MEBIBYTE == 0 ? maxBytes / MEBIBYTE + " MiB" : maxBytes + " bytes";
      throw new CommandException(name + " is larger than the limit of " + limit);
    }
    return decode(bytes, name);
  }

  /**
   * Passes each line of a file of any size to the consumer, with its number. The file may be
   * gzipped, and {@code -} is standard input. Malformed characters are replaced, as logs hold
   * whatever clients send.
   */
  public static void eachLine(Path file, ObjLongConsumer<String> consumer) {
    try (var stored =
        new BufferedInputStream(
            file.toString().equals("-") ? System.in : Files.newInputStream(file))) {
      byte[] magic = peek(stored);
      boolean gzipped = magic.length > 1 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
      var in = gzipped ? new BufferedInputStream(new GZIPInputStream(stored)) : stored;
      eachLine(new InputStreamReader(in, charsetOf(peek(in))), file.toString(), consumer);
    } catch (IOException e) {
      throw new CommandException("cannot read " + file + ": " + reason(file, e), e);
    }
  }

  private static void eachLine(Reader reader, String name, ObjLongConsumer<String> consumer)
      throws IOException {
    var line = new StringBuilder();
    var chunk = new char[1 << 16];
    long number = 1;
    char previous = 0;
    for (int length = reader.read(chunk); length >= 0; length = reader.read(chunk)) {
      for (int i = 0; i < length; previous = chunk[i++]) {
        char c = chunk[i];
        if (c == '\r' || (c == '\n' && previous != '\r')) {
          consumer.accept(line.toString(), number++);
          line.setLength(0);
        } else if (c != '\n' && c != '\uFEFF') {
          line.append(c);
        }
      }
      if (line.length() > DEFAULT_LIMIT) {
        throw new CommandException(
            name + ":" + number + ": the line is longer than the limit of 32 MiB");
      }
    }
    consumer.accept(line.toString(), number);
  }

  private static byte[] peek(BufferedInputStream in) throws IOException {
    in.mark(4);
    byte[] first = in.readNBytes(4);
    in.reset();
    return first;
  }

  /** Writes UTF-8. */
  public static void write(Path file, String text) {
    try {
      Files.write(file, text.getBytes(UTF_8));
    } catch (IOException e) {
      var reason = e instanceof NoSuchFileException ? "no such directory" : reason(file, e);
      throw new CommandException("cannot write " + file + ": " + reason, e);
    }
  }

  /** Decodes bytes, which messages call {@code name}. */
  public static String decode(byte[] bytes, String name) {
    var charset = charsetOf(bytes);
    var text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') >= 0) {
      requireWellFormed(bytes, charset, name);
    }
    if (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Without a byte-order mark, relies on the first character being ASCII, as YAML does. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 4) {
      int first = ByteBuffer.wrap(bytes).getInt();
      if (first >>> 16 == 0) {
        return Charset.forName("UTF-32BE");
      }
      if ((first & 0xFFFF) == 0) {
        return Charset.forName("UTF-32LE");
      }
    }
    if (bytes.length >= 2) {
      int first = ByteBuffer.wrap(bytes).getChar();
      if (first == 0xFEFF || bytes[0] == 0) {
        return UTF_16BE;
      }
      if (first == 0xFFFE || bytes[1] == 0) {
        return UTF_16LE;
      }
    }
    return UTF_8;
  }

  private static void requireWellFormed(byte[] bytes, Charset charset, String name) {
    var decoded = CharBuffer.allocate(bytes.length);
    if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError()) {
      long line = 1 + decoded.flip().chars().filter(c -> c == '\n').count();
      throw new CommandException(
          "%s:%d: this is not %s text. Save the file as UTF-8.".formatted(name, line, charset));
    }
  }

  /** Why a file could not be read or written, in a few words. */
  public static String reason(Path file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return Files.isDirectory(file) ? "it is a directory" : String.valueOf(failure.getMessage());
  }
}
