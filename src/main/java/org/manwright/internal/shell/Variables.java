package org.manwright.internal.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;

/** The shell's variables, in dynamic scopes: the global one, and one for each running function. */
final class Variables {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    /** Variables that bash or a login sets to values which this shell cannot know. */
    private static final Pattern UNKNOWN = Pattern.compile(
            "_|S?RANDOM|SECONDS|EPOCH\\w+|E?UID|PPID|GROUPS|HOSTNAME|(HOST|OS|MACH)TYPE|SHELL|SHLVL|SHELLOPTS|DIRSTACK"
                    + "|BASH(OPTS|PID|_VERSION|_VERSINFO|_COMMAND|_LINENO|_SUBSHELL)?|LINENO");

    private static final int ELEMENT_COST = 32;

    private final Deque<Map<String, Variable>> scopes = new ArrayDeque<>();
    private long sinceCount;

    /** What the shells and calls that wait for this one hold. */
    private long inherited;

    Variables() {
        enter();
    }

    static boolean isName(String word) {
        return NAME.matcher(word).matches();
    }

    Variables copy() {
        Variables copy = new Variables();
        copy.scopes.clear();
        copy.hold(total());
        for (Map<String, Variable> scope : scopes) {
            Map<String, Variable> copied = new HashMap<>();
            scope.forEach((name, variable) -> copied.put(name, variable.copy()));
            copy.scopes.addLast(copied);
        }
        return copy;
    }

    void enter() {
        scopes.push(new HashMap<>());
    }

    void leave() {
        scopes.pop();
    }

    @Nullable
    Variable find(String name) {
        for (Map<String, Variable> scope : scopes) {
            Variable variable = scope.get(name);
            if (variable != null) {
                return variable;
            }
        }
        return null;
    }

    @Nullable
    String get(String name) {
        Variable variable = find(name);
        if (variable == null && UNKNOWN.matcher(name).matches()) {
            throw new UnsupportedException("the variable $" + name);
        }
        return variable == null ? null : variable.get(Variable.FIRST);
    }

    String get(String name, String fallback) {
        return Objects.requireNonNullElse(get(name), fallback);
    }

    /** The visible variable of this name, or a new global one. */
    Variable obtain(String name) {
        Variable variable = find(name);
        return variable != null ? variable : scopes.getLast().computeIfAbsent(name, unused -> new Variable());
    }

    /** The variable of this name in the innermost scope. A new one is exported if the one that it hides is. */
    Variable local(String name) {
        Variable hidden = find(name);
        Variable variable = scopes.getFirst().computeIfAbsent(name, unused -> new Variable());
        if (hidden != null && hidden.is(Variable.Flag.EXPORTED)) {
            variable.mark(Variable.Flag.EXPORTED);
        }
        return variable;
    }

    void set(String name, String value) {
        put(obtain(name), Variable.FIRST, value);
    }

    void export(String name, String value) {
        set(name, value);
        obtain(name).mark(Variable.Flag.EXPORTED);
    }

    void setArray(String name, List<String> values) {
        Variable variable = obtain(name);
        variable.clear();
        variable.mark(Variable.Flag.ARRAY);
        for (int index = 0; index < values.size(); index++) {
            put(variable, String.valueOf(index), values.get(index));
        }
    }

    /** Stores an element, and now and then adds up what all variables hold. */
    void put(Variable variable, String key, String value) {
        variable.put(key, value);
        grew(value.length() + (long) ELEMENT_COST);
    }

    /** Counts text that is kept elsewhere, such as a caller's arguments. A negative size gives it back. */
    void hold(long size) {
        inherited += size;
        grew(Math.max(0, size));
    }

    private void grew(long size) {
        sinceCount += size;
        if (sinceCount > Memory.TEXT_LIMIT / 4) {
            sinceCount = 0;
            Memory.checkVariables(total());
        }
    }

    private long total() {
        long total = inherited;
        for (Map<String, Variable> scope : scopes) {
            for (Variable held : scope.values()) {
                total += held.size() + (long) ELEMENT_COST * held.count();
            }
        }
        return total;
    }

    /** A variable of the running function stays local once it is unset. */
    void unset(String name) {
        if (scopes.size() > 1 && scopes.getFirst().replace(name, new Variable()) != null) {
            return;
        }
        for (Map<String, Variable> scope : scopes) {
            if (scope.remove(name) != null) {
                return;
            }
        }
    }

    Map<String, String> environment() {
        Map<String, String> environment = new TreeMap<>();
        scopes.descendingIterator()
                .forEachRemaining(scope -> scope.forEach((name, variable) -> {
                    String value = variable.get(Variable.FIRST);
                    if (value != null
                            && variable.is(Variable.Flag.EXPORTED)
                            && !variable.is(Variable.Flag.ARRAY)
                            && !variable.is(Variable.Flag.ASSOCIATIVE)) {
                        environment.put(name, value);
                    }
                }));
        return environment;
    }
}
