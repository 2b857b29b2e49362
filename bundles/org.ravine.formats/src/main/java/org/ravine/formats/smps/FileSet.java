package org.ravine.formats.smps;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat.Source;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.SourcePosition;
import org.ravine.formats.matrix.Names;
import org.ravine.formats.mps.Fields;
import org.ravine.formats.mps.Layouts;

/** The three files of a model. */
record FileSet(Source core, Source time, Source stoch) {
    private static final String PACKED = ".gz";

    private enum Role {
        CORE(List.of("cor", "core", "mps")),
        TIME(List.of("tim", "time")),
        STOCH(List.of("sto", "stoch", "stoc"));

        @SuppressWarnings("ImmutableEnumChecker") // List.of
        final List<String> endings;

        Role(List<String> endings) {
            this.endings = endings;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Files given as data come first, then those that a list names, then the neighbours with the model's name. */
    static FileSet of(Source model, List<Source> data, Options options, Monitor monitor) throws IOException {
        Map<Role, Source> files = new EnumMap<>(Role.class);
        if (ending(model).equalsIgnoreCase("smps")) {
            files.putAll(byRole(Layouts.read(model, options, monitor, fields -> listed(model, fields))));
        } else {
            files.put(Role.CORE, model);
        }
        Map<Role, Source> given = byRole(data);
        Source second = given.get(Role.CORE);
        if (second != null) {
            throw fault(second, "an SMPS model has one core file; to solve several models, use batch");
        }
        files.putAll(given);
        return new FileSet(
                find(Role.CORE, files, model), find(Role.TIME, files, model), find(Role.STOCH, files, model));
    }

    private static List<Source> listed(Source list, Fields fields) throws IOException {
        List<Source> files = new ArrayList<>();
        while (fields.next()) {
            if (files.size() == Role.values().length) {
                throw fields.fault("a .smps file lists three files, one on a line: the core, time and stoch files");
            }
            Source file = list.neighbour(fields.rest(0));
            if (!file.exists()) {
                throw fields.fault("there is no file " + Names.quoted(fields.rest(0))
                        + "; a .smps file lists the core, time and stoch files, one on a line");
            }
            files.add(file);
        }
        return files;
    }

    private static Map<Role, Source> byRole(List<Source> files) {
        Map<Role, Source> roles = new EnumMap<>(Role.class);
        for (Source file : files) {
            String ending = ending(file).toLowerCase(Locale.ROOT);
            Role role = Stream.of(Role.values())
                    .filter(each -> each.endings.contains(ending))
                    .findFirst()
                    .orElseThrow(() -> fault(
                            file,
                            "an SMPS model has a core (.cor), a time file (.tim), a stoch file (.sto), and no other"));
            Source earlier = roles.put(role, file);
            if (earlier != null) {
                throw fault(file, "an SMPS model has one " + role.word() + " file, and that is " + earlier.name());
            }
        }
        return roles;
    }

    private static Source find(Role role, Map<Role, Source> known, Source model) {
        Source given = known.get(role);
        if (given != null) {
            return given;
        }
        String name = plainName(model);
        String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.') + 1) : name + ".";
        for (String ending : role.endings) {
            String upper = ending.toUpperCase(Locale.ROOT);
            for (String spelling : List.of(ending, upper, ending + PACKED, upper + PACKED, upper + ".GZ")) {
                Source file = model.neighbour(stem + spelling);
                if (file.exists()) {
                    return file;
                }
            }
        }
        throw fault(
                model,
                "the " + role.word() + " file " + stem + role.endings.get(0)
                        + " is missing; put it beside this file, or give it with the model as a data file");
    }

    /** The name without its folder and without .gz. */
    private static String plainName(Source file) {
        String path = file.name();
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        int end = name.length() - PACKED.length();
        return name.regionMatches(true, end, PACKED, 0, PACKED.length()) ? name.substring(0, end) : name;
    }

    private static String ending(Source file) {
        String name = plainName(file);
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static InputException fault(Source file, String cause) {
        return new InputException(new SourcePosition(file.name(), 0, 0), cause);
    }
}
