package org.orthant.io.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;

/**
 * The colours of figures and charts. The neutrals are those of the Primer themes; the series are
 * from Okabe and Ito's set, and the ramps run from blue to orange, so that colour-blind viewers can
 * tell them apart.
 *
 * @param surface a panel that stands slightly off the background
 * @param muted for secondary text and axes
 * @param grid for faint lines
 */
public record Palette(
    boolean dark,
    Color background,
    Color surface,
    Color text,
    Color muted,
    Color grid,
    List<Color> series) {
  public static final Palette LIGHT =
      of(
          false, 0xffffff, 0xf6f8fa, 0x24292f, 0x57606a, 0xd0d7de, 0x0072b2, 0xd55e00, 0x009e73,
          0xe69f00, 0xcc79a7, 0x56b4e9);
  public static final Palette DARK =
      of(
          true, 0x0d1117, 0x161b22, 0xc9d1d9, 0x8b949e, 0x30363d, 0x56b4e9, 0xf5853f, 0x2fc49a,
          0xf0c442, 0xe092be, 0x3d8bd4);

  private static Palette of(boolean dark, int... rgb) {
    List<Color> all = Arrays.stream(rgb).mapToObj(Color::new).toList();
    return new Palette(
        dark,
        all.get(0),
        all.get(1),
        all.get(2),
        all.get(3),
        all.get(4),
        all.subList(5, all.size()));
  }

  /** The colour of a chart's series; they repeat after six. */
  public Color series(int index) {
    return series.get(index % series.size());
  }

  /** Blue: atoms, and positive values. */
  public Color accent() {
    return series(0);
  }

  /** Vermilion: negative values, and what was rejected. */
  public Color negative() {
    return series(1);
  }

  /** Bluish green: what was accepted. */
  public Color success() {
    return series(2);
  }

  /** Amber: what is selected or pointed at. */
  public Color highlight() {
    return series(3);
  }

  /** From the surface at 0 through the accent to a deep blue (pale, when dark) at 1. */
  public Color sequential(double share) {
    Color end = new Color(dark ? 0xd6efff : 0x03304f);
    double knee = 0.7;
    return share < knee
        ? mix(surface, accent(), share / knee)
        : mix(accent(), end, (share - knee) / (1 - knee));
  }

  /** Vermilion at −1, the surface at 0, blue at 1. */
  public Color diverging(double value) {
    return mix(surface, value < 0 ? negative() : accent(), Math.abs(value));
  }

  /** Near-black or white, whichever reads better on this fill. */
  public static Color inkOn(Color fill) {
    double luma = 0.299 * fill.getRed() + 0.587 * fill.getGreen() + 0.114 * fill.getBlue();
    return luma > 140 ? DARK.background : Color.WHITE;
  }

  /** The colour this share of the way, clamped to [0, 1], from one to the other. */
  public static Color mix(Color from, Color to, double share) {
    double t = share > 0 ? Math.min(1, share) : 0;
    return new Color(
        (int) Math.round(from.getRed() + t * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + t * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + t * (to.getBlue() - from.getBlue())));
  }

  /** The colour with an opacity between 0 and 1. */
  public static Color fade(Color colour, double opacity) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
  }
}
