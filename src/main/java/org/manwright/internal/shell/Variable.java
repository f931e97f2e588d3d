package org.manwright.internal.shell;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;

/** A variable's value and attributes. As in bash, a plain value is element 0 of an array. */
final class Variable {
    enum Flag {
        ARRAY("a"),
        ASSOCIATIVE("A"),
        INTEGER("i"),
        READONLY("r"),
        EXPORTED("x"),
        LOWER("l"),
        UPPER("u"),
        /** The value is a default from outside the shell, which any assignment replaces for good. */
        OFFERED("");

        private final String letter;

        Flag(String letter) {
            this.letter = letter;
        }

        /** The option of {@code declare} that sets it. */
        String letter() {
            return letter;
        }
    }

    private static final Comparator<String> NUMERIC =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    /** The key of a plain value. */
    static final String FIRST = "0";

    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
    private final NavigableMap<String, String> elements = new TreeMap<>(NUMERIC);
    private long size;

    Variable copy() {
        Variable copy = new Variable();
        copy.flags.addAll(flags);
        copy.elements.putAll(elements);
        copy.size = size;
        return copy;
    }

    boolean is(Flag flag) {
        return flags.contains(flag);
    }

    void mark(Flag flag) {
        flags.add(flag);
        if (is(Flag.ASSOCIATIVE)) {
            flags.remove(Flag.ARRAY);
        }
    }

    void unmark(Flag flag) {
        flags.remove(flag);
    }

    @Nullable
    String get(String key) {
        return elements.get(key);
    }

    void put(String key, String value) {
        remove(key);
        flags.remove(Flag.OFFERED);
        elements.put(key, value);
        size += key.length() + value.length();
        Memory.checkText(size);
        Memory.checkCount(elements.size());
    }

    void remove(String key) {
        String old = elements.remove(key);
        size -= old == null ? 0 : key.length() + old.length();
    }

    void clear() {
        elements.clear();
        size = 0;
    }

    /** How many characters it holds. */
    long size() {
        return size;
    }

    int count() {
        return elements.size();
    }

    /** The index after the last element. */
    long end() {
        return elements.isEmpty() ? 0 : Long.parseLong(elements.lastKey()) + 1;
    }

    /** The elements in order. That of an associative array is the order of bash's hash table. */
    Map<String, String> ordered() {
        if (!is(Flag.ASSOCIATIVE)) {
            return elements;
        }
        Map<String, String> hashed = new TreeMap<>(Comparator.comparingInt(Variable::bucket));
        hashed.putAll(elements);
        if (hashed.size() < elements.size()) {
            throw new UnsupportedException("the order of an associative array whose keys collide");
        }
        return hashed;
    }

    /** The FNV-1 hash of a key, in a table of 1024. */
    private static int bucket(String key) {
        int hash = 0x811C9DC5;
        for (byte value : Bytes.encode(key)) {
            hash = (hash * 0x01000193) ^ value;
        }
        return hash & 1023;
    }
}
