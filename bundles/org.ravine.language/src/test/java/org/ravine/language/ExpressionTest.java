package org.ravine.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are those that glpsol prints, except for the functions that it lacks. */
class ExpressionTest {
    private static final String SETS =
            "set A := 1..4; set B := {3, 4, 5}; set R := {(1, 'a'), (2, 'b'), (2, 'c'), (3, 'a')};\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 + 2 * 3 - 4 / 8                         | 6.5
            -2^2 + 2**3**2 + 2^-1                     | 508.5
            7 - 2 - 1 less 10                         | 0
            (-7 div 2) & ' ' & (-7 mod 2) & ' ' & (7 mod -2) & ' ' & (7 mod 0) | -3 1 -1 7
            round(-2.5) & round(1234.5, -2) & trunc(-2.57, 1) & ceil(-0.5) & floor(1.9) | -21200-2.501
            1 & 2 + 3                                 | 15
            '12' + 1                                  | 13
            1 / 3                                     | 0.333333333333333
            1e15 & ' ' & 1e-5 & ' ' & 56.E+5 & ' ' & .78 | 1e+15 1e-05 5600000 0.78
            4 * atan(1) - atan(0, -1) + abs(-2) + log10(1000) + exp(log(1)) + sqrt(9) | 9
            asinh(sinh(1)) + acosh(cosh(2)) + round(atanh(tanh(3)), 9) + asin(0) + acos(1) | 6
            min(3, 1, 2) + max(3, 1, 2) + max(7)      | 11
            length('it''s') & substr("abcdef", 3) & substr("abcdef", 2, 2) | 4cdefbc
            sum{i in A} i * 2 + 1                     | 21
            prod{i in A} i - sum{i in {}} 5           | 24
            min{i in B} i & max{i in B} i             | 35
            (if 1 > 2 then 5) + (if 0 then 1 else if 2 then 3 else 4) | 3
            card(A union B) & card(A inter B) & card(A diff B) & card(A symdiff B) & card(A cross R) | 522316
            card(1..10 by 3) & card(5..1) & card(5..1 by -2) & card(0.1..0.4 by 0.1) | 4034
            sum{(i, s) in R: s <> 'a'} i              | 4
            sum{i in A, (i - 1, s) in R} i            | 12
            sum{i in A, (j, s) in R: j = i and s = 'a'} i | 4
            card(setof{(i, s) in R} s) & card({A, R: 1}) & card({A, 7, 8}) | 3168
            (if (2, 'c') in R and 5 not in A and 5 !in A then 'yes' else 'no') | yes
            (if A inter B within B and A not within B then 'yes' else 'no')    | yes
            (if 1 = '1' or 'b' < 'a' or 'a' < 9 then 'yes' else 'no')          | no
            (if forall{i in A} i > 0 and i < 5 then 'yes' else 'no')           | yes
            (if not exists{i in A} i > 3 then 'yes' else 'no')                 | no
            (if (99999, 7) in 1..1e9 cross 1..1e9 diff {(1, 1)} then 'yes')    | yes
            <<-1, 2; 5, 1, 3>> 4 & ' ' & <<{k in 1..2} k; {k in 1..3} 10 * k>> 2.5 | 8 45
            str2time('07/14/98 13:47', '%m/%d/%y %H:%M')                       | 900424020
            str2time('2 march 2001 +01:00', '%d %b %Y %z')                     | 983487600
            str2time('12 +02', '%H %z')                                        | 36000
            0 * Infinity + 1                                                   | 1
            time2str(900424020, '%FT%TZ')                                      | 1998-07-14T13:47:00Z
            time2str(900424020, '%A %b %j %U %V %W %l%P')                      | Tuesday Jul 195 28 29 28  1pm
            Irand224() & ' ' & Uniform01()                                     | 7112045 0.00959667516872287
            0 * (Uniform01() + Uniform01()) + Uniform(1, 2) & ' ' & Normal01() | 1.02968686912209 1.30459073120154
            """)
    void hasItsValue(String expression, String value) {
        assertThat(Folder.output(SETS + "printf '%s', " + expression + ";")).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            '%d|%i|%05d|%-4d|%+d|%.3d', 2.5, -3.5, -42, 7, 7, 7 ; 3|-3|-0042|7   |+7|007
            '%8.3f|%.0f|%#.0f|%e|%.2E', 3.14159, 2.5, 3, 1234.5, 0 ;`   3.142|2|3.|1.234500e+03|0.00E+00`
            '%g|%g|%G|%#g|%.3g', 100000, 1e6, 1e-5, 1, 999.9 ; 100000|1e+06|1E-05|1.00000|1e+03
            '%5.2s|%-3s|%%|\\\\|%s', 'abc', 'é', (1 < 2) ;`   ab|é  |%|\\|T`
            """)
    void printsAsC(String arguments, String text) {
        assertThat(Folder.output("printf " + arguments + ";")).isEqualTo(text);
    }

    @Test
    void displaysAsGlpk() {
        assertThat(Folder.output("""
                set S := {'a', 'b c'}; set E := {}; param p{s in S} := length(s); param q symbolic := '12';
                display S, E, p, q, p['a'] + 1, 1 < 2, S cross {1};
                for {s in S: s <> 'a'} { display s; }
                """)).isEqualTo("""
                Display statement at line 2
                S:
                   a
                   'b c'
                E is empty
                p[a] = 1
                p['b c'] = 3
                q = '12'
                2
                true
                   (a,1)
                   ('b c',1)
                Display statement at line 3
                s = 'b c'
                """);
    }

    @Test
    void recursesThroughParametersAndSets() {
        assertThat(Folder.output("""
                param choose{n in 0..40, k in 0..n} := if k = 0 or k = n then 1 else choose[n-1, k-1] + choose[n-1, k];
                param total{i in 0..50000} := if i = 0 then 0 else total[i - 1] + i;
                param nested{i in 1..4} := 1 + sum{j in 1..i - 1} nested[j] * j;
                set ARCS := {(1, 2), (2, 3), (3, 4)};
                set REACH{s in 1..3} dimen 2 := if s = 1 then ARCS
                    else REACH[s - 1] union setof{(i, k) in REACH[s - 1], (k, j) in ARCS} (i, j);
                printf '%d %d %d %d', choose[40, 20], total[50000], nested[4], card(REACH[3]);
                """)).isEqualTo("137846528820 1250025000 24 6");
    }

    @Test
    void displaysARecursionFromItsBase() {
        assertThat(Folder.output("""
                param p{i in 1..2} := if i = 1 then 5 else p[i - 1] + 1;
                set S{i in 1..2} := if i = 1 then {} else S[i - 1];
                check p[2] > card(S[2]); display p, S;
                """).lines().skip(1))
                .containsExactly("p[1] = 5", "p[2] = 6", "S[1] is empty", "S[2] is empty");
    }

    @Test
    void ordersARunOfSymmetricDifferencesFromTheLeft() {
        assertThat(Folder.output("printf {i in {3} symdiff {1, 3} symdiff {3, 2}} '%d', i;"))
                .isEqualTo("132");
    }

    @Test
    void testsAnIndexingWithoutListingIt() {
        assertThat(Folder.output("""
                set N := 1..1e6; set E within {i in N, j in N: i < j} := {(1, 2), (5, 7)};
                param p{i in N, j in {k in N: k <> i}} := i + j;
                printf '%d %d', sum{(i, j) in E} p[i, j], ((2, 1) in {i in N, j in N: i < j});
                """)).isEqualTo("15 0");
    }

    @Test
    void keepsAnIndexingAsItWasWhenItWasAssigned() {
        assertThat(Folder.output("""
                param n default 1; set A{i in 1..2} := {k in 1..3: k > i} cross {0}; set B{1..2} dimen 2;
                let {i in 1..2} B[i] := {k in 1..3: k > i * n} cross {0}; let n := 9;
                printf '%d %d %d', card(A[1] diff A[2]), card(B[1]), card(B[2]);
                """)).isEqualTo("1 2 1");
    }

    @Test
    void drawsEachMemberOnceAndEachCallAnew() {
        assertThat(Folder.output("""
                param r{1..2} := Uniform01();
                printf '%d', (r[1] = r[1] and r[1] <> r[2]);
                printf '%d', card(setof{i in 1..5} sum{j in 1..2} Uniform01());
                """)).isEqualTo("15");
        Folder seeded = new Folder().set("mathprog.seed", "2");
        seeded.open("printf '%d', Irand224();").problem();
        assertThat(seeded.printed.toString()).matches("\\d+").isNotEqualTo("7112045");
    }

    @Test
    void recomputesWhatRestsOnAnAssignment() {
        assertThat(Folder.output("""
                param n default 2; param twice := 2 * n; param p{i in 1..3} default i; set S default {};
                printf '%d %d,', twice, sum{i in 1..n} i;
                for {k in 3..4} { let n := k; let S := S union {k}; printf '%d %d,', twice, sum{i in 1..n} i; }
                let {i in 1..3} p[i] := p[4 - i];
                printf '%d%d%d %d', p[1], p[2], p[3], card(S);
                """)).isEqualTo("4 3,6 6,8 10,321 2");
    }
}
