package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Quoting;

/** {@code find}: walks trees in byte order, where the real one follows the order of the file system. */
final class Find extends Tool {
    Find() {
        super(
                "find",
                "-name= -iname= -path|-wholename= -ipath= -type= -empty -size= -perm= -executable -newer= -mtime= -mmin="
                        + " -true -false -not -a|-and -o|-or -maxdepth= -mindepth= -depth -prune -quit -print -print0 -printf= -delete -exec=");
    }

    /** The starting points are the operands. The expression is a list of options, with the words of a command inline. */
    @Override
    Arguments parse(List<String> words) {
        Deque<String> rest = new ArrayDeque<>(words);
        List<String> starts = new ArrayList<>();
        while (!rest.isEmpty() && !rest.element().matches("-.+|[!(]")) {
            starts.add(rest.pop());
        }
        List<Arguments.Given> terms = new ArrayList<>();
        while (!rest.isEmpty()) {
            String word = rest.pop();
            if (word.matches("[!()]")) {
                terms.add(new Arguments.Given(word.equals("!") ? "-not" : word, ""));
                continue;
            }
            Options.Option option = options().find(word);
            terms.add(new Arguments.Given(option.name(), options().value(option, rest)));
            boolean inCommand = word.equals("-exec");
            while (inCommand) {
                String argument = options().value(option, rest);
                inCommand = !argument.equals(";")
                        && !(argument.equals("+")
                                && terms.get(terms.size() - 1).value().equals("{}"));
                terms.add(new Arguments.Given(inCommand ? FindExpression.ARGUMENT : argument, argument));
            }
        }
        return new Arguments(terms, starts.isEmpty() ? List.of(".") : starts);
    }

    @Override
    void run(Call call) throws IOException {
        FindExpression expression = new FindExpression(call);
        for (String start : call.operands()) {
            visit(call, expression, start, start, 0);
        }
        expression.finish();
    }

    private static void visit(Call call, FindExpression expression, String start, String name, int depth)
            throws IOException {
        if (expression.hasQuit()) {
            return;
        }
        boolean childrenFirst = call.has("-depth") || call.has("-delete");
        try {
            Path file = call.disk().entry(name);
            FoundFile found = new FoundFile(start, name, depth, file, Disk.attributes(file));
            boolean tested = depth >= call.count("-mindepth", 0);
            boolean pruned = !childrenFirst && tested && expression.prunes(found);
            if (found.attributes().isDirectory() && !pruned && depth < call.count("-maxdepth", Integer.MAX_VALUE)) {
                for (String child : call.disk().list(file)) {
                    visit(call, expression, start, Disk.join(name, child), depth + 1);
                }
            }
            if (childrenFirst && tested && !expression.hasQuit()) {
                expression.prunes(found);
            }
        } catch (IOException fault) {
            call.fail(Quoting.curly(name), fault);
        }
    }
}
