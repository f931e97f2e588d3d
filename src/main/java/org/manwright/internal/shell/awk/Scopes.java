package org.manwright.internal.shell.awk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.LimitException;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;

/** The variables of a run: the global ones, and the parameters of each running function. */
final class Scopes {
    private static final int DEPTH_LIMIT = 2000;

    private static final Map<String, String> DEFAULTS = Map.of(
            "FS",
            " ",
            "OFS",
            " ",
            "RS",
            "\n",
            "ORS",
            "\n",
            "SUBSEP",
            "\034",
            "CONVFMT",
            Value.DEFAULT_FORMAT,
            "OFMT",
            Value.DEFAULT_FORMAT);

    /** A variable, which its first use makes a scalar or an array. */
    static final class Cell {
        private @Nullable Value value;
        private @Nullable Table table;
        /** The caller's variable, which becomes an array if this parameter does. */
        private @Nullable Cell argument;
    }

    private final Map<String, Cell> globals = new HashMap<>();
    private final Deque<Map<String, Cell>> frames = new ArrayDeque<>(List.of(Map.of()));
    private long held;

    Scopes() {
        DEFAULTS.forEach((name, text) -> set(name, Value.of(text)));
        Stream.of("NR", "FNR").forEach(name -> set(name, Value.of(0)));
    }

    private Cell cell(String name) {
        Cell local = frames.element().get(name);
        return local != null ? local : globals.computeIfAbsent(name, unused -> new Cell());
    }

    private Cell scalar(String name) {
        if (isArray(name)) {
            throw new UnsupportedException("awk with the array " + name + " as a value");
        }
        return cell(name);
    }

    boolean isArray(String name) {
        return cell(name).table != null;
    }

    Value get(String name) {
        return Objects.requireNonNullElse(scalar(name).value, Value.UNSET);
    }

    void set(String name, Value value) {
        store(scalar(name), value);
    }

    private void store(Cell cell, Value value) {
        hold(value.size() - (cell.value == null ? 0L : cell.value.size()));
        cell.value = value;
    }

    String text(String name) {
        return get(name).toText(Value.DEFAULT_FORMAT);
    }

    String text(Value value) {
        return value.string() != null ? value.string() : value.toText(text("CONVFMT"));
    }

    void count(String name) {
        set(name, Value.of(get(name).toNumber() + 1));
    }

    Table array(String name) {
        return table(cell(name), name);
    }

    private Table table(Cell cell, String name) {
        if (cell.value != null) {
            throw new UnsupportedException("awk with the value " + name + " as an array");
        }
        if (cell.table == null) {
            cell.table = cell.argument == null ? new Table(this::hold) : table(cell.argument, name);
        }
        return cell.table;
    }

    /** A parameter that holds a value, or nothing yet. */
    Cell parameter(@Nullable Value value) {
        Cell cell = new Cell();
        if (value != null) {
            store(cell, value);
        }
        return cell;
    }

    /** A parameter for a variable: arrays are passed by reference. */
    Cell reference(String name) {
        Cell argument = cell(name);
        Cell cell = parameter(argument.value);
        cell.table = argument.table;
        cell.argument = argument;
        return cell;
    }

    void enter(Map<String, Cell> parameters) {
        frames.push(parameters);
        if (frames.size() > DEPTH_LIMIT) {
            throw new LimitException("nested more than " + DEPTH_LIMIT + " calls deep");
        }
    }

    void leave() {
        for (Cell cell : frames.pop().values()) {
            store(cell, Value.UNSET);
            if (cell.table != null && cell.argument == null) {
                cell.table.clear();
            }
        }
    }

    private void hold(long size) {
        held += size;
        Memory.checkVariables(held);
    }
}
