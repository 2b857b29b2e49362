package org.ravine.report;

import java.util.List;

/** A picture inside a page, with a frame for a plot. */
final class Svg {
    static final int WIDTH = 860;
    static final int LEFT = 64;
    static final int RIGHT = WIDTH - 20;
    static final int TOP = 22;

    final int bottom;

    private final Html html;

    /** Opens a figure. */
    Svg(Html html, String caption, int height) {
        this.html = html;
        bottom = height - 40;
        html.open("figure").element("figcaption", caption);
        html.open("svg", "viewBox", "0 0 " + WIDTH + " " + height, "role", "img", "aria-label", caption);
    }

    /** Closes it, with a legend in which the k-th name has the k-th colour; an empty name is skipped. */
    void close(List<String> legend) {
        html.close("svg").open("p", "class", "legend");
        for (int k = 0; k < legend.size(); k++) {
            if (!legend.get(k).isEmpty()) {
                html.element("span", legend.get(k), "class", colour(k));
            }
        }
        html.close("p").close("figure");
    }

    static String colour(int series) {
        return "c" + series % 8;
    }

    void path(String kind, CharSequence steps) {
        html.element("path", "", "class", kind, "d", steps.toString());
    }

    void rule(String kind, double x1, double y1, double x2, double y2) {
        path(kind, "M" + point(x1, y1) + "L" + point(x2, y2));
    }

    void dot(String kind, double x, double y) {
        path("dot " + kind, "M" + point(x, y) + "h0");
    }

    void label(String text, double x, double y, String anchor) {
        html.element("text", text, "x", Text.number(x, 4), "y", Text.number(y, 4), "text-anchor", anchor);
    }

    /** A label that is centred on a point, and hides the lines behind it. */
    void tag(String kind, String text, double x, double y) {
        html.element(
                "text", text, "class", ("tag " + kind).strip(), "x", Text.number(x, 4), "y", Text.number(y + 4, 4));
    }

    static String point(double x, double y) {
        return Text.number(x, 5) + " " + Text.number(y, 5);
    }
}
