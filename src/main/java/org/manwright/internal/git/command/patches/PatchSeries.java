package org.manwright.internal.git.command.patches;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.format.MailHeaders;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The mails that {@code git format-patch} writes for some commits, oldest first. */
final class PatchSeries {
    private static final int WIDTH = 72;
    private static final String VERSION = "2.55.0";
    private static final String DASHES = "------------";

    private final Repo repo;
    private final Arguments arguments;
    private final List<RevCommit> commits;
    private final Pathspec paths;
    private final Envelopes envelopes;
    private final String base;

    PatchSeries(Repo repo, Arguments arguments, List<RevCommit> commits, Pathspec paths) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.commits = commits;
        this.paths = paths;
        this.envelopes = new Envelopes(repo, arguments);
        this.base = new SeriesBase(repo, commits).lines(arguments);
    }

    boolean hasCover() throws IOException {
        boolean automatic = repo.config().get("format.coverLetter").orElse("").equals("auto");
        boolean compares = commits.size() > 1 && arguments.hasAny("--interdiff", "--range-diff");
        return arguments.flag(
                "--cover-letter",
                compares || (automatic ? commits.size() > 1 : repo.config().flag("format.coverLetter", false)));
    }

    int number(int index) {
        return arguments.number("--start-number", 1) + index;
    }

    private String tag(int number) throws IOException {
        if (arguments.has("-k")) {
            return "";
        }
        String prefix = arguments
                .value("--subject-prefix")
                .orElse(repo.config().get("format.subjectPrefix").orElse("PATCH"));
        String draft = arguments.has("--rfc") ? arguments.value("--rfc").orElse("RFC") : "";
        prefix = (draft.startsWith("-") ? prefix + " " + draft.substring(1) : draft + " " + prefix)
                + arguments
                        .value("--reroll-count")
                        .map(version -> " v" + version)
                        .orElse("");
        boolean automatic = repo.config().get("format.numbered").orElse("auto").equals("auto");
        boolean numbered = arguments
                .last("--numbered", "--no-numbered")
                .map(use -> use.is("--numbered"))
                .orElse(
                        automatic
                                ? commits.size() > 1 || hasCover()
                                : repo.config().flag("format.numbered", false));
        String total = String.valueOf(number(commits.size() - 1));
        String tag = (prefix + (numbered ? String.format(" %0" + total.length() + "d/%s", number, total) : "")).strip();
        return tag.isEmpty() ? "" : "[" + tag + "] ";
    }

    /** The mail for one commit. An attached patch gets the file name. */
    String patch(int index, String fileName) throws IOException {
        RevCommit commit = commits.get(index);
        String message = commit.getFullMessage();
        String subject = arguments.has("-k") ? message.strip().split("\n\\s*\n", -1)[0] : Messages.subject(message);
        if (arguments.flag("--signoff", repo.config().flag("format.signOff", false))) {
            message = Messages.signOff(message, new Identities(repo.context()).committer());
        }
        PersonIdent sender = envelopes.sender(commit.getAuthorIdent());
        String author = Identities.nameAndEmail(commit.getAuthorIdent());
        boolean forced = !Envelopes.choice(repo, arguments, "from").isEmpty()
                && arguments.flag("--force-in-body-from", repo.config().flag("format.forceInBodyFrom", false));
        String body = (forced || !author.equals(Identities.nameAndEmail(sender)) ? "From: " + author + "\n\n" : "")
                + trimmed(Messages.body(message));
        String opening = envelopes.opening(commit, false, sender, tag(number(index)), subject);
        List<Change> changes = Changes.of(repo, commit, paths);
        Set<DiffOptions.Format> formats = statistics();
        String stat = diff(changes, commit, formats);
        String lead = changes.isEmpty()
                ? ""
                : (formats.contains(DiffOptions.Format.STAT) ? "---\n" : "\n") + stat + (stat.isEmpty() ? "" : "\n");
        String patch = diff(changes, commit, Set.of(DiffOptions.Format.PATCH))
                + (hasCover() ? "" : comparison(true) + (index == 0 ? base : ""));
        String boundary = arguments
                .last("--attach", "--inline")
                .map(use -> use.negated() ? "" : use.valueOr(VERSION))
                .orElse("");
        if (!boundary.isEmpty()) {
            return opening + envelopes.extras() + multipart(DASHES + boundary, body + lead, fileName, patch);
        }
        return opening + (MailHeaders.isAscii(message + body) ? "" : MailHeaders.EIGHT_BIT) + envelopes.extras() + "\n"
                + body + lead + patch + signature();
    }

    private static String trimmed(String text) {
        return text.lines()
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining())
                .replaceFirst("\n+\\z", "\n");
    }

    private String multipart(String boundary, String text, String fileName, String patch) {
        return """
                MIME-Version: 1.0
                Content-Type: multipart/mixed; boundary="%1$s"

                This is a multi-part message in MIME format.
                --%1$s
                Content-Type: text/plain; charset=UTF-8; format=fixed
                Content-Transfer-Encoding: 8bit

                %2$s
                --%1$s
                Content-Type: text/x-patch; name="%3$s"
                Content-Transfer-Encoding: 8bit
                Content-Disposition: %4$s; filename="%3$s"

                %5$s
                --%1$s--


                """.formatted(
                        boundary,
                        text.startsWith("---\n") ? text : "\n" + text,
                        fileName,
                        arguments.has("--inline") ? "inline" : "attachment",
                        patch);
    }

    /** The formats that come before the patch. */
    private Set<DiffOptions.Format> statistics() throws IOException {
        Set<DiffOptions.Format> formats =
                new TreeSet<>(DiffOptions.porcelain(repo, arguments).formats());
        formats.remove(DiffOptions.Format.PATCH);
        return formats.isEmpty() && !arguments.has("--no-stat")
                ? EnumSet.of(DiffOptions.Format.STAT, DiffOptions.Format.SUMMARY)
                : formats;
    }

    private String diff(List<Change> changes, RevCommit after, Set<DiffOptions.Format> formats) throws IOException {
        List<Setting> settings =
                new ArrayList<>(DiffOptions.porcelain(repo, arguments).config().settings());
        settings.add(new Setting(
                "diff.noprefix", String.valueOf(repo.config().flag("format.noprefix", false)), "default", ""));
        if (arguments.has("--relative")
                && formats.contains(DiffOptions.Format.SUMMARY)
                && changes.stream()
                        .anyMatch(change ->
                                change.before().mode() != change.after().mode())) {
            throw new UnsupportedException("the summary of git format-patch --relative");
        }
        DiffOptions options = new DiffOptions(arguments, new Configuration(settings), formats);
        return new DiffPrinter(repo, options)
                .format(
                        options.refine(
                                repo, changes, after.getParentCount() == 0 ? Map.of() : repo.files(after.getParent(0))),
                        WIDTH);
    }

    /** Takes the branch that the series ends on, or nothing. */
    String cover(String branch) throws IOException {
        RevCommit last = commits.get(commits.size() - 1);
        CoverLetter letter = CoverLetter.of(repo, arguments, branch);
        boolean eightBit =
                commits.stream().anyMatch(commit -> !MailHeaders.isAscii(new String(commit.getRawBuffer(), UTF_8)));
        List<RevCommit> bases = bases();
        return envelopes.opening(
                        last,
                        true,
                        envelopes.sender(new Identities(repo.context()).committer()),
                        tag(0),
                        letter.subject())
                + (eightBit ? MailHeaders.EIGHT_BIT : "") + envelopes.extras() + "\n" + trimmed(letter.blurb()) + "\n"
                + CoverLetter.shortlog(commits, WIDTH)
                + (bases.size() == 1
                        ? diff(
                                        Changes.between(repo.files(bases.get(0)), repo.files(last), paths),
                                        last,
                                        EnumSet.of(DiffOptions.Format.STAT, DiffOptions.Format.SUMMARY))
                                + "\n"
                        : "")
                + comparison(false) + base + signature();
    }

    private List<RevCommit> bases() {
        return commits.stream()
                .flatMap(commit -> Stream.of(commit.getParents()))
                .filter(parent -> !commits.contains(parent))
                .distinct()
                .toList();
    }

    /** How the series differs from its previous version. Below a lone patch, an interdiff is indented. */
    private String comparison(boolean belowPatch) throws IOException {
        RevCommit last = commits.get(commits.size() - 1);
        String against = arguments
                        .value("--reroll-count")
                        .filter(version -> version.matches("[1-9]\\d{0,8}"))
                        .map(version -> " against v" + (Integer.parseInt(version) - 1))
                        .orElse("")
                + ":\n";
        StringBuilder text = new StringBuilder();
        for (String earlier : arguments.value("--interdiff").stream().toList()) {
            String patch = diff(
                    Changes.between(repo.files(new Revisions(repo).require(earlier)), repo.files(last), Pathspec.ALL),
                    last,
                    Set.of(DiffOptions.Format.PATCH));
            text.append(belowPatch ? "\nInterdiff" + against + patch.indent(2) : "Interdiff" + against + patch);
        }
        for (String earlier : arguments.value("--range-diff").stream().toList()) {
            RangeDiff ranges = new RangeDiff(
                    repo,
                    RangeDiff.commits(repo, earlier.contains("..") ? earlier : last.name() + ".." + earlier),
                    commits);
            text.append((belowPatch ? "\n" : "") + "Range-diff" + against
                    + ranges.format(arguments, RangeDiff.MAILED_FACTOR));
        }
        return text.toString();
    }

    private String signature() throws IOException {
        Optional<String> configured = repo.config().get("format.signature");
        Optional<String> configuredFile =
                repo.config().get("format.signatureFile").filter(name -> configured.isEmpty());
        String file =
                arguments.value("--signature-file").or(() -> configuredFile).orElse(null);
        String signature = file == null || arguments.last("--signature").isPresent()
                ? arguments
                        .last("--signature")
                        .map(use -> use.valueOr(""))
                        .or(() -> configured)
                        .orElse(VERSION)
                : repo.context()
                        .inputFile(file)
                        .orElseThrow(() -> GitException.fatal(
                                "unable to read signature file '" + file + "': No such file or directory"));
        return signature.isEmpty() ? "" : "-- \n" + signature + (signature.endsWith("\n") ? "\n" : "\n\n");
    }
}
