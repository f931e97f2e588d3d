package org.manwright.internal.shell.awk;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;

/** The current record and its fields. */
final class Columns {
    private final Scopes scopes;
    private final Patterns patterns;
    private final List<Value> fields = new ArrayList<>();
    private Value whole = Value.of("");

    Columns(Scopes scopes, Patterns patterns) {
        this.scopes = scopes;
        this.patterns = patterns;
    }

    int count() {
        return fields.size();
    }

    Value get(int index) {
        return checked(index) == 0 ? whole : index <= count() ? fields.get(index - 1) : Value.of("");
    }

    void set(int index, Value value) {
        if (checked(index) == 0) {
            whole = value;
            String text = scopes.text(value);
            String separator = scopes.text("FS");
            if (scopes.text("RS").isEmpty() && !separator.matches("[ \\n]") && text.contains("\n")) {
                throw new UnsupportedException("awk with paragraphs as records and this FS");
            }
            fields.clear();
            patterns.split(text, separator).forEach(field -> fields.add(Value.input(field)));
        } else {
            extend(index);
            fields.set(index - 1, value);
            rebuild();
        }
    }

    void resize(int count) {
        extend(checked(count));
        fields.subList(count, fields.size()).clear();
        rebuild();
    }

    private void extend(int count) {
        Memory.checkCount(count);
        while (fields.size() < count) {
            fields.add(Value.of(""));
        }
    }

    private void rebuild() {
        StringJoiner text = new StringJoiner(scopes.text("OFS"));
        fields.forEach(field -> Memory.checkText(text.add(scopes.text(field)).length()));
        whole = Value.input(text.toString());
    }

    private static int checked(int index) {
        if (index < 0) {
            throw new UnsupportedException("awk with a negative field number");
        }
        return index;
    }
}
