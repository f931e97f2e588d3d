package org.manwright.internal.git.command.everyday;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.RefListing;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Editor;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefFilter;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.status.Columns;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git tag}. */
final class TagCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
                    "-l|--list -n[=] -d|--delete -a|--annotate -m|--message= -F|--file= -e|--edit -f|--force --cleanup= --column[=] --no-sign -v|--verify --create-reflog --trailer=")
            .and(RefListing.OPTIONS);

    @Override
    public String name() {
        return "tag";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public Arguments parse(List<String> words) {
        return OptionParser.parse(name(), OPTIONS, RefFilter.withDefault(words));
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        if (arguments.has("-v")) {
            if (arguments.given().size() > 1) {
                throw new UnsupportedException("git tag -v with other options");
            }
            return VerifyTagCommand.verify(repo, arguments.operands(), Constants.R_TAGS, true);
        }
        boolean listing = new RefFilter(repo, arguments).isActive()
                || arguments.hasAny("-l", "-n")
                || (arguments.operands().isEmpty() && !arguments.has("-d"));
        if (arguments.has("-d") && !arguments.has("-l")) {
            for (String option : List.of("-n", "--contains", "--no-contains", "--points-at")) {
                if (arguments.has(option)) {
                    throw GitException.fatal("the '" + option + "' option is only allowed in list mode");
                }
            }
        }
        if ((listing && arguments.has("-d"))
                || ((listing || arguments.has("-d")) && arguments.hasAny("-a", "-m", "-F", "-f", "-e"))) {
            throw GitException.usage("git tag with these options and arguments");
        }
        if (arguments.has("-d")) {
            return delete(repo, arguments.operands());
        }
        if (listing) {
            list(repo, arguments);
        } else {
            create(repo, arguments);
        }
        return 0;
    }

    private static void list(Repo repo, Arguments arguments) throws IOException {
        int lines = arguments.has("-n") ? arguments.number("-n", 1) : 0;
        RefListing listing = new RefListing(repo, arguments);
        List<String> refs = repo.refs().list(Constants.R_TAGS).keySet().stream()
                .filter(ref -> listing.matchesName(Refs.shorten(ref)))
                .toList();
        arguments.exclusive("--column", "-n");
        List<String> shown = listing.lines(
                listing.select(refs, repo.config().values("tag.sort")),
                lines > 0
                        ? "%(align:15)%(refname:lstrip=2)%(end) %(contents:lines=" + lines + ")"
                        : "%(refname:lstrip=2)");
        for (String row : (arguments.has("-n") ? Columns.NONE : Columns.of(repo, arguments, "tag")).rows(shown, 2, 0)) {
            repo.console().println(row);
        }
    }

    private static int delete(Repo repo, List<String> names) throws IOException {
        if (Set.copyOf(names).size() < names.size()) {
            throw new UnsupportedException("deleting a tag twice in one command");
        }
        int status = 0;
        for (String name : names) {
            ObjectId id = repo.refs().resolve(Constants.R_TAGS + name).orElse(null);
            if (id == null) {
                repo.console().error("tag '" + name + "' not found.");
                status = 1;
            } else {
                repo.refs().delete(Constants.R_TAGS + name);
                repo.console().println("Deleted tag '" + name + "' (was " + repo.abbreviate(id) + ")");
            }
        }
        return status;
    }

    private static void create(Repo repo, Arguments arguments) throws IOException {
        if (!arguments.flag(
                "--no-sign",
                !repo.config().flag("tag.gpgSign", false) && !repo.config().flag("tag.forceSignAnnotated", false))) {
            throw new UnsupportedException("signing tags");
        }
        if (arguments.operands().size() > 2) {
            throw GitException.fatal("too many arguments");
        }

        String name = arguments.operands().get(0);
        String target = arguments.operand(1).orElse(Constants.HEAD);
        ObjectId id = Revisions.reporting(repo)
                .resolve(target)
                .orElseThrow(() -> GitException.fatal("Failed to resolve '" + target + "' as a valid ref."));
        String ref = Constants.R_TAGS + name;
        if (name.startsWith("-") || name.equals(Constants.HEAD) || !Refs.isValidName(ref)) {
            throw GitException.fatal("'" + name + "' is not a valid tag name.");
        }
        ObjectId old = repo.refs().resolve(ref).orElse(null);
        if (old != null && !arguments.has("-f")) {
            throw GitException.fatal("tag '" + name + "' already exists");
        }
        String type = repo.objects().typeName(id);
        String logged = "tag: tagging " + repo.abbreviate(id) + " (" + describe(repo, id) + ")";
        boolean annotated = arguments.hasAny("-a", "-m", "-F", "-e", "--trailer");
        if (annotated) {
            String text = "object " + id.name() + "\ntype " + type + "\ntag " + name + "\ntagger "
                    + new Identities(repo.context()).committer().toExternalString() + "\n\n"
                    + message(repo, arguments, old);
            id = repo.objects().insert(Constants.OBJ_TAG, text.getBytes(UTF_8));
        }
        try {
            repo.refs().write(ref, id.name());
        } catch (GitException refused) {
            if (annotated) {
                throw new UnsupportedException("an annotated tag whose name clashes with another's");
            }
            throw refused;
        }
        if (arguments.has("--create-reflog") && !repo.refs().hasLog(ref)) {
            repo.refs().writeReflog(ref, List.of());
        }
        if (!id.equals(old)) {
            repo.refs().log(ref, old == null ? ObjectId.zeroId() : old, id, logged);
        }
        if (old != null && !old.equals(id)) {
            repo.console().println("Updated tag '" + name + "' (was " + repo.abbreviate(old) + ")");
        }
    }

    private static String describe(Repo repo, ObjectId id) throws IOException {
        RevObject object = repo.parse(id);
        if (object instanceof RevCommit commit) {
            return commit.getFirstMessageLine() + ", "
                    + LocalDate.ofInstant(commit.getCommitterIdent().getWhenAsInstant(), ZoneOffset.UTC);
        }
        return (object instanceof RevTag ? "other tag" : repo.objects().typeName(id)) + " object";
    }

    private static String message(Repo repo, Arguments arguments, @Nullable ObjectId old) throws IOException {
        String cleanup = arguments.value("--cleanup").orElse("strip");
        if (!cleanup.matches("strip|whitespace|verbatim")) {
            throw GitException.fatal("Invalid cleanup mode " + cleanup);
        }
        arguments.exclusive("-F", "-m");
        boolean given = arguments.hasAny("-m", "-F");
        String file = arguments.value("-F").orElse(null);
        String comment = Messages.commentPrefix(repo.config());
        String text = file == null
                ? String.join("\n\n", arguments.values("-m"))
                : repo.context()
                        .inputFile(file)
                        .orElseThrow(() ->
                                GitException.fatal("could not open or read '" + file + "': No such file or directory"));
        if (!given) {
            text = old != null && repo.parse(old) instanceof RevTag tag
                    ? tag.getFullMessage()
                    : "\n"
                            + Messages.commented(
                                    "\nWrite a message for tag:\n  "
                                            + arguments.operands().get(0) + "\nLines starting with '" + comment
                                            + "' will be ignored.\n",
                                    comment);
        }
        if (arguments.has("--trailer")) {
            if (!given) {
                throw new UnsupportedException("git tag --trailer without a message");
            }
            text = new Trailers(repo.context()).add(text, arguments.values("--trailer"));
        }
        if (!given || arguments.has("-e")) {
            repo.write("TAG_EDITMSG", text);
            if (!new Editor(repo.context()).edit(repo.path("TAG_EDITMSG"))) {
                throw new GitException(1, "Please supply the message using either -m or -F option.");
            }
            text = repo.read("TAG_EDITMSG").orElse("");
        }
        String message =
                cleanup.equals("verbatim") ? text : Messages.clean(text, cleanup.equals("strip") ? comment : null);
        if (!given && message.isEmpty()) {
            throw GitException.fatal("no tag message?");
        }
        repo.delete("TAG_EDITMSG");
        return message;
    }
}
