package org.manwright.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.LineSink;
import org.manwright.internal.shell.syntax.Command;

/** The stages after a pipe. Those that only turn input into output can be tried out ahead of time. */
record Filters(Shell shell, List<Command> stages) implements LineSink {
    private static final String ADDRESS = "(\\d+|\\$|/[^/\\\\]*/)";
    private static final Pattern SORTING = Pattern.compile("sort( -[nrfhVg]+| -[nr]*k ?[0-9,nr]+| -t ?.)*");
    private static final Pattern HARMLESS = Pattern.compile(
            "(grep|cut|head|tail|tr|wc)( .*)?|sort( -[nru]+| -k ?[0-9,]+)*|uniq( -[cdu])?|sed( -n| -E)* " + ADDRESS
                    + "(," + ADDRESS + ")?!?[dpq]|awk( -F ?.)? (?!.*(system|getline|\\||print.*>))[^-].*");

    @Override
    public boolean treatsAlike(Collection<String> texts) throws IOException {
        Set<String> distinct = new HashSet<>(texts);
        for (Command stage : stages) {
            if (distinct.size() < 2 || !matches(stage, HARMLESS)) {
                break;
            }
            Set<String> results = new HashSet<>();
            Set<Integer> statuses = new HashSet<>();
            for (String text : distinct) {
                Shell trial = shell.fork();
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                trial.descriptors.put(0, Descriptor.reading(new ByteArrayInputStream(text.getBytes(UTF_8))));
                trial.descriptors.put(1, Descriptor.writing(out));
                trial.descriptors.put(2, Descriptor.writing(OutputStream.nullOutputStream()));
                statuses.add(new Interpreter(trial).toEnd(stage));
                results.add(out.toString(UTF_8));
            }
            if (statuses.size() > 1) {
                return false;
            }
            distinct = results;
        }
        return distinct.size() < 2;
    }

    /** With {@code -u} or {@code -s}, the order of lines with equal keys would show. */
    @Override
    public boolean ignoresOrder() {
        return matches(stages.get(0), SORTING);
    }

    private boolean matches(Command stage, Pattern form) {
        if (!(stage instanceof Command.Simple simple)
                || !simple.assignments().isEmpty()
                || !simple.redirects().isEmpty()) {
            return false;
        }
        List<String> words =
                simple.words().stream().flatMap(word -> word.literal().stream()).toList();
        return words.size() == simple.words().size()
                && form.matcher(String.join(" ", words)).matches()
                && !shell.functions.containsKey(words.get(0));
    }
}
