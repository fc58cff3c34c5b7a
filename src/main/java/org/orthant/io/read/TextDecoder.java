package org.orthant.io.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.orthant.problem.InputException;

/**
 * Finds a text's encoding: by its byte-order mark, else by its zero bytes, else UTF-8, else
 * Windows-1252. Digits are the same in every code page, so a wrong guess can only garble a label.
 */
final class TextDecoder {
  private static final int SAMPLE_BYTES = 4096;

  private TextDecoder() {}

  static String decode(byte[] bytes) {
    String text =
        wideCharset(bytes)
            .map(charset -> new String(bytes, charset))
            .orElseGet(() -> narrow(bytes));
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    // DOS ends a text with Ctrl-Z, and some programs pad it with zeros.
    while (end > start && (text.charAt(end - 1) == 0x1a || text.charAt(end - 1) == 0)) {
      end--;
    }
    text = text.substring(start, end);
    if (text.indexOf(0) >= 0) {
      throw new InputException(
          "This is a binary file of a kind that Orthant does not read. Save the array as CSV, .npy, .mat or .xlsx.");
    }
    return text;
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (head.equals("fffe0000") || head.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (head.startsWith("fffe") || head.startsWith("feff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    // In UTF-16 nearly every second byte of a table of numbers is zero.
    if (Math.abs(zeros[0] - zeros[1]) * 4 <= sample) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static String narrow(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, Charset.forName("windows-1252"));
  }
}
