package org.ravine.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormatTest {
    private static String formatted(Desk desk) {
        return desk.edited(desk.open().format()).text();
    }

    @Test
    void spacesAndIndents() {
        String untidy = """

                  set I:=1 .. 3;param p {I}default-1 ; # one
                param q:=2;        # aligned



                var x{ I }>=-1,<=p [1]^2;
                s.t. c {i in I:i>1} :sum {j in I}(x[j]-
                x[i])
                        # why
                <=max (1,2);
                for{i in I}{
                printf"%d",-i;
                # last
                }
                table t IN "CSV" "f":[k],p~P;
                """;
        assertThat(formatted(Desk.model(untidy))).isEqualTo("""
                set I := 1..3;
                param p{I} default -1;  # one
                param q := 2;      # aligned

                var x{I} >= -1, <= p[1]^2;
                s.t. c{i in I: i > 1}: sum{j in I} (x[j] -
                    x[i])
                    # why
                    <= max(1, 2);
                for {i in I} {
                    printf "%d", -i;
                    # last
                }
                table t IN "CSV" "f": [k], p ~ P;
                """);
    }

    @Test
    void dataKeepTheirColumnsAndLinesTheirEndings() {
        String table = "  param p :  a  b :=\r\n     x       1  2;";
        assertThat(formatted(Desk.with("m.dat", "\r\n" + table + "  set I := a;  ")))
                .isEqualTo(table + "\r\nset I := a;\r\n");
    }

    @Test
    void dotsDoNotRunTogether() {
        assertThat(formatted(Desk.model("set I := 1. .. .5;"))).isEqualTo("set I := 1. .. .5;\n");
    }

    @Test
    void aBrokenTextIsLeftAlone() {
        assertThat(Desk.model("var   x\nvar y;").open().format()).isEmpty();
    }

    @Test
    void aByteOrderMarkStays() {
        assertThat(formatted(Desk.model("\uFEFF  var x>=0;"))).isEqualTo("\uFEFFvar x >= 0;\n");
    }
}
