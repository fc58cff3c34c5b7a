package org.orthant.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orthant.algebra.Shape;
import org.orthant.io.read.Inputs;

/**
 * Processor time and allocation for reading a symmetric matrix of 17-digit entries in each main
 * format. The arguments are the dimensions; 200 and 632, ten times as many entries, by default.
 */
public final class Reading {
  private static final int REPEATS = 3;

  private Reading() {}

  public static void main(String[] args) {
    System.out.println("format             n  file MB  seconds  allocated MB");
    for (String size : args.length > 0 ? args : new String[] {"200", "632"}) {
      Shape shape = Shape.of(Integer.parseInt(size), 2);
      double[] entries = new Random(1).doubles(shape.size()).toArray();
      files(shape, entries).forEach((format, file) -> measure(format, shape.n(), file.get()));
    }
  }

  private static Map<String, Supplier<byte[]>> files(Shape shape, double[] entries) {
    int n = shape.n();
    Map<String, Supplier<String>> texts = new LinkedHashMap<>();
    texts.put("CSV", () -> rows(shape, entries, ",", "\n"));
    texts.put("decimal commas", () -> rows(shape, entries, ";", "\n").replace('.', ','));
    texts.put("MATLAB", () -> "A = [" + rows(shape, entries, " ", ";\n") + "];");
    texts.put("MATLAB display", () -> "A =\n" + rows(shape, entries, "  ", "\n"));
    texts.put("NumPy", () -> "array([[" + rows(shape, entries, ", ", "],\n[") + "]])");
    texts.put(
        "LaTeX",
        () -> "\\begin{bmatrix}" + rows(shape, entries, " & ", "\\\\\n") + "\\end{bmatrix}");
    texts.put(
        "JSON",
        () -> "{\"n\": " + n + ", \"d\": 2, \"entries\": " + Arrays.toString(entries) + "}");
    texts.put(
        "Matrix Market",
        () ->
            "%%MatrixMarket matrix coordinate real symmetric\n"
                + n
                + " "
                + n
                + " "
                + entries.length
                + "\n"
                + joined(
                    entries.length,
                    i -> (shape.label(i, 1) + 1) + " " + (shape.label(i, 0) + 1) + " " + entries[i],
                    "\n"));
    texts.put(
        "form",
        () ->
            joined(
                entries.length,
                i -> entries[i] + " x" + (shape.label(i, 0) + 1) + "*x" + (shape.label(i, 1) + 1),
                " + "));
    Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
    texts.forEach(
        (format, text) -> files.put(format, () -> text.get().getBytes(StandardCharsets.UTF_8)));
    files.put(".npy", () -> npy(shape, entries));
    return files;
  }

  private static String rows(Shape shape, double[] entries, String between, String end) {
    return joined(
        shape.n(),
        i -> joined(shape.n(), j -> Double.toString(entries[shape.index(i, j)]), between),
        end);
  }

  private static String joined(int count, IntFunction<String> item, String between) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(between));
  }

  private static byte[] npy(Shape shape, double[] entries) {
    int n = shape.n();
    String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + n + ", " + n + ")}";
    byte[] head =
        ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header)
            .getBytes(StandardCharsets.ISO_8859_1);
    ByteBuffer buffer =
        ByteBuffer.allocate(head.length + Double.BYTES * n * n)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(head);
    IntStream.range(0, n * n).forEach(at -> buffer.putDouble(entries[shape.index(at / n, at % n)]));
    return buffer.array();
  }

  private static void measure(String format, int n, byte[] file) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    long allocated = 0;
    for (int round = 0; round < Integer.getInteger("repeats", REPEATS); round++) {
      long start = thread.getCurrentThreadCpuTime();
      long before = thread.getCurrentThreadAllocatedBytes();
      Inputs.read("", file).get(0).load();
      least = Math.min(least, thread.getCurrentThreadCpuTime() - start);
      allocated = thread.getCurrentThreadAllocatedBytes() - before;
    }
    System.out.printf(
        Locale.ROOT,
        "%-15s %4d %8.1f %8.2f %13.0f%n",
        format,
        n,
        file.length / 1e6,
        least / 1e9,
        allocated / 1e6);
  }
}
