package org.manwright.internal.git.command.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.notes.Note;
import org.eclipse.jgit.revwalk.RevBlob;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Editor;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Notes;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** The subcommands of {@code git notes} that make a commit of notes. */
record NoteEditing(Repo repo, Arguments arguments, Notes notes) {
    private static final String DRAFT = "NOTES_EDITMSG";

    /** Git spreads more notes than this over folders, by another rule than JGit's. */
    private static final int MOST_NOTES = 30;

    /** Runs {@code add}, {@code append} or {@code edit}. */
    void write(String subcommand, ObjectId object) throws IOException {
        String given = given().orElse(null);
        String old = notes.text(object).orElse(null);
        boolean becomesEdit = subcommand.equals("add") && old != null && given == null && !arguments.has("--force");
        String action = becomesEdit ? "edit" : subcommand;
        if (action.equals("add")) {
            requireRoom("add", object);
        }
        String text = given != null && !arguments.hasAny("--edit", "-c")
                ? given
                : edit(object, given != null ? given : old == null || action.equals("append") ? "" : old);
        if (action.equals("append") && old != null) {
            text = old + (old.isEmpty() || text.isEmpty() ? "" : "\n") + text;
        }
        if (!text.isEmpty() || arguments.has("--allow-empty")) {
            notes.map().set(object, repo.objects().insert(Constants.OBJ_BLOB, text.getBytes(UTF_8)));
            commit("added", action);
        } else {
            repo.console().report("Removing note for object " + object.name());
            if (old != null) {
                notes.map().remove(object);
                commit("removed", action);
            }
        }
    }

    private void requireRoom(String action, ObjectId object) throws IOException {
        if (notes.map().contains(object)) {
            if (!arguments.has("--force")) {
                throw GitException.error("Cannot " + action + " notes. Found existing notes for object " + object.name()
                        + ". Use '-f' to overwrite existing notes");
            }
            repo.console().report("Overwriting existing notes for object " + object.name());
        }
    }

    /** The paragraphs that the options give. */
    private Optional<String> given() throws IOException {
        List<String> paragraphs = new ArrayList<>();
        for (Arguments.Given option : arguments.given()) {
            String value = option.valueOr("");
            if (option.is("--message")) {
                paragraphs.add(Messages.clean(value, null));
            } else if (option.is("--file")) {
                paragraphs.add(Messages.clean(
                        repo.context()
                                .inputFile(value)
                                .orElseThrow(() -> GitException.fatal(
                                        "could not open or read '" + value + "': No such file or directory")),
                        null));
            } else if (option.is("-c") || option.is("-C")) {
                if (!(repo.parse(NotesCommand.object(repo, value)) instanceof RevBlob blob)) {
                    throw GitException.fatal("cannot read note data from non-blob object '" + value + "'.");
                }
                paragraphs.add(new String(repo.objects().bytes(blob), UTF_8));
            }
        }
        if (paragraphs.stream().anyMatch(text -> text.contains("\uFFFD"))) {
            throw new UnsupportedException("a note that is not UTF-8");
        }
        return paragraphs.stream().reduce((done, next) -> Messages.clean(done + "\n" + next, null));
    }

    private String edit(ObjectId object, String text) throws IOException {
        String comment = Messages.commentPrefix(repo.config());
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        Context showing = repo.context().printingTo(shown);
        ShowCommand show = new ShowCommand();
        show.run(showing, show.parse(List.of("--stat", "--no-notes", object.name())));
        showing.console().flush();
        repo.write(
                DRAFT,
                text + "\n"
                        + Messages.commented(
                                "\nWrite/edit the notes for the following object:\n\n" + shown.toString(UTF_8),
                                comment));
        if (!new Editor(repo.context()).edit(repo.path(DRAFT))) {
            throw GitException.fatal("please supply the note contents using either -m or -F option");
        }
        String edited = Messages.clean(repo.read(DRAFT).orElse(""), comment);
        repo.delete(DRAFT);
        return edited;
    }

    void copy(ObjectId from, ObjectId to) throws IOException {
        requireRoom("copy", to);
        if (!notes.map().contains(from)) {
            throw GitException.error("missing notes on source object " + from.name() + ". Cannot copy.");
        }
        notes.map().set(to, notes.map().get(from));
        commit("added", "copy");
    }

    /** Removes all of the notes or none, and returns the exit status. */
    int remove(List<String> words) throws IOException {
        boolean failed = false;
        boolean changed = false;
        for (String word : words) {
            ObjectId object = Revisions.reporting(repo).resolve(word).orElse(null);
            if (object == null) {
                repo.console().error("Failed to resolve '" + word + "' as a valid ref.");
                failed = true;
            } else if (notes.map().contains(object)) {
                repo.console().report("Removing note for object " + word);
                notes.map().remove(object);
                changed = true;
            } else {
                repo.console().report("Object " + word + " has no note");
                failed |= !arguments.has("--ignore-missing");
            }
        }
        if (changed && !failed) {
            commit("removed", "remove");
        }
        return failed ? 1 : 0;
    }

    void prune() throws IOException {
        Deque<Note> orphans = new ArrayDeque<>();
        for (Note note : notes.map()) {
            if (!repo.objects().has(note)) {
                orphans.push(note);
            }
        }
        for (Note note : orphans) {
            repo.console().print(arguments.hasAny("--verbose", "--dry-run") ? note.name() + "\n" : "");
            notes.map().remove(note);
        }
        if (!orphans.isEmpty() && !arguments.has("--dry-run")) {
            commit("removed", "prune");
        }
    }

    private void commit(String verb, String action) throws IOException {
        ObjectId tree = notes.map().writeTree(repo.objects().inserter());
        if (repo.files(tree).size() > MOST_NOTES) {
            throw new UnsupportedException("more than " + MOST_NOTES + " notes under one ref");
        }
        String message = "Notes " + verb + " by 'git notes " + action + "'\n";
        RevCommit commit = new Commits(repo)
                .create(
                        tree,
                        repo.refs().resolve(notes.ref()).stream().toList(),
                        new Identities(repo.context()).author(),
                        message);
        repo.refs().update(notes.ref(), commit, "notes: " + message);
    }
}
