package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.notes.Note;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Notes;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git notes}, without its merges. */
final class NotesCommand implements GitCommand {
    private static final Options LEADING = Options.of("--ref=");
    private static final Options OPTIONS = Options.of("""
            -m|--message= -F|--file= -C|--reuse-message= -c|--reedit-message= -e|--edit -f|--force --allow-empty
            --ignore-missing -n|--dry-run -v|--verbose !--stdin !--separator !--stripspace !--for-rewrite
            """).and(LEADING);

    @Override
    public String name() {
        return "notes";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        String ref = arguments.value("--ref").map(Notes::expand).orElse(Notes.defaultRef(repo));
        String action = arguments.operand(0).orElse("list");
        List<String> words = arguments.operands().stream().skip(1).toList();
        requireFitting(arguments, action);
        if (action.equals("get-ref")) {
            repo.console().println(ref);
            return 0;
        }
        if (!ref.startsWith(Constants.R_NOTES)) {
            throw GitException.fatal("refusing to " + action + " notes in " + ref + " (outside of refs/notes/)");
        }
        Notes notes = Notes.read(repo, ref);
        NoteEditing editing = new NoteEditing(repo, arguments, notes);
        String last = words.isEmpty() ? Constants.HEAD : words.get(words.size() - 1);
        switch (action) {
            case "list" -> list(notes, words);
            case "show" -> repo.console().write(repo.objects().bytes(noteOf(notes, last)));
            case "copy" ->
                editing.copy(object(repo, words.get(0)), object(repo, words.size() > 1 ? last : Constants.HEAD));
            case "prune" -> editing.prune();
            case "remove" -> {
                return editing.remove(words.isEmpty() ? List.of(Constants.HEAD) : words);
            }
            default -> editing.write(action, object(repo, last));
        }
        return 0;
    }

    private static void requireFitting(Arguments arguments, String action) {
        String writing = "--(message|file|re\\w+-message|edit|allow-empty)";
        String fitting = switch (action) {
            case "add" -> writing + "|--force";
            case "append" -> writing;
            case "edit" -> "--allow-empty";
            case "copy" -> "--force";
            case "remove" -> "--ignore-missing";
            case "prune" -> "--dry-run|--verbose";
            case "list", "show", "get-ref" -> "";
            default -> throw new UnsupportedException("git notes " + action);
        };
        for (Arguments.Given option : arguments.given()) {
            if (option.is("--ref")
                    ? option.position() > 0
                    : option.position() == 0 || !option.name().matches(fitting)) {
                throw GitException.usage("git notes " + action + " " + option.name());
            }
        }
        arguments.operandsBetween(
                action.equals("copy") ? 2 : 0,
                switch (action) {
                    case "remove" -> Integer.MAX_VALUE;
                    case "copy" -> 3;
                    case "prune", "get-ref" -> 1;
                    default -> 2;
                });
    }

    private static void list(Notes notes, List<String> words) throws IOException {
        if (!words.isEmpty()) {
            notes.repo().console().println(noteOf(notes, words.get(0)).name());
            return;
        }
        for (Note note : notes.map()) {
            notes.repo().console().println(note.getData().name() + " " + note.name());
        }
    }

    private static ObjectId noteOf(Notes notes, String word) throws IOException {
        ObjectId object = object(notes.repo(), word);
        return Optional.ofNullable(notes.map().get(object))
                .orElseThrow(() -> GitException.error("no note found for object " + object.name() + "."));
    }

    static ObjectId object(Repo repo, String word) throws IOException {
        return Revisions.reporting(repo)
                .resolve(word)
                .orElseThrow(() -> GitException.fatal("failed to resolve '" + word + "' as a valid ref."));
    }
}
