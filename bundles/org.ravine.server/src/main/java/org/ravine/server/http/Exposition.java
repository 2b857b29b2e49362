package org.ravine.server.http;

import java.util.List;
import java.util.Map;
import org.ravine.server.jobs.Tally;

/** Metrics in Prometheus's text format. Labels are the server's own words and numbers, so nothing needs escaping. */
final class Exposition {
    static final String TYPE = "text/plain;version=0.0.4;charset=utf-8";

    private final StringBuilder text = new StringBuilder();

    void gauge(String name, String help, long value) {
        declare(name, "gauge", help);
        sample(name, value);
    }

    void counter(String name, String help, long value) {
        declare(name, "counter", help);
        sample(name, value);
    }

    void counters(String name, String help, String label, Map<?, Long> values) {
        declare(name, "counter", help);
        values.forEach((key, value) -> sample(name + "{" + label + "=\"" + key + "\"}", value));
    }

    void histogram(String name, String help, Tally.Times times) {
        declare(name, "histogram", help);
        List<Long> counts = times.counts();
        for (int k = 0; k < counts.size(); k++) {
            double end = Tally.BUCKETS.get(k);
            sample(
                    name + "_bucket{le=\"" + (Double.isFinite(end) ? Double.toString(end) : "+Inf") + "\"}",
                    counts.get(k));
        }
        sample(name + "_sum", times.seconds());
        sample(name + "_count", counts.get(counts.size() - 1));
    }

    private void declare(String name, String type, String help) {
        text.append("# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n");
    }

    private void sample(String name, Number value) {
        text.append(name).append(' ').append(value).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
