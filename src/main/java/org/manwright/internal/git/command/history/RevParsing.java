package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;

/** One run of {@code git rev-parse}, with the modes that the options so far have set. */
final class RevParsing {
    private final Repo repo;
    private final Arguments arguments;
    private final List<Selection.Tip> held = new ArrayList<>();
    private final List<String> excludes = new ArrayList<>();
    private Arguments.@Nullable Given abbreviation;
    private String naming = "";
    private String pathFormat = "";
    private boolean verify;
    private boolean negated;
    private boolean inPaths;
    private boolean named;

    RevParsing(Repo repo, Arguments arguments) {
        this.repo = repo;
        this.arguments = arguments;
    }

    int run() throws IOException {
        List<String> words = arguments.beforeDashes();
        for (int position = 0; position <= words.size(); position++) {
            for (Arguments.Given option : arguments.given()) {
                if (option.position() == position) {
                    apply(option);
                }
            }
            if (position < words.size()) {
                read(words.get(position));
            }
        }
        if (arguments.hasDashes() && !verify && !arguments.has("--revs-only")) {
            repo.console().println("--");
            for (String path : arguments.afterDashes()) {
                repo.console().println(path);
            }
        }
        if (!named && arguments.has("--default")) {
            read(arguments.value("--default").orElseThrow());
        }
        if (verify && held.size() != 1) {
            throw notSingle();
        }
        for (Selection.Tip tip : held) {
            show(tip);
        }
        return 0;
    }

    private GitException notSingle() {
        return arguments.has("--quiet") ? new GitException(1, "") : GitException.fatal("Needed a single revision");
    }

    private void apply(Arguments.Given option) throws IOException {
        switch (option.name()) {
            case "--verify" -> verify = true;
            case "--short" -> {
                verify = true;
                abbreviation = option;
            }
            case "--abbrev-ref" -> naming = option.name();
            case "--symbolic", "--symbolic-full-name" ->
                naming = naming.equals("--abbrev-ref") ? naming : option.name();
            case "--not" -> negated = !negated;
            case "--exclude" -> excludes.add(option.valueOr(""));
            case "--path-format" -> {
                arguments.allowValues("--path-format", "absolute");
                pathFormat = "absolute";
            }
            case "--all", "--branches", "--tags", "--remotes", "--glob" -> {
                for (Selection.Tip tip : Selection.refs(repo, option, excludes, negated)) {
                    show(tip);
                }
                excludes.clear();
            }
            case "--disambiguate" -> {
                String prefix = option.valueOr("");
                if (prefix.length() >= 4 && AbbreviatedObjectId.isId(prefix)) {
                    for (ObjectId id : new TreeSet<>(repo.objects().resolve(AbbreviatedObjectId.fromString(prefix)))) {
                        repo.console().println(id.name());
                    }
                }
            }
            case "--quiet", "--default", "--revs-only", "--no-revs", "--show-superproject-working-tree" -> {}
            case "--end-of-options" ->
                repo.console().print(verify || arguments.has("--revs-only") ? "" : option.name() + "\n");
            default -> repo.console().print(fact(option));
        }
    }

