package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.format.LogPrinter;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git log}. */
final class LogCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("--left-right")
            .and(History.OPTIONS)
            .and(Pretty.OPTIONS)
            .and(DiffOptions.OPTIONS);

    @Override
    public String name() {
        return "log";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.config().allowOnly("log", List.of("date", "decorate", "abbrevCommit", "mailmap"));
        Pretty pretty =
                new Pretty(repo, arguments, repo.config().get("format.pretty").orElse("medium"));
        DiffOptions diff = DiffOptions.porcelain(repo, arguments);
        Selection selection = Selection.parse(repo, arguments).orHead(repo);
        if (arguments.has("--parents") && !selection.paths().isEmpty()) {
            throw new UnsupportedException("git log --parents with paths");
        }
        Set<RevCommit> left =
                new HashSet<>(new Ancestry(repo).range(selection.commits(repo, Selection.Tip::left), List.of()));
        boolean filtered = arguments.has("--diff-filter");
        History history = new History(repo, arguments, selection);
        List<Map.Entry<RevCommit, List<Change>>> shown = new ArrayList<>();
        for (RevCommit commit : filtered ? history.matching() : history.commits()) {
            boolean compared = (filtered || !diff.formats().isEmpty())
                    && (commit.getParentCount() < 2 || arguments.has("--first-parent"));
            List<Change> changes =
                    compared ? diff.refine(repo, Changes.of(repo, commit, selection.paths())) : List.of();
            if (!filtered || !changes.isEmpty()) {
                shown.add(Map.entry(commit, changes));
            }
        }
        LogPrinter printer = new LogPrinter(repo, pretty, diff);
        for (Map.Entry<RevCommit, List<Change>> item : filtered ? history.limit(shown) : shown) {
            String mark = left.contains(item.getKey()) ? "<" : ">";
            printer.print(
                    new LogEntry(item.getKey(), arguments.has("--left-right") ? mark : "", null), item.getValue());
        }
        return 0;
    }
}
