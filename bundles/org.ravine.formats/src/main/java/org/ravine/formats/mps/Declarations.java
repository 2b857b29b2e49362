package org.ravine.formats.mps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ravine.api.Labels;
import org.ravine.api.SourcePosition;

/** The rows or the columns of a file, numbered in order, with the line of each. */
final class Declarations {
    static final int UNKNOWN = -1;

    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private int[] lines = new int[64];

    int add(String name, int line) {
        int index = names.size();
        if (index == lines.length) {
            lines = Arrays.copyOf(lines, 2 * index);
        }
        lines[index] = line;
        names.add(name);
        indices.put(name, index);
        return index;
    }

    int find(String name) {
        return indices.getOrDefault(name, UNKNOWN);
    }

    int size() {
        return names.size();
    }

    String name(int index) {
        return names.get(index);
    }

    int line(int index) {
        return lines[index];
    }

    Labels labels(String file) {
        return new FileLabels(file, List.copyOf(names), Arrays.copyOf(lines, names.size()));
    }

    private static final class FileLabels implements Labels {
        private final String file;
        private final List<String> names;
        private final int[] lines;

        FileLabels(String file, List<String> names, int[] lines) {
            this.file = file;
            this.names = names;
            this.lines = lines;
        }

        @Override
        public String name(int index) {
            return names.get(index);
        }

        @Override
        public Optional<SourcePosition> position(int index) {
            return Optional.of(new SourcePosition(file, lines[index], 0));
        }
    }
}
