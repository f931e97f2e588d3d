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
    /** The names under which a path among the tests, and a test without its value, are listed. */
    private static final String STRAY = "stray";

    private static final String BARE = "bare";

    private static final int LINK_DEPTH = 16;

    Find() {
        super(
                "find",
                "-L -P -name= -iname= -path|-wholename= -ipath= -lname= -regex= -iregex= -regextype= -type= -empty -size= -perm= -executable -readable -writable -samefile= -newer= -newermt= -mtime= -mmin="
                        + " -true -false -not -a|-and -o|-or -maxdepth= -mindepth= -depth -prune -quit -print -print0 -printf= -delete -exec= -execdir=");
    }

    /** The starting points are the operands. The expression is a list of options, with the words of a command inline. */
    @Override
    Arguments parse(List<String> words) {
        Deque<String> rest = new ArrayDeque<>(words);
        List<String> starts = new ArrayList<>();
        List<Arguments.Given> terms = new ArrayList<>();
        if (!rest.isEmpty() && rest.element().matches("-[LP]")) {
            terms.add(new Arguments.Given(rest.pop(), ""));
        }
        while (!rest.isEmpty() && !rest.element().matches("-.+|[!(]")) {
            starts.add(rest.pop());
        }
        while (!rest.isEmpty()) {
            String word = rest.pop();
            if (word.matches("[!()]")) {
                terms.add(new Arguments.Given(word.equals("!") ? "-not" : word, ""));
                continue;
            } else if (!word.startsWith("-") && !word.equals(",")) {
                terms.add(new Arguments.Given(STRAY, word));
                break;
            }
            Options.Option option = options().find(word);
            if (option.value() == Options.Value.REQUIRED
                    && (rest.isEmpty()
                            || (word.matches("-exec(dir)?") && !rest.contains(";") && !rest.contains("+")))) {
                terms.add(new Arguments.Given(BARE, word));
                break;
            }
            terms.add(new Arguments.Given(option.name(), options().value(option, rest)));
            boolean inCommand = word.matches("-exec(dir)?");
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
        if (call.value(BARE, "").matches("-(i?name|i?path|type|exec|maxdepth|mindepth|newer|mtime|size)")) {
            throw call.stop(1, "missing argument to `" + call.value(BARE, "") + "'");
        } else if (call.has(STRAY)) {
            String path = call.value(STRAY, "");
            List<Arguments.Given> terms = call.arguments().options();
            String test = terms.get(terms.size() - 2).name();
            if (!test.matches("-(i?name|i?path|type)")) {
                throw call.unsupported("with a path after " + test);
            }
            throw call.stop(
                    1,
                    "paths must precede expression: `" + path + "'"
                            + (call.disk().find(path, true) == null
                                    ? ""
                                    : "\nfind: possible unquoted pattern after predicate `" + test + "'?"));
        }
        FindExpression expression = new FindExpression(call);
        for (String start : call.operands()) {
            visit(call, expression, start, start, 0);
        }
        expression.finish();
    }

    /** A link that leads nowhere stays a link. */
    private static FoundFile followed(Call call, FoundFile link) throws IOException {
        if (call.disk().find(link.name(), true) == null) {
            return link;
        }
        Path target = call.disk().follow(link.name());
        if (call.has("-delete") || link.file().startsWith(target) || link.depth() > LINK_DEPTH) {
            throw call.unsupported("-L with -delete, or into a loop");
        }
        return new FoundFile(link.start(), link.name(), link.depth(), target, Disk.attributes(target));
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
            if (call.has("-L") && found.attributes().isSymbolicLink()) {
                found = followed(call, found);
            }
            boolean tested = depth >= call.count("-mindepth", 0);
            boolean pruned = !childrenFirst && tested && expression.prunes(found);
            if (found.attributes().isDirectory() && !pruned && depth < call.count("-maxdepth", Integer.MAX_VALUE)) {
                for (String child : call.disk().list(found.file())) {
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