    private String fact(Arguments.Given option) throws IOException {
        String here = repo.context().directory();
        String gitDirectory = repo.location().gitDirectory();
        boolean inGitDirectory = (here + "/").startsWith(gitDirectory + "/");
        boolean inWorkTree = repo.hasWorkTree() && !inGitDirectory && (here + "/").startsWith(repo.top() + "/");
        String up = repo.prefix().replaceAll("[^/]+", "..");
        boolean absolute = !pathFormat.isEmpty();
        String typed = repo.context()
                .variable("GIT_DIR")
                .orElse(
                        here.equals(gitDirectory)
                                ? "."
                                : (repo.top() + "/.git").equals(gitDirectory) && inWorkTree
                                        ? up + ".git"
                                        : gitDirectory);
        String common = absolute ? gitDirectory : typed;
        return switch (option.name()) {
            case "--git-dir" -> (up.isEmpty() ? common : gitDirectory) + "\n";
            case "--git-common-dir" -> common + "\n";
            case "--absolute-git-dir" -> gitDirectory + "\n";
            case "--git-path" -> {
                String path = option.valueOr("");
                Optional<String> hooks = new Hooks(repo).configuredFolder();
                if (hooks.isPresent() && path.matches("hooks(/.*)?")) {
                    if (absolute || !up.isEmpty()) {
                        repo.config().refuse("core.hooksPath");
                    }
                    yield (hooks.get() + path.substring("hooks".length())).replaceFirst("^\\./", "") + "\n";
                }
                yield (common + "/" + path).replaceFirst("^\\./", "") + "\n";
            }
            case "--show-toplevel" -> repo.workTree().top() + "\n";
            case "--show-prefix" -> repo.prefix() + "\n";
            case "--show-cdup" -> inWorkTree ? up + "\n" : repo.hasWorkTree() ? repo.top() + "\n" : "";
            case "--is-inside-git-dir" -> inGitDirectory + "\n";
            case "--is-inside-work-tree" -> inWorkTree + "\n";
            case "--is-bare-repository" -> (!repo.hasWorkTree() && repo.config().flag("core.bare", true)) + "\n";
            case "--is-shallow-repository" -> repo.has("shallow") + "\n";
            default -> "sha1\n";
        };
    }

    private void read(String word) throws IOException {
        List<Selection.Tip> tips = inPaths ? null : tips(word).orElse(null);
        if (tips != null) {
            named = true;
            for (Selection.Tip tip : tips) {
                if (verify && tips.size() == 1) {
                    held.add(tip);
                } else {
                    show(tip);
                }
            }
            return;
        }
        if (verify) {
            throw notSingle();
        }
        if (arguments.hasDashes()) {
            throw GitException.fatal("bad revision '" + word + "'");
        }
        if (!arguments.has("--revs-only")) {
            repo.console().println(word);
            Selection.checkPath(repo, word, !inPaths);
        }
        inPaths = true;
    }

    /** The ends of a range come in the opposite order to a walk's. */
    private Optional<List<Selection.Tip>> tips(String word) throws IOException {
        if (ObjectId.isId(word)) {
            return Optional.of(List.of(new Selection.Tip(word, ObjectId.fromString(word), negated, false)));
        }
        Optional<List<Selection.Tip>> found;
        try {
            if (arguments.has("--quiet") || !naming.isEmpty()) {
                // These options change the warnings about a doubtful name, which this look-up refuses.
                new Revisions(repo).resolve(word.replaceFirst("\\^\\{\\w*}$", ""));
            }
            found = Selection.tips(repo, word, negated);
        } catch (GitException failure) {
            throw arguments.has("--quiet") && failure.text().startsWith("fatal: log for")
                    ? new GitException(failure.status(), "")
                    : failure;
        }
        return found.map(tips -> {
            List<Selection.Tip> ordered = new ArrayList<>(tips);
            Collections.rotate(ordered, word.endsWith("^@") ? 0 : 1);
            if (word.contains("...") && ordered.size() > 2) {
                Collections.rotate(ordered.subList(1, ordered.size()), 1);
            }
            return ordered;
        });
    }

    private void show(Selection.Tip tip) throws IOException {
        String text = tip.id().name();
        if (naming.equals("--symbolic")) {
            text = tip.name();
        } else if (!naming.isEmpty()) {
            RefNames names = new RefNames(repo);
            String ref = names.expand(tip.name()).orElse(null);
            if (ref == null) {
                return;
            }
            text = naming.equals("--abbrev-ref")
                    ? names.shorten(repo.refs().leaf(ref))
                    : repo.refs().leaf(ref);
        } else if (abbreviation != null) {
            text = abbreviation.value() == null
                    ? repo.abbreviate(tip.id())
                    : repo.abbreviate(tip.id(), arguments.number("--short", 0));
        }
        if (!arguments.has("--no-revs")) {
            repo.console().println((tip.excluded() ? "^" : "") + text);
        }
    }
}
