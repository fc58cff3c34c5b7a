package org.orthant.io.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.orthant.io.Limits;
import org.orthant.problem.InputException;

/**
 * Compressed files: gzip around any other format, and zip as {@code .xlsx} or NumPy's {@code .npz}.
 * What they unpack to is counted as it comes, since a declared size may lie.
 */
final class ArchiveFormat implements InputFormat {
  private static final String GZIP = "\u001f\u008b";
  private static final String ZIP = "PK\u0003\u0004";

  /** An old workbook, or a new one with a password. */
  private static final String COMPOUND = "\u00d0\u00cf\u0011\u00e0";

  @Override
  public boolean accepts(Content content) {
    return content.startsWith(GZIP) || content.startsWith(ZIP) || content.startsWith(COMPOUND);
  }

  @Override
  public List<Source> read(Content content) {
    if (content.startsWith(COMPOUND)) {
      throw new InputException(
          "This is an old .xls workbook, or one with a password. Save it as plain .xlsx or as CSV.");
    }
    try {
      return content.startsWith(GZIP) ? gunzip(content) : unzip(content.bytes());
    } catch (IOException e) {
      throw new InputException("The compressed file is damaged or incomplete.", e);
    }
  }

  private List<Source> gunzip(Content content) throws IOException {
    Content inner =
        new Content(
            content.name().replaceFirst("(?i)\\.gz$", ""),
            unpack(new GZIPInputStream(new ByteArrayInputStream(content.bytes())), 0));
    if (accepts(inner)) {
      throw new InputException("The file is compressed twice. Unpack it first.");
    }
    return Inputs.sources(inner);
  }

  private static List<Source> unzip(byte[] bytes) throws IOException {
    List<Source> arrays = new ArrayList<>();
    boolean workbook = false;
    int unpacked = 0;
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Content member = new Content(entry.getName(), unpack(zip.getInputStream(entry), unpacked));
        unpacked += member.bytes().length;
        workbook |= entry.getName().matches("xl/workbook\\d*\\.xml");
        if (entry.getName().equals("format.npy")) {
          throw new InputException(
              "This is a sparse matrix of SciPy. Save it with scipy.io.mmwrite, or as A.toarray().");
        } else if (member.hasExtension("npy")) {
          arrays.add(
              Source.of(
                  entry.getName().replaceFirst("\\.npy$", ""),
                  () -> NpyFormat.array(member.bytes())));
        }
      }
    }
    if (!workbook && arrays.isEmpty()) {
      throw new InputException(
          "This zip archive is neither an .xlsx workbook nor an .npz file. Unpack it, or save the sheet as .xlsx or CSV.");
    }
    return workbook ? Workbooks.read(bytes) : arrays;
  }

  private static byte[] unpack(InputStream stream, int already) throws IOException {
    try (stream) {
      byte[] bytes = stream.readNBytes(Limits.FILE_BYTES - already + 1);
      Limits.require(
          (long) already + bytes.length, Limits.FILE_BYTES, "The file's unpacked size in bytes");
      return bytes;
    }
  }
}
