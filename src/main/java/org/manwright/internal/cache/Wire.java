package org.manwright.internal.cache;

/**
 * The tags of the cache's encoding. Only the build of manwright that wrote a file reads it, so there is no version.
 *
 * <pre>
 * value  = tag body
 * number = 7 bits a byte, lowest first, the top bit set on all but the last
 * name   = number [string]      a number that is new is followed by its text
 * </pre>
 */
enum Wire {
    NULL(0),
    TRUE(1),
    FALSE(2),
    INTEGER(3),
    DOUBLE(4),
    STRING(5),
    PATH(6),
    LIST(7),
    MAP(8),
    ENUM(9),
    RECORD(10),
    // Most of a page consists of these, and reflection is slow.
    PLAIN(11),
    STYLED(12),
    TEXT(13),
    LINE(14),
    POSITION(15),
    INFO(16);

    /** The codes count from 0 in this order. */
    final int code;

    Wire(int code) {
        this.code = code;
    }
}
