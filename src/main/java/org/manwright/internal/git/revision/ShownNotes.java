package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** The notes that a log shows with its commits, and that {@code --grep} searches. */
public final class ShownNotes {
    public static final Options OPTIONS = Options.exact("--notes[=] --show-notes[=] --no-notes");
    public static final ShownNotes NONE = new ShownNotes(false);

    private final boolean on;
    private final List<Notes> sources = new ArrayList<>();

    private ShownNotes(boolean on) {
        this.on = on;
    }

    /** Takes whether to show notes if no option says. */
    public static ShownNotes of(Repo repo, Arguments arguments, boolean usual) throws IOException {
        boolean on = usual;
        boolean standard = false;
        List<String> named = new ArrayList<>();
        for (Arguments.Given option : arguments.given()) {
            if (option.is("--no-notes")) {
                on = false;
                standard = false;
                named.clear();
            } else if (option.is("--notes") || option.is("--show-notes")) {
                on = true;
                standard |= option.value() == null || option.is("--show-notes");
                Optional.ofNullable(option.value()).map(Notes::expand).ifPresent(named::add);
            }
        }
        if (!on) {
            return NONE;
        }
        Set<String> refs = new LinkedHashSet<>();
        if (standard || named.isEmpty()) {
            refs.add(Notes.defaultRef(repo));
            named.addAll(0, repo.config().values("notes.displayRef"));
        }
        for (String name : named) {
            if (Pathspec.hasWildcard(name)) {
                repo.refs().list(Constants.R_REFS).keySet().stream()
                        .filter(Patterns.glob(name, false, false).asMatchPredicate())
                        .forEach(refs::add);
            } else if (repo.refs().exists(name)) {
                refs.add(name);
            } else {
                repo.console().warning("notes ref " + name + " is invalid");
            }
        }
        ShownNotes notes = new ShownNotes(true);
        for (String ref : refs) {
            notes.sources.add(Notes.read(repo, ref));
        }
        return notes;
    }

    /** The notes of a commit one after another, if notes are shown at all. */
    public Optional<String> raw(AnyObjectId commit) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Notes notes : sources) {
            notes.text(commit)
                    .ifPresent(note ->
                            note.lines().forEach(line -> text.append(line).append('\n')));
        }
        return on ? Optional.of(text.toString()) : Optional.empty();
    }

    /** The notes of a commit, each indented under a blank line and a heading. */
    public String headed(AnyObjectId commit) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Notes notes : sources) {
            String name = notes.ref().equals(Notes.USUAL_REF)
                    ? ""
                    : " (" + notes.ref().replaceFirst("^(refs/)?(notes/)?", "") + ")";
            notes.text(commit)
                    .ifPresent(note -> text.append("\nNotes" + name + ":\n").append(note.indent(4)));
        }
        return text.toString();
    }
}
