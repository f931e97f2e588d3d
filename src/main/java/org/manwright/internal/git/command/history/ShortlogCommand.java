package org.manwright.internal.git.command.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.format.Wrapping;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Mailmap;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git shortlog}. There is no terminal, so without a revision it reads a log from standard input. */
final class ShortlogCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact(
                    "-n|--numbered -s|--summary -e|--email -c|--committer --group= -w[=]  -<n>|--max-count= --format= --pretty= --oneline --date=")
            .and(History.OPTIONS);

    @Override
    public String name() {
        return "shortlog";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        Selection selection =
                Selection.parse(repo, arguments, option -> !option.name().matches("--(all|branches|tags|remotes|not)"));
        Map<String, Deque<String>> groups = new TreeMap<>(Index.PATH_ORDER);
        BiConsumer<String, String> collect =
                (group, subject) -> groups.computeIfAbsent(group, key -> new ArrayDeque<>())
                        .push(subject.isBlank() ? "<none>" : subject.strip().replaceFirst("^\\[PATCH[^]]*]\\s*", ""));
        if (selection.named()) {
            fromHistory(repo, arguments, selection, collect);
        } else {
            fromLog(repo, arguments, collect);
        }
        List<Map.Entry<String, Deque<String>>> sorted = new ArrayList<>(groups.entrySet());
        if (arguments.has("--numbered")) {
            sorted.sort(Comparator.comparingInt(group -> -group.getValue().size()));
        }
        Wrapping wrapping = wrapping(arguments);
        for (Map.Entry<String, Deque<String>> group : sorted) {
            int count = group.getValue().size();
            repo.console()
                    .println(
                            arguments.has("--summary")
                                    ? String.format("%6d\t%s", count, group.getKey())
                                    : group.getKey() + " (" + count + "):\n"
                                            + group.getValue().stream()
                                                    .map(subject -> wrapping.apply(subject) + "\n")
                                                    .collect(Collectors.joining()));
        }
        return 0;
    }

    private static Wrapping wrapping(Arguments arguments) {
        String typed = arguments.value("-w").orElse(arguments.has("-w") ? "76" : "0");
        if (!typed.matches("\\d{1,3}(,\\d{1,2}){0,2}")) {
            throw GitException.usage("git shortlog -w" + typed);
        }
        return Wrapping.parse(typed + (!typed.contains(",") ? ",6,9" : ",9"));
    }

    private static void fromHistory(
            Repo repo, Arguments arguments, Selection selection, BiConsumer<String, String> collect)
            throws IOException {
        List<String> groups = new ArrayList<>(arguments.values("--group"));
        if (groups.isEmpty() || arguments.has("--committer")) {
            groups.add(arguments.has("--committer") ? "committer" : "author");
        }
        Pretty pretty = new Pretty(repo, arguments, "%s");
        String format = arguments
                .last("--format", "--pretty")
                .map(use -> use.valueOr(""))
                .filter(text -> text.contains("%"))
                .orElse("%s")
                .replaceFirst("^t?format:", "");
        for (RevCommit commit : new History(repo, arguments, selection).commits()) {
            Set<String> names = new HashSet<>();
            for (String group : groups) {
                String template = switch (group) {
                    case "author" -> arguments.has("--email") ? "%aN <%aE>" : "%aN";
                    case "committer" -> arguments.has("--email") ? "%cN <%cE>" : "%cN";
                    default ->
                        group.startsWith("trailer:")
                                ? "%(trailers:valueonly,key=" + group.substring("trailer:".length()) + ")"
                                : group.replaceFirst("^format:", "");
                };
                if (!template.contains("%")) {
                    throw GitException.usage("--group=" + group);
                }
                pretty.expand(commit, template)
                        .lines()
                        .forEach(name -> names.add(
                                group.startsWith("trailer:") && !arguments.has("--email")
                                        ? name.replaceFirst(" *<.*>$", "")
                                        : name));
            }
            String subject = Messages.subject(pretty.expand(commit, format));
            names.forEach(name -> collect.accept(name, subject));
        }
    }

    private static void fromLog(Repo repo, Arguments arguments, BiConsumer<String, String> collect) throws IOException {
        String log = new String(repo.context().stdin().readAllBytes(), UTF_8);
        if (!log.isEmpty() && arguments.hasAny("--group", "--committer")) {
            throw new UnsupportedException("git shortlog of standard input in other groups");
        }
        Matcher entry = Pattern.compile("(?m)^(?:Author:|author) +(.*?) <(.*?)>.*\n(?:.+\n)*\n+(.*)")
                .matcher(log);
        while (entry.find()) {
            PersonIdent who = Mailmap.of(repo)
                    .map(new PersonIdent(entry.group(1), entry.group(2), Instant.EPOCH, ZoneOffset.UTC));
            collect.accept(arguments.has("--email") ? Identities.nameAndEmail(who) : who.getName(), entry.group(3));
        }
    }
}
