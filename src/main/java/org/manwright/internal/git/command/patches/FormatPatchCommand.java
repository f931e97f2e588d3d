package org.manwright.internal.git.command.patches;

import java.io.IOException;
import java.util.ArrayList;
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
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.PatchIdentity;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git format-patch}. */
final class FormatPatchCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.of("""
            -o|--output-directory= --stdout --output= -q|--quiet -n|--numbered -N|--no-numbered --start-number= --numbered-files --suffix=
            --filename-max-length= -k|--keep-subject --subject-prefix= --rfc[=] -v|--reroll-count= -s|--signoff --signature= --signature-file=
            --cover-letter --cover-from-description= --description-file= --to= --cc= --add-header= --from[=] --force-in-body-from
            --encode-email-headers --in-reply-to= --thread[=] --attach[=] --inline[=] --base= --interdiff= --range-diff= --creation-factor=
            --zero-commit --root --always --ignore-if-in-upstream -p|--no-stat --no-notes -<n>|--max-count=
            """).and(DiffOptions.OPTIONS).and(History.OPTIONS);
    private static final List<String> KEYS = List.of(
            "pretty",
            "signature",
            "signatureFile",
            "signOff",
            "subjectPrefix",
            "numbered",
            "coverLetter",
            "coverFromDescription",
            "to",
            "cc",
            "headers",
            "from",
            "forceInBodyFrom",
            "encodeEmailHeaders",
            "thread",
            "useAutoBase",
            "suffix",
            "outputDirectory",
            "filenameMaxLength",
            "noprefix");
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
        repo.config().allowOnly("format", KEYS);
        check(arguments);
        Selection selection = Selection.parse(repo, arguments).orHead(repo);
        List<RevCommit> commits = commits(repo, arguments, selection);
        if (arguments.has("--output-directory")) {
            repo.disk()
                    .makeDirectories(context.absolute(
                            arguments.value("--output-directory").orElse("")));
        }
        if (commits.isEmpty()) {
            return 0;
        }
        PatchSeries series = new PatchSeries(repo, arguments, commits, selection.paths());
        boolean joined = arguments.hasAny("--stdout", "--output");
        StringBuilder mailbox = new StringBuilder();
        for (int index = series.hasCover() ? -1 : 0; index < commits.size(); index++) {
            String name = index < 0
                    ? fileName(repo, arguments, 0, "cover-letter")
                    : fileName(
                            repo,
                            arguments,
                            series.number(index),
                            Messages.slug(commits.get(index).getFullMessage()));
            String mail = index < 0 ? series.cover(branch(repo, selection, arguments)) : series.patch(index, name);
            if (joined) {
                mailbox.append(index > 0 ? "\n" : "").append(mail);
            } else {
                deliver(repo, arguments, name, mail);
            }
        }
        if (arguments.has("--output")) {
            repo.disk().write(context.absolute(arguments.value("--output").orElse("")), mailbox.toString());
        } else {
            context.console().print(mailbox);
        }
        return 0;
    }

    private static void check(Arguments arguments) {
        arguments.allowValues("--thread", "shallow", "deep");
        List<String> outputs = Stream.of("--stdout", "--output", "--output-directory")
                .filter(arguments::has)
                .toList();
        if (outputs.size() == 2) {
            throw GitException.fatal("options '" + String.join("' and '", outputs) + "' cannot be used together");
        }
        if (arguments.has("-k") && arguments.hasAny("--numbered", "--subject-prefix", "--rfc")) {
            throw GitException.fatal("options '" + (arguments.has("--numbered") ? "-n" : "--subject-prefix/--rfc")
                    + "' and '-k' cannot be used together");
        }
        for (String option : List.of("--name-only", "--name-status", "--check")) {
            if (arguments.has(option)) {
                throw GitException.fatal(option + " does not make sense");
            }
        }
        if (outputs.size() > 2) {
            throw new UnsupportedException("git format-patch with three kinds of output");
        }
    }

    /** The branch that the series ends on, or nothing. */
    private static String branch(Repo repo, Selection selection, Arguments arguments) throws IOException {
        List<String> ends = selection.tips().stream()
                .filter(tip -> !tip.excluded())
                .map(Selection.Tip::name)
                .toList();
        String end = isSince(selection, arguments) ? Constants.HEAD : ends.size() == 1 ? ends.get(0) : "";
        return Refs.shorten(repo.refs().leaf(new RefNames(repo).expand(end).orElse("")));
    }

    private static boolean isSince(Selection selection, Arguments arguments) {
        return selection.tips().size() == 1 && !arguments.hasAny("--max-count", "--root");
    }

    /** One revision alone means the commits since it, unless a count or {@code --root} makes it the end of the series. */
    private static List<RevCommit> commits(Repo repo, Arguments arguments, Selection typed) throws IOException {
        Selection selection = typed;
        if (isSince(selection, arguments)) {
            Selection.Tip since = selection.tips().get(0);
            selection = new Selection(
                    List.of(
                            new Selection.Tip(since.name(), since.id(), true, false),
                            new Selection.Tip(
                                    Constants.HEAD, new Revisions(repo).require(Constants.HEAD), false, false)),
                    typed.paths(),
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
        List<RevCommit> commits = new ArrayList<>();
        for (RevCommit commit : history.cut(
                history.matching().stream()
                        .filter(each -> each.getParentCount() < 2)
                        .toList(),
                true)) {
            if (upstream.isEmpty() || !upstream.contains(PatchIdentity.of(repo, commit, Pathspec.ALL))) {
                commits.add(arguments.has("--reverse") ? commits.size() : 0, commit);
            }
        }
        return List.copyOf(commits);
    }

    private static String fileName(Repo repo, Arguments arguments, int number, String title) throws IOException {
        String suffix = arguments
                .value("--suffix")
                .orElse(repo.config().get("format.suffix").orElse(".patch"));
        String stem = arguments
                        .value("-v")
                        .map(version -> Messages.slug("v" + version) + "-")
                        .orElse("")
                + String.format("%04d-%s", number, title);
        int room = Math.max(
                "0000".length(),
                arguments.number(
                                "--filename-max-length", repo.config().number("format.filenameMaxLength", LONGEST_NAME))
                        - suffix.length()
                        - 1);
        return arguments.has("--numbered-files")
                ? String.valueOf(number)
                : stem.substring(0, Math.min(room, stem.length())) + suffix;
    }

    private static void deliver(Repo repo, Arguments arguments, String name, String mail) throws IOException {
        String folder = arguments
                .value("-o")
                .orElse(repo.config().get("format.outputDirectory").orElse(""));
        String file = (folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/") + name;
        repo.disk().write(repo.context().absolute(file), mail);
        if (!arguments.has("-q")) {
            repo.console().println(file);
        }
    }
}
