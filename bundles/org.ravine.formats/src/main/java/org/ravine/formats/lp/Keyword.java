package org.ravine.formats.lp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The words that open the sections of an LP file, in CPLEX's dialect and in those of Gurobi and Xpress. */
enum Keyword {
    MINIMIZE("the objective", "minimize,minimise,minimum,min"),
    MAXIMIZE("the objective", "maximize,maximise,maximum,max"),
    CONSTRAINTS("constraints", "subject to,such that,st,s.t.,st."),
    BOUNDS("bounds", "bounds,bound"),
    GENERAL("integer variables", "general,generals,gen,integer,integers,int"),
    BINARY("binary variables", "binary,binaries,bin"),
    SEMI_CONTINUOUS("semi-continuous variables", "semi - continuous,semi continuous,semi,semis,s.c."),
    SEMI_INTEGER("semi-integer variables", "semi - integer,semi - integers,semi integer,semi integers,s.i."),
    PARTIAL_INTEGER("partial integer variables", "partial integer,partial integers,p.i."),
    SOS("special ordered sets (SOS)", "sos,sos1,sos2"),
    LAZY("lazy constraints", "lazy constraints,delayed rows"),
    CUTS("user cuts", "user cuts,model cuts"),
    FUNCTIONS("general constraints", "general constraints,general constraint,gencons,genconstrs"),
    PIECEWISE("piecewise-linear functions", "pwl,pwlobj"),
    SCENARIO("scenarios", "scenario"),
    OBJECTIVES("several objectives", "multi - objectives,multi - objective"),
    END("the end", "end");

    /** One way to write a keyword, token by token. */
    record Phrase(Keyword keyword, List<String> words) {}

    private static final Map<String, List<Phrase>> BY_FIRST_WORD = Arrays.stream(values())
            .flatMap(keyword ->
                    Arrays.stream(keyword.spellings.split(",")).map(s -> new Phrase(keyword, List.of(s.split(" ")))))
            .sorted(Comparator.comparingInt(phrase -> -phrase.words().size()))
            .collect(Collectors.groupingBy(phrase -> phrase.words().get(0)));

    /** What the section holds, for messages. */
    final String content;

    private final String spellings;

    Keyword(String content, String spellings) {
        this.content = content;
        this.spellings = spellings;
    }

    /** The phrases that start with a word, the longest first. */
    static List<Phrase> startingWith(String word) {
        return BY_FIRST_WORD.getOrDefault(word.toLowerCase(Locale.ROOT), List.of());
    }

    /** Whether a word is a keyword by itself. */
    static boolean isSpelled(String word) {
        List<Phrase> phrases = startingWith(word);
        return !phrases.isEmpty() && phrases.get(phrases.size() - 1).words().size() == 1;
    }
}
