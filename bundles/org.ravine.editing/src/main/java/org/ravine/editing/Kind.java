package org.ravine.editing;

/** What a piece of text is. */
public enum Kind {
    COMMENT,
    KEYWORD,
    FUNCTION,
    NUMBER,
    STRING,
    OPERATOR,
    SET,
    PARAMETER,
    VARIABLE,
    CONSTRAINT,
    OBJECTIVE,
    TABLE,
    /** A dummy index. */
    INDEX,
    /** A member of a set, in data. */
    MEMBER,
    /** A part of a file, in an outline. */
    SECTION
}
