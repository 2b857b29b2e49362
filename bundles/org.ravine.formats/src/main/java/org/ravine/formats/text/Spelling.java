package org.ravine.formats.text;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * How words look in a family of languages: its common and its rare letters, and sequences that it does not have. The
 * sequences are those that text of another family turns into.
 */
enum Spelling {
    WESTERN(
            "äöüßéèàçñáíóúãåøæêôâëïîõùìò",
            "ûœšžÿðþý",
            "ñ(?![aeiouáéíóú])|ã(?![oes])|õ(?![ehlmpr])|[aeo][èêøåæìùâà]|[èêæåìùòôû][aeiou]|[èùòìà][kb]|[ìùòà][a-z]"
                    + "|^[èìùòûïëãõñðý].|[çêâôûîæý]$|ç[^aouãõáéeil]|[^aeiouéâ][ïë]|[êîû][^tmnclsvqp]|â[^tnmclgpbor]"
                    + "|[^aeiouáéíóúýæörg]ð|[a-z]š[a-z]|[a-z]þ|[vnkčð]iø$|[äöüéèàáíóúãåøæêôâ]{3}"),
    CENTRAL(
            "áéíóúýčřšžěłąęśćńżăşţöüőâîä",
            "ůňťďľźűđôß",
            "ń[aeiouáéíóú]|ă[oe]|[^aeiouyáéíóúýěrlnšz][čćń][^aeiouyáéíóúýěrl]|[^aeiouyáéíóúýě]ř[^aeiouyáéíóúýě]"
                    + "|[aeiou][ěůęą]|[ěůę][aeiou]|^[ěůęąńý]|[ąę]{2}"),
    TURKISH("çğıİöşü", "âîû", "^ğ|[^aeıioöuüâ]ğ|[aeiou]ı|ı[aeiou]|[qwx]"),
    BALTIC("āēīšžčėųūąįäõüö", "ņļķģę", "[qwx]|[āēīūėąę][aeou]|[aeou][āēī]"),
    CYRILLIC(
            "оеаинтсрвлкмдпуяыьгзбчйі",
            "хжшюцщэфъёїєўјљњћђџ",
            "^[ьыъ]|[аеиоуыэюяьй][ьыъ]|[бвгджзклмнпрстфхцчшщ]й|[бвгджзклмнпрстфхцчшщ]{5}|[аеиоуыэюя]{4}"
                    + "|^[бвгджзклмнпстфхцчшщ]{3,}$|[жшчщгкх]ы|[бвгджзклмнпрстфхцчшщ]э|йй"),
    GREEK("αοιετσνηυρπκμλςάέίόήωδγ", "ύώχθφβξζψϊϋΐ", "ς.|[άέήίόύώ].*[άέήίόύώ]|[βγδζθκλμνξπρστφχψ]{4}"),
    HEBREW("יוהלארתבמשנםעדקחפןסכ", "גטצזךףץ", "[ךםןףץ]\\p{L}|[כמנצ]$"),
    THAI(
            "านรอกเงมยลวดทสตะปบคแหพจชขใโไศซ\u0E31\u0E34\u0E35\u0E38\u0E39\u0E47\u0E48\u0E49\u0E4C",
            "ฟธถญณภษผฮำฐ\u0E36\u0E37",
            "^[าะ\\p{M}]|[เแโใไ]$"),
    ARABIC("اليمونرتبةدعسفهكقأحج", "شطصىخإضزذثغظءئؤآپچگکژ", "[ةى]\\p{L}");

    private static final int COMMON = 1;
    private static final int RARE = 2;
    private static final int ODD = 5;
    private static final int FOREIGN = 9;

    /** What may stand inside a word, and what stands at its ends. */
    private static final String JOINERS = "\u00A0’–—…·×";

    private static final String UNITS = "€£°²³µ";
    private static final String SIGNS = "¥§©®™±½¼«»„“”‘•№¿¡ºª‰،";

    /** A capital after a small letter, or Latin letters in a word of another script. */
    private static final Pattern MIXED = Pattern.compile("\\p{Ll}[\\p{Lu}&&[^A-Z]]|[\\p{Ll}&&[^a-zß]]\\p{Lu}"
            + "|\\p{Lu}[\\p{Lu}&&[^A-Z]]\\p{Ll}|[a-zA-Z][\\p{L}&&\\P{IsLatin}&&[^µ]]|[\\p{L}&&\\P{IsLatin}&&[^µ]][a-zA-Z]"
            + "|[\\p{IsLatin}&&[^a-zA-Z]]{4}|[^\\p{L}\\p{M}\u00A0]{2}|^[’–—…·×][^\\p{ASCII}]");

    private final String common;
    private final String rare;
    private final Pattern odd;

    Spelling(String common, String rare, String odd) {
        this.common = common;
        this.rare = rare;
        this.odd = Pattern.compile(odd);
    }

    /** How surprising a word is in these languages; ASCII costs nothing. */
    int cost(String word) {
        int cost = 0;
        for (int at = 0; at < word.length(); at++) {
            cost += word.charAt(at) < 0x80 ? 0 : cost(word, at);
        }
        long oddities = MIXED.matcher(word).results().count()
                + odd.matcher(word.toLowerCase(Locale.ROOT)).results().count();
        return cost + ODD * (int) oddities;
    }

    private int cost(String word, int at) {
        char c = word.charAt(at);
        char small = c == 'İ' ? c : Character.toLowerCase(c);
        if (common.indexOf(small) >= 0) {
            return word.length() == 1 ? RARE : COMMON;
        } else if (rare.indexOf(small) >= 0) {
            return RARE;
        } else if (JOINERS.indexOf(c) >= 0) {
            return COMMON;
        }
        boolean inside = at > 0
                && at + 1 < word.length()
                && Character.isLetter(word.charAt(at - 1))
                && Character.isLetter(word.charAt(at + 1));
        if (inside || (UNITS + SIGNS).indexOf(c) < 0) {
            return FOREIGN;
        }
        return UNITS.indexOf(c) >= 0 ? COMMON : RARE;
    }
}
