package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.config.ConfigIncludes;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.ConfigScopes;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Revisions;

/** The author and first message of a commit, from the options and from whatever operation has stopped. */
final class CommitDraft {
    private static final Pattern PERSON = Pattern.compile("\\s*([^<]*?)\\s*<([^>]*)>.*");

    /**
     * A message before hooks and the editor see it.
     *
     * @param source the arguments that tell {@code prepare-commit-msg} where it came from
     */
    record Text(String message, List<String> source) {}

    private final Repo repo;
    private final Arguments arguments;
    private final @Nullable RevCommit reused;

    CommitDraft(Repo repo, Arguments arguments) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        arguments.exclusive("--squash", "--fixup");
        arguments.exclusive("-C", "-c", "-F", "--fixup");
        arguments.exclusive("-m", "-C", "-c", "-F");
        arguments.exclusive("--reset-author", "--author");
        String name = reusedName();
        this.reused = name.isEmpty() ? null : lookUp(repo, name);
        if (arguments.has("--reset-author") && reused == null && !Operation.CHERRY_PICK.inProgress(repo)) {
            throw GitException.fatal("--reset-author can be used only with -C, -c or --amend.");
        }
    }

    private String reusedName() {
        return arguments
                .last("-C", "-c")
                .map(use -> use.valueOr(""))
                .orElse(arguments.has("--amend") && !arguments.has("--fixup") ? Constants.HEAD : "");
    }

    private static RevCommit lookUp(Repo repo, String name) throws IOException {
        return new Revisions(repo)
                .commit(name)
                .orElseThrow(() -> GitException.fatal("could not lookup commit '" + name + "'"));
    }

    boolean edits() {
        return arguments.flag("--edit", replacesMessage() || !arguments.hasAny("-m", "-F", "-C", "--fixup"));
    }

    private boolean replacesMessage() {
        return arguments.value("--fixup").orElse("").matches("(amend|reword):.*");
    }

    /** Whether the commit is to carry a new message for another, and no change. */
    static boolean rewords(Arguments arguments) {
        return arguments.value("--fixup").orElse("").startsWith("reword:");
    }

    /** Whether the author's date is not simply the present, and so worth showing. */
    boolean hasOwnDate() throws IOException {
        return arguments.has("--date") || original().isPresent();
    }

    private Optional<RevCommit> original() throws IOException {
        List<ObjectId> picked = Operation.CHERRY_PICK.heads(repo);
        return arguments.has("--reset-author")
                ? Optional.empty()
                : Optional.ofNullable(picked.isEmpty() ? reused : repo.commit(picked.get(0)));
    }

    PersonIdent author() throws IOException {
        PersonIdent author = original().map(RevCommit::getAuthorIdent).orElse(new Identities(repo.context()).author());
        String named = arguments.value("--author").orElse(null);
        if (named != null) {
            Matcher person = PERSON.matcher(named);
            if (person.matches() && person.group(1).isEmpty()) {
                throw Identities.emptyName(person.group(2));
            }
            PersonIdent other = person.matches()
                    ? new PersonIdent(person.group(1), person.group(2), Instant.EPOCH, ZoneOffset.UTC)
                    : findAuthor(named);
            author = Identities.at(other, Identities.when(author));
        }
        String date = arguments.value("--date").orElse(null);
        return date == null ? author : Identities.at(author, new DateParser(repo.context()).approximate(date));
    }

    private PersonIdent findAuthor(String pattern) throws IOException {
        Ancestry ancestry = new Ancestry(repo);
        Predicate<String> matches = Patterns.regex(pattern, false, true).asPredicate();
        return ancestry.range(ancestry.allTips(true), List.of()).stream()
                .map(RevCommit::getAuthorIdent)
                .filter(who -> matches.test(Identities.nameAndEmail(who)))
                .findFirst()
                .orElseThrow(() -> GitException.fatal(
                        "--author '" + pattern + "' is not 'Name <email>' and matches no existing author"));
    }

    Text text() throws IOException {
        Text text = givenText();
        String message = text.message;
        Arguments.Given target = arguments.last("--fixup", "--squash").orElse(null);
        if (target != null && replacesMessage()) {
            if (arguments.has("-m")) {
                throw GitException.together(
                        "-m", "--fixup:" + target.valueOr("").replaceFirst(":.*", ""));
            }
            if (rewords(arguments)
                    && (arguments.hasAny("-a", "-i") || !arguments.operands().isEmpty())) {
                throw GitException.usage("git commit --fixup=" + target.value() + " with paths");
            }
            String old =
                    lookUp(repo, target.valueOr("").replaceFirst("\\w+:", "")).getFullMessage();
            message =
                    "amend! " + Messages.subject(old) + "\n\n" + (old.startsWith("amend!") ? Messages.body(old) : old);
        } else if (target != null
                && !arguments.hasAny("-m", "-F")
                && reusedName().equals(target.value())) {
            message = "squash! " + message;
        } else if (target != null) {
            message = target.name().substring(2) + "! " + Messages.subject(lookUp(repo, target.valueOr(""))) + "\n\n"
                    + message;
        }
        return new Text(message, text.source);
    }

    private Text givenText() throws IOException {
        if (arguments.hasAny("-m", "--fixup")) {
            return new Text(
                    arguments.values("-m").stream()
                            .map(part -> part.isEmpty() || part.endsWith("\n") ? part : part + "\n")
                            .collect(Collectors.joining("\n")),
                    List.of("message"));
        }
        String file = arguments.value("-F").orElse(null);
        if (file != null) {
            String message = repo.context()
                    .inputFile(file)
                    .orElseThrow(() -> GitException.fatal(
                            "could not read log file '" + repo.prefix() + file + "': No such file or directory"));
            return new Text(message, List.of("message"));
        }
        if (reused != null) {
            return new Text(reused.getFullMessage(), List.of("commit", reusedName()));
        }
        if (repo.has("SQUASH_MSG") || repo.has("MERGE_MSG")) {
            return new Text(
                    repo.read("SQUASH_MSG").orElse("") + repo.read("MERGE_MSG").orElse(""),
                    List.of(repo.has("SQUASH_MSG") ? "squash" : "merge"));
        }
        ConfigIncludes paths = new ConfigScopes(repo.context()).includes();
        Optional<String> configured = repo.config().get("commit.template").map(paths::expandHome);
        String template = arguments
                .value("-t")
                .map(name -> name.startsWith("/") ? name : repo.prefix() + name)
                .or(() -> configured)
                .orElse(null);
        if (template == null) {
            return new Text("", arguments.has("--squash") ? List.of("message") : List.of());
        }
        return new Text(
                repo.disk()
                        .text(Disk.join(repo.top(), template))
                        .orElseThrow(() ->
                                GitException.fatal("could not read '" + template + "': No such file or directory")),
                List.of("template"));
    }
}
