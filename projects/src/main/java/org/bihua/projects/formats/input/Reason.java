package org.bihua.projects.formats.input;

/** The common causes for which input is refused, for those who word them in another language. More may be added. */
public enum Reason {
    NOT_FOUND,
    NO_PERMISSION,
    EMPTY,
    UNKNOWN_FORMAT,
    BAD_ZIP,
    /** The bytes are text in none of the encodings. */
    NOT_TEXT,
    /** A binary file is cut short or damaged. The facts are the record, from 0, and the byte at which it begins. */
    BAD_RECORD,
    /** A text file is cut short or wrong. The fact is the line. */
    BAD_LINE,
    BAD_IMAGE,
    OVER_LIMIT,
    NO_MEMORY,
    /** The fact is the image's name. */
    IMAGE_MISSING,
    /** The facts are the size that the labels were drawn for, and the size of the image. */
    OTHER_SIZE,
    TEXT_DOES_NOT_FIT,
    OTHER
}
