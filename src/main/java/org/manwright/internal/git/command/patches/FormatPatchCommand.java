package org.manwright.internal.git.command.patches;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.PatchIdentity;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git format-patch}. */
final class FormatPatchCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("""
        -o|--output-directory= --stdout -q|--quiet -n|--numbered -N|--no-numbered --start-number= --numbered-files --suffix= --filename-max-length=
        -k|--keep-subject --subject-prefix= --rfc -v|--reroll-count= -s|--signoff --signature= --cover-letter --to= --cc= --in-reply-to=
        --base= --zero-commit --root --ignore-if-in-upstream -p|--no-stat --binary --patience -<n>|--max-count=
        -M|--find-renames[=] -C|--find-copies[=] --no-renames -U|--unified[=] --full-index --no-prefix --histogram !--stat !--thread !--from
        """);
    private static final int LONGEST_NAME = 64;

    @Override
    public String name() {
        return "format-patch";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public Arguments parse(List<String> words) {
        return OptionParser.parse(
                name(),
                OPTIONS,
                Stream.concat(Stream.of("--binary"), words.stream()).toList());
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.config()
                .allowOnly(
                        "format",
                        List.of(
                                "pretty",
                                "signature",
                                "signOff",
                                "subjectPrefix",
                                "numbered",
                                "coverLetter",
                                "to",
                                "cc",
                                "suffix",
                                "outputDirectory"));
        if (arguments.has("--stdout") && arguments.has("-o")) {
            throw GitException.fatal("options '--stdout' and '--output-directory' cannot be used together");
        }
        if (arguments.has("-k") && arguments.hasAny("-n", "--subject-prefix", "--rfc")) {
            throw GitException.usage("git format-patch -k with a subject prefix");
        }
        PatchSeries series = new PatchSeries(repo, arguments, commits(repo, arguments));
        if (!series.commits().isEmpty() && series.hasCover()) {
            deliver(repo, arguments, 0, "cover-letter", series.cover());
        }
        String gap = "";
        for (int index = 0; index < series.commits().size(); index++) {
            String mail = series.patch(index);
            if (arguments.has("--stdout") && !mail.isEmpty()) {
                context.console().print(gap);
                gap = "\n";
            }
            deliver(
                    repo,
                    arguments,
                    series.number(index),
                    Messages.slug(series.commits().get(index).getFullMessage()),
                    mail);
        }
        return 0;
    }

    /** One revision alone means the commits since it, unless a count or {@code --root} makes it the end of the series. */
    private static List<RevCommit> commits(Repo repo, Arguments arguments) throws IOException {
        Selection selection = Selection.parse(repo, arguments, option -> !option.is("--max-count"))
                .orHead(repo);
        if (!selection.paths().isEmpty()) {
            throw new UnsupportedException("git format-patch with paths");
        }
        if (selection.tips().size() == 1 && !arguments.hasAny("--max-count", "--root")) {
            Selection.Tip since = selection.tips().get(0);
            selection = new Selection(
                    List.of(
                            new Selection.Tip(since.name(), since.id(), true, false),
                            new Selection.Tip(
                                    Constants.HEAD, new Revisions(repo).require(Constants.HEAD), false, false)),
                    Pathspec.ALL,
                    true);
        }
        Set<ObjectId> upstream = arguments.has("--ignore-if-in-upstream")
                ? PatchIdentity.ofAll(
                        repo,
                        new Ancestry(repo)
                                .range(
                                        selection.commits(repo, Selection.Tip::excluded),
                                        selection.commits(repo, tip -> !tip.excluded())))
                : Set.of();
        History history = new History(repo, arguments, selection);
        Deque<RevCommit> commits = new ArrayDeque<>();
        for (RevCommit commit : history.cut(
                history.matching().stream()
                        .filter(each -> each.getParentCount() < 2)
                        .toList(),
                true)) {
            if (upstream.isEmpty() || !upstream.contains(PatchIdentity.of(repo, commit, Pathspec.ALL))) {
                commits.push(commit);
            }
        }
        return List.copyOf(commits);
    }

    private static void deliver(Repo repo, Arguments arguments, int number, String title, String mail)
            throws IOException {
        if (arguments.has("--stdout")) {
            repo.console().print(mail);
            return;
        }
        String suffix = arguments
                .value("--suffix")
                .orElse(repo.config().get("format.suffix").orElse(".patch"));
        String stem = arguments
                        .value("-v")
                        .map(version -> Messages.slug("v" + version) + "-")
                        .orElse("")
                + String.format("%04d-%s", number, title);
        int room = Math.max(
                "0000".length(), arguments.number("--filename-max-length", LONGEST_NAME) - suffix.length() - 1);
        String folder = arguments
                .value("-o")
                .orElse(repo.config().get("format.outputDirectory").orElse(""));
        String file = (folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/")
                + (arguments.has("--numbered-files")
                        ? String.valueOf(number)
                        : stem.substring(0, Math.min(room, stem.length())) + suffix);
        repo.disk().write(repo.context().absolute(file), mail);
        if (!arguments.has("-q")) {
            repo.console().println(file);
        }
    }
}
