package org.ravine.report;

import java.util.List;

/** Signed shifts as bars to the left and the right of an axis, the largest first. */
final class BarChart {
    private static final int MAX_BARS = 20;

    private BarChart() {}

    /** One shift. */
    record Bar(String name, double amount) {}

    static void draw(Html html, String caption, List<Bar> bars) {
        if (bars.isEmpty()) {
            return;
        }
        double largest = Math.abs(bars.get(0).amount());
        html.open("figure")
                .element("figcaption", caption + (bars.size() > MAX_BARS ? ": the " + MAX_BARS + " largest" : ""))
                .open("div", "class", "bars");
        for (Bar bar : bars.subList(0, Math.min(MAX_BARS, bars.size()))) {
            String width = "width:" + Text.number(Math.max(0.1, 50 * Math.abs(bar.amount()) / largest), 3) + "%";
            html.element("bdi", bar.name())
                    .open("div", "class", "track")
                    .element("div", "", "class", bar.amount() > 0 ? "up" : "down", "style", width)
                    .close("div")
                    .element("span", Text.signed(bar.amount()));
        }
        html.close("div").close("figure");
    }
}
