package org.manwright.internal.shell;

import java.io.IOException;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.Regex;
import org.manwright.internal.shell.text.Wildcard;

/** Pathname expansion. */
final class Pathnames {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)", Pattern.DOTALL);

    private final Shell shell;
    private final Disk disk;
    private final List<String> components;
    private final List<String> found = new ArrayList<>();

    private Pathnames(Shell shell, String pattern) {
        this.shell = shell;
        this.disk = shell.disk();
        this.components = List.of(pattern.split("/", -1));
    }

    static List<String> expand(Field field, Shell shell) {
        String text = field.text();
        if (shell.is(Setting.NOGLOB)
                || (text.indexOf('*') < 0 && text.indexOf('?') < 0 && text.indexOf('[') < 0)
                || !Wildcard.isWild(field.pattern())) {
            return List.of(text);
        }
        Pathnames search = new Pathnames(shell, field.pattern());
        search.match("", 0);
        search.found.sort(Bytes.ORDER);
        return search.found.isEmpty() && !shell.is(Setting.NULLGLOB) ? List.of(text) : search.found;
    }

    /** Matches the components from an index on, below a prefix that is empty or ends in a slash. */
    private void match(String prefix, int index) {
        String component = components.get(index);
        if (component.equals("**") && shell.is(Setting.GLOBSTAR)) {
            descend(prefix, index);
        } else if (Wildcard.isWild(component)) {
            Regex pattern = Wildcard.compile(component, shell.world());
            for (String name : names(prefix, component.startsWith("."))) {
                if (pattern.matches(name)) {
                    proceed(prefix + name, index);
                }
            }
        } else {
            proceed(prefix + ESCAPE.matcher(component).replaceAll("$1"), index);
        }
    }

    private void descend(String prefix, int index) {
        if (index + 1 == components.size()) {
            throw new UnsupportedException("a pattern that ends in ** under globstar");
        }
        match(prefix, index + 1);
        for (String name : names(prefix, false)) {
            PosixFileAttributes file = disk.find(prefix + name, false);
            if (file != null && file.isDirectory()) {
                descend(prefix + name + "/", index);
            }
        }
    }

    private void proceed(String path, int index) {
        if (index + 1 < components.size()) {
            match(path + "/", index + 1);
        } else if (disk.find(path, false) != null) {
            found.add(path);
            Memory.checkCount(found.size());
        }
    }

    private List<String> names(String prefix, boolean dotted) {
        try {
            List<String> names = new ArrayList<>(disk.list(disk.follow(prefix.isEmpty() ? "." : prefix)));
            if (dotted && shell.posix) {
                names.addAll(List.of(".", ".."));
            } else if (!dotted && !shell.is(Setting.DOTGLOB)) {
                names.removeIf(name -> name.startsWith("."));
            }
            return names;
        } catch (IOException unreadable) {
            return List.of();
        }
    }
}
