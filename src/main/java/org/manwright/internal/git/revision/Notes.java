package org.manwright.internal.git.revision;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.notes.NoteMap;
import org.manwright.internal.git.repo.Repo;

/** The notes under one ref. Changes to the map stay in memory. */
public record Notes(Repo repo, String ref, NoteMap map) {
    public static final String USUAL_REF = Constants.R_NOTES_COMMITS;

    public static Notes read(Repo repo, String ref) throws IOException {
        ObjectId tip = repo.refs().resolve(ref).orElse(null);
        return new Notes(
                repo, ref, tip == null ? NoteMap.newEmptyMap() : NoteMap.read(repo.objects(), repo.commit(tip)));
    }

    /** The ref to use where no option names one. */
    public static String defaultRef(Repo repo) throws IOException {
        return repo.context()
                .variable("GIT_NOTES_REF")
                .orElse(repo.config().get("core.notesRef").orElse(USUAL_REF));
    }

    /** The full name of a ref as {@code --ref} or {@code --notes} gives it. */
    public static String expand(String name) {
        return name.startsWith(Constants.R_NOTES)
                ? name
                : (name.startsWith("notes/") ? Constants.R_REFS : Constants.R_NOTES) + name;
    }

    public Optional<String> text(AnyObjectId object) throws IOException {
        ObjectId note = map.get(object);
        return note == null
                ? Optional.empty()
                : Optional.of(new String(repo.objects().bytes(note), UTF_8));
    }
}
