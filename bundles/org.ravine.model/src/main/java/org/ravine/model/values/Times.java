package org.ravine.model.values;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ravine.model.analysis.Words;

/** Calendar times, which are seconds since 1970 in UTC, to and from text. Bad input is a {@link DateTimeException}. */
public final class Times {
    private static final long FIRST = -62_135_596_800L;
    private static final long LAST = 64_092_211_199L;
    private static final Pattern ZONE = Pattern.compile("Z|([-+])(\\d\\d)(?::?([0-5]\\d))?");

    private final String text;
    private int at;

    private Times(String text) {
        this.text = text;
    }

    public static String format(double seconds, String format) {
        if (!(FIRST <= seconds && seconds <= LAST)) {
            throw new DateTimeException("the time is outside the years 1 to 4000");
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC);
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < format.length(); k++) {
            if (format.charAt(k) == '%') {
                text.append(field(++k < format.length() ? format.charAt(k) : ' ', time, seconds));
            } else {
                text.append(format.charAt(k));
            }
        }
        return text.toString();
    }

    private static String field(char code, LocalDateTime time, double seconds) {
        int weekday = time.getDayOfWeek().getValue();
        int clockHour = (time.getHour() + 11) % 12 + 1;
        return switch (code) {
            case 'a' -> title(time.getDayOfWeek()).substring(0, 3);
            case 'A' -> title(time.getDayOfWeek());
            case 'b', 'h' -> title(time.getMonth()).substring(0, 3);
            case 'B' -> title(time.getMonth());
            case 'C' -> padded("00", time.getYear() / 100);
            case 'd' -> padded("00", time.getDayOfMonth());
            case 'D' -> format(seconds, "%m/%d/%y");
            case 'e' -> padded("  ", time.getDayOfMonth());
            case 'F' -> format(seconds, "%Y-%m-%d");
            case 'g' -> padded("00", time.get(IsoFields.WEEK_BASED_YEAR) % 100);
            case 'G' -> padded("0000", time.get(IsoFields.WEEK_BASED_YEAR));
            case 'H' -> padded("00", time.getHour());
            case 'I' -> padded("00", clockHour);
            case 'j' -> padded("000", time.getDayOfYear());
            case 'k' -> padded("  ", time.getHour());
            case 'l' -> padded("  ", clockHour);
            case 'm' -> padded("00", time.getMonthValue());
            case 'M' -> padded("00", time.getMinute());
            case 'p' -> time.getHour() < 12 ? "AM" : "PM";
            case 'P' -> time.getHour() < 12 ? "am" : "pm";
            case 'r' -> format(seconds, "%I:%M:%S %p");
            case 'R' -> format(seconds, "%H:%M");
            case 'S' -> padded("00", time.getSecond());
            case 'T' -> format(seconds, "%H:%M:%S");
            case 'u' -> Integer.toString(weekday);
            case 'U' -> padded("00", (time.getDayOfYear() + 6 - weekday % 7) / 7);
            case 'V' -> padded("00", time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case 'w' -> Integer.toString(weekday % 7);
            case 'W' -> padded("00", (time.getDayOfYear() + 7 - weekday) / 7);
            case 'y' -> padded("00", time.getYear() % 100);
            case 'Y' -> padded("0000", time.getYear());
            case '%' -> "%";
            default -> throw new DateTimeException("a time has no field %" + code);
        };
    }

    private static String title(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static String padded(String blank, int value) {
        String digits = Integer.toString(value);
        return blank.substring(digits.length()) + digits;
    }

    /** What the format leaves out is as at the start of 1970. */
    public static double parse(String text, String format) {
        Times input = new Times(text);
        int year = 1970;
        int month = 1;
        int day = 1;
        int seconds = 0;
        for (int k = 0; k < format.length(); k++) {
            char c = format.charAt(k);
            if (c != '%') {
                input.literal(c);
                continue;
            }
            char code = ++k < format.length() ? format.charAt(k) : ' ';
            switch (code) {
                case 'b', 'h' -> month = input.month();
                case 'd' -> day = input.number(2, 1, 31);
                case 'H' -> seconds += 3600 * input.number(2, 0, 23);
                case 'm' -> month = input.number(2, 1, 12);
                case 'M' -> seconds += 60 * input.number(2, 0, 59);
                case 'S' -> seconds += input.number(2, 0, 60);
                case 'y' -> year = 1969 + (input.number(2, 0, 99) + 31) % 100;
                case 'Y' -> year = input.number(4, 1, 4000);
                case 'z' -> seconds -= input.zone();
                case '%' -> input.literal('%');
                default -> throw new DateTimeException("a time is not read by %" + code);
            }
        }
        return (double) (LocalDate.of(year, month, day).toEpochDay() * 86_400 + seconds);
    }

    private void skipSpaces() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
    }

    private void require(boolean condition, String wanted) {
        if (!condition) {
            throw new DateTimeException(Words.quoted(text) + " needs " + wanted + " at character " + (at + 1));
        }
    }

    private void literal(char c) {
        skipSpaces();
        if (c != ' ') {
            require(at < text.length() && text.charAt(at) == c, "'" + c + "'");
            at++;
        }
    }

    private int number(int digits, int least, int most) {
        skipSpaces();
        int end = at;
        while (end < Math.min(text.length(), at + digits) && Words.isDigit(text.charAt(end))) {
            end++;
        }
        int value = end == at ? -1 : Integer.parseInt(text, at, end, 10);
        require(least <= value && value <= most, "a number from " + least + " to " + most);
        at = end;
        return value;
    }

    private int month() {
        skipSpaces();
        for (Month month : Month.values()) {
            for (int length = month.name().length(); length >= 3; length--) {
                if (text.regionMatches(true, at, month.name(), 0, length)) {
                    at += length;
                    return month.getValue();
                }
            }
        }
        require(false, "the name of a month");
        return 0;
    }

    private int zone() {
        skipSpaces();
        Matcher zone = ZONE.matcher(text).region(at, text.length());
        require(zone.lookingAt(), "a time zone such as +01:00");
        at = zone.end();
        return zone.group(1) == null
                ? 0
                : 3600 * Integer.parseInt(zone.group(1) + zone.group(2))
                        + 60 * Integer.parseInt(zone.group(1) + Objects.requireNonNullElse(zone.group(3), "0"));
    }
}
