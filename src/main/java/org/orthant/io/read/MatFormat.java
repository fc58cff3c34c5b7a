package org.orthant.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.orthant.io.Limits;
import org.orthant.problem.InputException;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;

/** MATLAB's {@code .mat} files up to version 7: their numeric variables, full or sparse. */
final class MatFormat implements InputFormat {

  @Override
  public boolean accepts(Content content) {
    return content.startsWith("MATLAB 5.0 MAT-file") || content.startsWith("MATLAB 7.3 MAT-file");
  }

  @Override
  public List<Source> read(Content content) {
    if (content.startsWith("MATLAB 7.3")) {
      throw new InputException(
          "This MAT-file is of version 7.3, which Orthant does not read. Save it again with save(file, 'A', '-v7').");
    }
    List<Source> sources = new ArrayList<>();
    Reading reading = new Reading();
    for (MatFile.Entry entry : reading.entries(content.bytes())) {
      if (entry.getValue() instanceof Matrix matrix) {
        sources.add(Source.of(entry.getName(), () -> array(matrix)));
      }
    }
    if (sources.isEmpty() && reading.skipped) {
      throw new InputException(
          "The MAT-file holds no numeric variable. Structs and cell arrays are not searched: save the array by itself.");
    }
    return sources;
  }

  private static CellArray array(Matrix matrix) {
    if (matrix.isComplex()) {
      throw new InputException("The array is complex, and entries must be real.");
    }
    MatlabType type = matrix.getType();
    CellArray array =
        CellArray.of(
            matrix.getDimensions(),
            at -> {
              try {
                return switch (type) {
                  case Sparse -> Doubles.text(matrix.getDouble(at[0], at[1]));
                  case Double -> Doubles.text(matrix.getDouble(at));
                  case Single -> Doubles.text(matrix.getFloat(at));
                  case UInt64 -> Long.toUnsignedString(matrix.getLong(at));
                  default -> Long.toString(matrix.getLong(at));
                };
              } catch (RuntimeException e) {
                throw damaged(e);
              }
            });
    return type == MatlabType.Single ? array.roundedTo(Math.ulp(1f)) : array;
  }

  private static InputException damaged(Exception cause) {
    return new InputException("The MAT-file is damaged or incomplete.", cause);
  }

  /** Lets the library unpack numeric variables only, and no more bytes than a file may have. */
  private static final class Reading implements BufferAllocator {
    private long allocated;
    private boolean skipped;

    Iterable<MatFile.Entry> entries(byte[] bytes) {
      try {
        return Mat5.newReader(Sources.wrap(bytes))
            .disableSubsystemProcessing()
            .setBufferAllocator(this)
            .setEntryFilter(this::isNumeric)
            .readMat()
            .getEntries();
      } catch (InputException overLimit) {
        throw overLimit;
      } catch (IOException | RuntimeException e) {
        throw damaged(e);
      }
    }

    private boolean isNumeric(Mat5Reader.EntryHeader header) {
      boolean numeric =
          switch (header.getType()) {
            case Cell, Structure, Object, Character, Function, Opaque -> false;
            default -> !header.getName().isEmpty();
          };
      skipped |= !numeric;
      return numeric;
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      allocated += bytes;
      Limits.require(allocated, Limits.FILE_BYTES, "The unpacked size of the variables in bytes");
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      // Heap buffers are collected.
    }
  }
}
