package org.manwright.internal.shell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Memory;

/** Gathers the pieces of a word, and splits those that come from unquoted expansions. */
final class Fields {
    private final @Nullable String separators;
    private final List<Field> done = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private BitSet quoted = new BitSet();
    private boolean open;
    private boolean afterBlank;
    private long size;

    /** Takes the value of IFS, or null where a word is never split. */
    Fields(@Nullable String separators) {
        this.separators = separators;
    }

    boolean splits() {
        return separators != null;
    }

    void literal(String piece, boolean isQuoted) {
        size += piece.length();
        Memory.checkText(size);
        if (isQuoted) {
            quoted.set(text.length(), text.length() + piece.length());
        }
        text.append(piece);
        open |= isQuoted || !piece.isEmpty();
    }

    void expanded(String piece, boolean isQuoted) {
        if (isQuoted || separators == null) {
            literal(piece, isQuoted);
            return;
        }
        size += piece.length();
        Memory.checkText(size);
        for (int index = 0; index < piece.length(); index++) {
            char character = piece.charAt(index);
            if (separators.indexOf(character) < 0) {
                text.append(character);
                open = true;
            } else if (Shell.DEFAULT_SEPARATORS.indexOf(character) >= 0) {
                afterBlank |= open;
                next();
            } else {
                // A blank and the separator next to it end one field, not two.
                open |= !afterBlank;
                next();
                afterBlank = false;
            }
        }
    }

    boolean isOpen() {
        return open;
    }

    void dropIfEmpty() {
        open &= !text.isEmpty();
    }

    /** Ends the field, if one has begun. */
    void next() {
        if (open) {
            done.add(new Field(text.toString(), quoted));
            Memory.checkCount(done.size());
            text.setLength(0);
            quoted = new BitSet();
            open = false;
        }
    }

    List<Field> finish() {
        next();
        return done;
    }

    /** The only field of a word that is not split. */
    Field single() {
        return new Field(text.toString(), quoted);
    }
}
