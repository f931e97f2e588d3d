package org.manwright.internal.shell;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Program;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.tools.Condition;

/**
 * Finds what a command's name stands for.
 *
 * <p>The built-in programs appear to lie in {@code /usr/bin}. What else a real system has there cannot be known, so a
 * name that is not found is unsupported, unless the search never looked in a folder of the system.
 */
final class SearchPath {
    private static final Pattern BIN = Pattern.compile("(/usr)?/bin/?");
    private static final Pattern FOREIGN = Pattern.compile("/(?!(home|tmp)(/|$)).*");

    /** A built-in program, or with no program a file of the world. */
    record Found(String path, @Nullable Program program) {}

    private final Function<String, Optional<Program>> programs;

    SearchPath(Function<String, Optional<Program>> programs) {
        this.programs = programs;
    }

    /** What would run. A name with a slash is returned whether or not the file exists. */
    @Nullable
    Found find(String name, String path, Disk disk) throws IOException {
        int slash = name.lastIndexOf('/');
        if (slash >= 0) {
            return BIN.matcher(name.substring(0, slash)).matches()
                    ? new Found(name, programs.apply(name.substring(slash + 1)).orElseThrow(() -> unknown(name)))
                    : new Found(name, null);
        }
        Found found = search(name, path, disk);
        if (found == null
                && !name.isEmpty()
                && Arrays.stream(path.split(":", -1)).anyMatch(FOREIGN.asMatchPredicate())) {
            throw unknown(name);
        }
        return found;
    }

    @Nullable
    Found search(String name, String path, Disk disk) throws IOException {
        Found late = null;
        for (String folder : path.split(":", -1)) {
            String candidate = Disk.join(folder.isEmpty() ? "." : folder, name);
            Program program =
                    BIN.matcher(folder).matches() ? programs.apply(name).orElse(null) : null;
            if (program != null && name.startsWith("git-")) {
                // Git's old spellings are not in /usr/bin, so they must not hide a script later in the path.
                late = new Found(candidate, program);
            } else if (program != null) {
                return new Found(candidate, program);
            } else if (!FOREIGN.matcher(folder).matches() && isExecutable(candidate, disk)) {
                return new Found(candidate, null);
            }
        }
        return late;
    }

    /** The path of the executable file that a name stands for. */
    @Nullable
    String executable(String name, String path, Disk disk) throws IOException {
        Found found = find(name, path, disk);
        return found != null && (found.program() != null || isExecutable(found.path(), disk)) ? found.path() : null;
    }

    private static boolean isExecutable(String name, Disk disk) throws IOException {
        Condition condition = new Condition(disk);
        return condition.unary("-f", name) && condition.unary("-x", name);
    }

    private static UnsupportedException unknown(String name) {
        return new UnsupportedException("the program " + name);
    }
}
