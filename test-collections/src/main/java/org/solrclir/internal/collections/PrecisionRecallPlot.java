package org.solrclir.internal.collections;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Entities;

/** Draws runs' precision against recall, as SVG. */
public final class PrecisionRecallPlot {
  private static final List<String> COLOURS =
      List.of(
          "#000000", "#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#777777");
  private static final int LEFT = 60;
  private static final int TOP = 20;
  private static final int SIZE = 400;

  private PrecisionRecallPlot() {}

  /** The picture, with a line for each run. */
  public static String svg(List<Run> runs) {
    StringBuilder svg = new StringBuilder();
    svg.append(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 740 480' font-family='sans-serif'"
            + " font-size='13'>\n");
    svg.append("<rect width='740' height='480' fill='white'/>\n");
    for (int tick = 0; tick <= 10; tick += 2) {
      int along = SIZE * tick / 10;
      add(
          svg,
          "<path d='M%d %dv%dM%d %dh%d' stroke='#ddd'/>",
          LEFT + along,
          TOP,
          SIZE,
          LEFT,
          TOP + along,
          SIZE);
      add(
          svg,
          "<text x='%d' y='%d' text-anchor='middle'>%.1f</text>",
          LEFT + along,
          TOP + SIZE + 18,
          tick / 10.0);
      add(
          svg,
          "<text x='%d' y='%d' text-anchor='end'>%.1f</text>",
          LEFT - 6,
          TOP + SIZE - along + 4,
          tick / 10.0);
    }
    add(
        svg,
        "<text x='%d' y='%d' text-anchor='middle'>Recall</text>",
        LEFT + SIZE / 2,
        TOP + SIZE + 42);
    add(
        svg,
        "<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>Interpolated"
            + " precision</text>",
        TOP + SIZE / 2);
    for (int i = 0; i < runs.size(); i++) {
      double[] precision = runs.get(i).precisionByRecall();
      String points =
          IntStream.rangeClosed(0, 10)
              .mapToObj(
                  level ->
                      LEFT
                          + SIZE * level / 10
                          + ","
                          + Math.round(TOP + SIZE * (1 - precision[level])))
              .collect(Collectors.joining(" "));
      String pen =
          "fill='none' stroke-width='2' stroke='"
              + COLOURS.get(i % COLOURS.size())
              + (i < COLOURS.size() ? "'" : "' stroke-dasharray='5 4'");
      add(svg, "<polyline points='%s' %s/>", points, pen);
      add(svg, "<path d='M%d %dh24' %s/>", LEFT + SIZE + 16, TOP + 10 + 20 * i, pen);
      add(
          svg,
          "<text x='%d' y='%d'>%s</text>",
          LEFT + SIZE + 46,
          TOP + 14 + 20 * i,
          Entities.escape(runs.get(i).name()));
    }
    return svg.append("</svg>\n").toString();
  }

  private static void add(StringBuilder svg, String element, Object... values) {
    svg.append(String.format(Locale.ROOT, element, values)).append('\n');
  }
}
