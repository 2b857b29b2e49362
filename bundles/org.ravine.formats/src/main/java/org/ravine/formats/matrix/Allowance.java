package org.ravine.formats.matrix;

import java.util.function.Function;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;

/** Counts what one reading has taken in, and refuses a file as soon as it is beyond any real model. */
public final class Allowance {
    /** The text that any file may have, and that each row, column or coefficient adds; real files need about 30. */
    private static final long FREE_TEXT = 1 << 25;

    private static final long TEXT_PER_ENTRY = 1 << 10;
    private static final int MOST_NAME_CHARACTERS = 1 << 30;

    private final Option<Integer> option;
    private final int most;
    private final Function<String, InputException> fault;
    private int size;
    private int nameCharacters;
    private long text;

    /** The function places a cause where the reader stands. */
    public Allowance(ReadOptions format, Options options, Function<String, InputException> fault) {
        option = format.maxSize();
        most = options.get(option);
        this.fault = fault;
    }

    /** Counts a coefficient. */
    public void countEntry() {
        if (++size > most) {
            throw fault.apply("the model has more than " + most + " rows, columns and coefficients, which is the limit"
                    + " that " + option.key() + " sets");
        }
    }

    /** Counts a row or a column, whose name has this length. */
    public void countName(int length) {
        countEntry();
        nameCharacters += length;
        if (nameCharacters > MOST_NAME_CHARACTERS) {
            throw fault.apply("the names have more than " + MOST_NAME_CHARACTERS + " characters in all");
        }
    }

    /** Counts characters. Comments and repeats pack a thousandfold and fill no memory, so only this stops them. */
    public void countText(int characters) {
        text += characters;
        if (text > FREE_TEXT + TEXT_PER_ENTRY * size) {
            throw fault.apply("the file is too long for what it says: " + text + " characters so far, for only " + size
                    + " rows, columns and coefficients");
        }
    }
}
