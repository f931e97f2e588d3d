package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git update-ref}. */
final class UpdateRefCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-m= -d --no-deref --stdin -z --create-reflog");

    /**
     * One change. The zero id stands for a ref that is not there.
     *
     * @param value null to verify only
     * @param expected null to accept any value
     */
    private record Update(
            String ref, @Nullable ObjectId value, @Nullable ObjectId expected) {}

    @Override
    public String name() {
        return "update-ref";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        if (arguments.value("-m").filter(String::isEmpty).isPresent()) {
            throw GitException.fatal("Refusing to perform update with empty message.");
        }
        if (arguments.has("--stdin")) {
            arguments.operandsBetween(0, 0);
            runScript(repo, arguments);
            return 0;
        }
        boolean deleting = arguments.has("-d");
        List<String> words = arguments.operandsBetween(deleting ? 1 : 2, deleting ? 2 : 3);
        ObjectId value = deleting ? ObjectId.zeroId() : id(repo, words.get(1), "");
        String old = arguments.operand(deleting ? 1 : 2).orElse(null);
        ObjectId expected = old == null ? null : id(repo, old, "old ");
        Update update =
                new Update(words.get(0), value, deleting && ObjectId.zeroId().equals(expected) ? null : expected);
        String fault = fault(repo, update);
        if (!fault.isEmpty()) {
            throw deleting
                    ? GitException.error(fault)
                    : GitException.fatal("update_ref failed for ref '" + update.ref + "': " + fault);
        }
        apply(repo, arguments, update);
        return 0;
    }

    private static ObjectId id(Repo repo, String name, String which) throws IOException {
        return name.isEmpty()
                ? ObjectId.zeroId()
                : new Revisions(repo)
                        .resolve(name)
                        .orElseThrow(() -> GitException.fatal(name + ": not a valid " + which + "SHA1"));
    }

    private static void runScript(Repo repo, Arguments arguments) throws IOException {
        List<Update> pending = new ArrayList<>();
        boolean started = false;
        for (String line : arguments.has("-z")
                ? asLines(repo.context().inputRecords(true))
                : repo.context().inputRecords(false)) {
            if (!line.matches("start|prepare|commit|abort")) {
                pending.add(read(repo, line));
                continue;
            }
            if (line.matches("prepare|commit")) {
                commit(repo, arguments, pending, line + ": ", line.equals("commit"));
            }
            started = line.matches("start|prepare");
            if (!started) {
                pending.clear();
            }
            repo.console().println(line + ": ok");
            repo.console().flush();
        }
        if (!started) {
            commit(repo, arguments, pending, "", true);
        }
    }

    /** Joins each command to the values that follow it. An empty old value is one that is not given. */
    private static List<String> asLines(List<String> records) {
        List<String> lines = new ArrayList<>();
        int at = 0;
        while (at < records.size()) {
            String command = records.get(at);
            int end = at + (command.startsWith("update ") ? 3 : command.matches("(create|delete|verify) .*") ? 2 : 1);
            if (end > records.size()) {
                throw new UnsupportedException("git's report of the unfinished command " + command);
            }
            lines.add(String.join(" ", records.subList(at, end)).stripTrailing());
            at = end;
        }
        return lines;
    }

    private static Update read(Repo repo, String line) throws IOException {
        if (!line.matches("(?s)(\\s|update|create|delete|verify|option|symref|start|prepare|commit|abort).*")) {
            throw GitException.fatal(line.isEmpty() ? "empty command in input" : "unknown command: " + line);
        }
        if (!line.matches("update( \\S+){2,3}|create( \\S+){2}|(delete|verify)( \\S+){1,2}")) {
            throw new UnsupportedException("git update-ref --stdin with " + line);
        }
        List<String> words = List.of(line.split(" ", -1));
        List<ObjectId> ids = new ArrayList<>();
        for (String name : words.subList(2, words.size())) {
            ids.add(new Revisions(repo)
                    .resolve(name)
                    .orElseThrow(() -> new UnsupportedException("git's report of the bad value in " + line)));
        }
        return switch (words.get(0)) {
            case "update" -> new Update(words.get(1), ids.get(0), ids.size() > 1 ? ids.get(1) : null);
            case "create" -> new Update(words.get(1), ids.get(0), ObjectId.zeroId());
            case "delete" -> new Update(words.get(1), ObjectId.zeroId(), ids.isEmpty() ? null : ids.get(0));
            default -> new Update(words.get(1), null, ids.isEmpty() ? ObjectId.zeroId() : ids.get(0));
        };
    }

    private static void commit(Repo repo, Arguments arguments, List<Update> updates, String step, boolean writing)
            throws IOException {
        Set<String> refs = new HashSet<>();
        for (Update update : updates) {
            String fault = refs.add(update.ref)
                    ? fault(repo, update)
                    : "multiple updates for ref '" + update.ref + "' not allowed";
            if (!fault.isEmpty()) {
                throw GitException.fatal(step + fault);
            }
        }
        for (Update update : writing ? updates : List.<Update>of()) {
            apply(repo, arguments, update);
        }
    }

    private static String fault(Repo repo, Update update) throws IOException {
        boolean writing = update.value != null && !update.value.equals(ObjectId.zeroId());
        if (!(writing ? Refs.isValidName(update.ref) : Refs.isRefName(update.ref))) {
            return "refusing to update ref with bad name '" + update.ref + "'";
        }
        String leaf = repo.refs().leaf(update.ref);
        ObjectId current = repo.refs().resolve(leaf).orElse(ObjectId.zeroId());
        String lock = "cannot lock ref '" + update.ref + "': ";
        if (update.expected != null && !update.expected.equals(current)) {
            return lock
                    + (current.equals(ObjectId.zeroId())
                            ? "unable to resolve reference '" + leaf + "'"
                            : update.expected.equals(ObjectId.zeroId())
                                    ? "reference already exists"
                                    : "is at " + current.name() + " but expected " + update.expected.name());
        }
        if (update.value == null || !writing) {
            return "";
        }
        if (!Refs.isRefName(leaf) && current.equals(ObjectId.zeroId()) && repo.has(leaf.replaceFirst("/.*", ""))) {
            throw new UnsupportedException("writing the ref " + leaf + " among git's own files");
        }
        String write = "trying to write ";
        if (!repo.objects().has(update.value)) {
            return write + "ref '" + leaf + "' with nonexistent object " + update.value.name();
        }
        if (leaf.matches("HEAD|refs/heads/.*")
                && !repo.objects().typeName(update.value).equals("commit")) {
            return write + "non-commit object " + update.value.name() + " to branch '" + leaf + "'";
        }
        return repo.refs()
                .conflict(leaf)
                .map(blocker -> lock + "'" + blocker + "' exists; cannot create '" + leaf + "'")
                .orElse("");
    }

    private static void apply(Repo repo, Arguments arguments, Update update) throws IOException {
        Refs refs = repo.refs();
        String message = arguments.value("-m").orElse("");
        String written = arguments.has("--no-deref") ? update.ref : refs.leaf(update.ref);
        if (ObjectId.zeroId().equals(update.value)) {
            ObjectId old = refs.resolve(written).orElse(null);
            if (old != null && refs.currentBranch().filter(written::equals).isPresent()) {
                refs.log(Constants.HEAD, old, ObjectId.zeroId(), message);
            }
            refs.delete(written);
        } else if (update.value != null && !Refs.isRefName(written)) {
            // A name without refs/ makes a file of that name, which is seldom what was meant.
            repo.write(written, update.value.name() + "\n");
        } else if (update.value != null) {
            if (arguments.has("--create-reflog") && Refs.isRefName(written) && !refs.hasLog(written)) {
                refs.writeReflog(written, List.of());
            }
            if (arguments.has("--no-deref")) {
                refs.detach(update.ref, update.value, message);
            } else {
                refs.update(update.ref, update.value, message);
            }
        }
    }
}
