package org.ravine.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.language.files.MathProgFormat;

class DataTest {
    private static final String CUBE = """
            param p{1..2, {'a', 'b c'}, 1..2} default 0;
            printf {i in 1..2, j in {'a', 'b c'}, k in 1..2} '%g ', p[i, j, k];
            data;
            """;
    private static final String PRICES = """
            set FRUIT; param price{FRUIT} >= 0, default 9; param land{FRUIT} symbolic;
            table t IN 'CSV' 'fruit.csv': FRUIT <- [name], price ~ 'Unit price', land;
            printf {f in FRUIT} '%s %g %s;', f, price[f], land[f];
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "param p := 1 a 1 1.5, 1 'b c' 2 -2, 2 a 2 3e0;",
                "param p [1,a,1] 1.5 [1,\"b c\",2] -2 [2,a,2] := 3;",
                "param p := [1,*,*] a 1 1.5 'b c' 2 -2 [*,a,2] 2 3;",
                "param p := [1,*,*] : 1 2 := a 1.5 . 'b c' . -2 [2,*,*] : 2 := a 3;",
                "param p := [1,*,*] (tr) : a := 1 1.5 : 'b c' := 2 -2 [*,a,*] (tr) 2 := 2 3;",
                "param p := [1,*,*] : 1 := a 1.5, 'b c' 2 -2 [2,*,*] : 2 := := a 2 3;",
                "param p := [1,*,*] : 1, 2 := a, 1.5, ., 'b c', ., -2 [2,*,*] : 2 := a, 3,;",
                "param : p := 1 a 1 1.5 1 'b c' 2 -2 2 a 2 3 2 a 1 .;",
                "param p := 1 a 1 1.5; /* more */ param p := 1 'b c' 2 -2; let p[2, 'a', 2] := 1 + 2; end; ignored"
            })
    void readsEveryLayoutOfAParameter(String block) {
        assertThat(Folder.output(CUBE + block)).isEqualTo("1.5 0 0 -2 0 3 0 0 ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set S[x] := (1,a) (1,b-2) (2,a);",
                "set S['x'] 1 a, 1 b-2, 2 a;",
                "set S[x] := (1,*) a b-2 (2,a);",
                "set S[x] : a b-2 := 1 + + 2 + -;",
                "set S[x] := (1,a) (tr) : 1 := b-2 + : 2 := a +;"
            })
    void readsEveryLayoutOfASet(String block) {
        assertThat(Folder.output("set S{{'x'}} dimen 2; printf {(i, j) in S['x']} '%s%s ', i, j; data; " + block))
                .isEqualTo("1a 1b-2 2a ");
    }

    @Test
    void fillsASetAndSeveralParametersFromSeveralFiles() {
        Folder folder = new Folder()
                .with("a.dat", "data; param default 7 : S : p q := u 1 . v . 2; end;")
                .with("b.dat", "param n := -Infinity; param s := 007x;");
        folder.open("""
                set S; param p{S}; param q{S}; param n; param s symbolic;
                printf {i in S} '%s %g %g ', i, p[i], q[i]; printf '%g %s', n, s;
                """, "a.dat", "b.dat").problem();
        assertThat(folder.printed).hasToString("u 1 7 v 7 2 -Infinity 007x");
    }

    @Test
    void aDataFileAddsToTheModelsOwnDataOrReplacesThemWhole() {
        String model = """
                param p{1..2} default 0; param q default 0;
                printf '%g %g %g', p[1], p[2], q;
                data; param p := 1 5;
                """;
        Folder adding = new Folder().with("d.dat", "param q := 7;");
        Folder replacing = new Folder().with("d.dat", "param p := 2 6;");

        adding.open(model, "d.dat").problem();
        replacing.open(model, "d.dat").problem();

        assertThat(adding.printed).hasToString("5 0 7");
        assertThat(adding.warnings).isEmpty();
        assertThat(replacing.printed).hasToString("0 6 0");
        assertThat(replacing.warnings).singleElement().asString().contains("m.mod:3", "ignored", "also gives p");
    }

    @Test
    void reportsEveryWrongValueAtItsOwnPlace() {
        Folder folder = new Folder().with("d.dat", """
                set CITY := Leeds York;
                set BIG := York Hull;
                param size := Leeds 2.5
                              Yrok 3
                              York -1;
                """);
        assertThat(folder.errorsOf("""
                set CITY; set BIG within CITY; param size{CITY} integer, >= 0; param rate; var x;
                s.t. a: x <= sum{c in BIG inter CITY} size[c];
                s.t. b: x <= rate;
                """, "d.dat"))
                .containsExactly(
                        "d.dat:2:17: BIG must lie within another set, but Hull is not in the set",
                        "d.dat:3:21: size[Leeds] is 2.5, but must be an integer",
                        "d.dat:4:20: size[Yrok] is outside the domain of size: Yrok is not in the set; did you mean 'York'?",
                        "d.dat:5:20: size[York] is -1, but must be >= 0",
                        "1:70: there are no data for rate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            param p := 1 5 2;             | 2:16: the last entry has 1 of its 2 items
            param p := 1 5 1 6;           | 2:18: p[1] is given twice; the first is at m.mod:2:14
            param p := 1 x;               | 2:14: p[1] must be a number, not x; is an item before it missing or extra?
            param p := 1 1/3;             | 2:15: '/' cannot stand in data
            param p := 1 1e999;           | the number 1e999 is too large
            param p : 1 := 1 1;           | 2:9: a matrix gives 2 subscripts, but this place takes 1
            param p := [1,2] 3;           | 2:12: this needs 1 component, not 2
            param p := 1 5;               | the data have no value for p[2]
            param p := 1 5 2 6 '2' 7;     | a number and a symbol in quotes are different members
            set S : 1 2 1 + -;            | 2:7: the heads of these columns must end in ':='
            param p = 1 5;                | 2:9: expected ':=', not '='
            param c := 3;                 | 2:7: 'c' is computed by its declaration, and so takes no data
            param pp := 3;                | 2:7: 'pp' is not declared
            set S := (1,2) (3,4) (1,2);   | 2:23: (1,2) is given twice
            set S := (1,2) (3,4,5);       | 2:16: this needs 2 components, not 3
            set S := ; set S := 1 2;      | S is given twice
            set p := 1;                   | 'p' is not a set
            """)
    void refusesWrongData(String block, String error) {
        assertThat(Folder.errors(
                        "set S dimen 2; param p{i in 1..2}; param c := 1; display p[1] + p[2]; data;\n" + block))
                .anySatisfy(found -> assertThat(found).contains(error));
    }

    @ParameterizedTest
    @ValueSource(strings = {"param : p := a 1;", "param p default 0;", "param p : a := a 1;"})
    void missesTheSemicolonBeforeABlock(String block) {
        assertThat(Folder.errors("set S; param p{S}; data; set S := a\n" + block))
                .first()
                .isEqualTo("1:36: a ';' is missing here");
    }

    @Test
    void doubtsMembersThatWereHardlyMeant() {
        Folder folder = new Folder();
        folder.open("set A; set B; printf '%d', card(A) + card(B); data; set A := 1..9; set B := x\nend;")
                .problem();
        assertThat(folder.printed).hasToString("3");
        assertThat(folder.warnings)
                .containsExactly(
                        "m.mod:1:62: 1..9 is one symbol here; a range is written in the model, as in set S := 1..9;",
                        "m.mod:2:1: 'end' is taken as a member; is a ';' missing before it?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'CSV' 't.csv'", "'xlsx' 't.xlsx'"})
    void readsATableThatTheModelWrote(String file) {
        assertThat(Folder.output("table o{i in 2..3} OUT " + file + ": i ~ k, i * i ~ v; set K; param v{K}; table t IN "
                        + file + ": K <- [k], v; printf {k in K} '%d:%d ', k, v[k];"))
                .isEqualTo("2:4 3:9 ");
    }

    @Test
    void readsATableWithTheLinesThatTheModelAdded() {
        Folder folder = new Folder().with("t.csv", "k\n1\n");
        folder.open("printf '2' >> 't.csv'; set K; table t IN 'CSV' 't.csv': K <- [k]; printf {k in K} k;")
                .problem();
        assertThat(folder.printed).hasToString("12");
    }

    @Test
    void warnsOfATableWithoutRows() {
        Folder folder = new Folder().with("fruit.csv", "name,Unit price,land\n");
        folder.open(PRICES).problem();
        assertThat(folder.warnings).containsExactly("m.mod:2:7: fruit.csv has no rows under its header");
    }

    @Test
    void readsATableAsItWasSaved() {
        Folder folder = new Folder()
                .with("fruit.csv", "\uFEFFPrice list;;\r\n\r\n NAME ;land;unit price\r\nfig;TR; 2,5\r\nkiwi;NZ;\r\n");
        folder.open(PRICES).problem();
        assertThat(folder.printed).hasToString("fig 2.5 TR;kiwi 9 NZ;");
    }

    @Test
    void placesTheFaultsOfATableInItsFile() {
        assertThat(new Folder()
                        .with("fruit.csv", "name,Unit price,land\nfig,-2,TR\nkiwi,1,NZ\n")
                        .errorsOf(PRICES))
                .containsExactly("fruit.csv:2: price[fig] is -2, but must be >= 0");
        assertThat(new Folder()
                        .with("fruit.csv", "name,Unit price,land\nfig,2,TR\n,1,NZ\nfig,3,GR\n")
                        .errorsOf(PRICES))
                .containsExactly(
                        "fruit.csv:3: this row has no name",
                        "fruit.csv:4: the row for fig is given twice; the first is at fruit.csv:2");
        assertThat(Folder.errors(PRICES)).singleElement().asString().contains("there is no file fruit.csv");
        assertThat(Folder.errors(PRICES.replace("CSV", "ODBC")))
                .singleElement()
                .asString()
                .contains("the driver ODBC is not supported");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsAModelInItsEncoding(String encoding) throws IOException {
        Folder folder = new Folder();
        folder.files.put("m.mod", "# Größe\r\nset S; printf {s in S} s;\r\ndata; set S := Zürich;".getBytes(encoding));
        folder.open(new MathProgFormat(), "m.mod").problem();
        assertThat(folder.printed).hasToString("Zürich");
    }
}
