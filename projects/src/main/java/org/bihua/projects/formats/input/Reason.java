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
    /** Labels were drawn where the image has no ink. The fact is how many. */
    NO_INK,
    OTHER,
    /** A remark: the labels name no image, and were given to the one that is the fact. */
    IMAGE_GUESSED,
    /** A remark: boxes are named, as {@code char_0} is, and the model reads them. The fact is one such name. */
    NAMES_NOT_TEXT,
    /** A remark: an image in a character's folder holds more than a character. The fact is the folder. */
    NOT_ONE_CHARACTER,
    /** A remark: images cut from pages of the same import are passed over. The fact is how many. */
    CROPS_OF_PAGES;

    /** Whether nothing has failed, and the user is only told what was decided. */
    public boolean isRemark() {
        return this == IMAGE_GUESSED || this == NAMES_NOT_TEXT || this == NOT_ONE_CHARACTER || this == CROPS_OF_PAGES;
    }
}
