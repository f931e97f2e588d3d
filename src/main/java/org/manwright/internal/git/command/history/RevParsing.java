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
import org.manwright.internal.git.cli.Option;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.shell.process.UnsupportedException;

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
    private @Nullable String fallback;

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
        if (arguments.hasDashes()) {
            showDefault();
        }
        if (arguments.hasDashes() && !verify && !arguments.has("--revs-only")) {
            print("", "--");
            for (String path : showsPaths() ? arguments.afterDashes() : List.<String>of()) {
                print("", path);
            }
        }
        boolean defaulted = held.isEmpty() && showDefault();
        if (verify && held.size() != 1 && !defaulted) {
            throw notSingle();
        }
        for (Selection.Tip tip : held) {
            show(tip);
        }
        return 0;
    }

    /** Shows the revision of {@code --default}, unless one has been shown. */
    private boolean showDefault() throws IOException {
        String word = fallback;
        fallback = null;
        ObjectId id =
                word == null ? null : Revisions.reporting(repo).resolve(word).orElse(null);
        if (word != null && id != null) {
            show(new Selection.Tip(word, id, negated, false));
        }
        return id != null;
    }

    private GitException notSingle() {
        return arguments.has("--quiet") ? new GitException(1, "") : GitException.fatal("Needed a single revision");
    }

    private void apply(Arguments.Given option) throws IOException {
        if (inPaths || option.option().equals(Option.FOREIGN)) {
            passOn(option.word());
            return;
        }
        switch (option.name()) {
            case "--verify" -> verify = true;
            case "--short" -> {
                verify = true;
                abbreviation = option;
            }
            case "--abbrev-ref" -> {
                if (!option.valueOr("strict").equals("strict")) {
                    throw option.valueOr("").equals("loose")
                            ? new UnsupportedException("--abbrev-ref=loose")
                            : GitException.fatal("unknown mode for --abbrev-ref: " + option.value());
                }
                naming = option.name();
            }
            case "--since", "--until" ->
                print(
                        "",
                        (option.is("--since") ? "--max-age=" : "--min-age=")
                                + new DateParser(repo.context())
                                        .approximate(option.valueOr(""))
                                        .toEpochSecond());
            case "--symbolic", "--symbolic-full-name" ->
                naming = naming.equals("--abbrev-ref") ? naming : option.name();
            case "--not" -> negated = !negated;
            case "--exclude" -> excludes.add(option.valueOr(""));
            case "--path-format" -> {
                pathFormat = option.valueOr("");
                if (!pathFormat.matches("absolute|relative")) {
                    throw GitException.fatal("unknown argument to --path-format: " + pathFormat);
                }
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
            case "--default" -> fallback = option.value();
            case "--quiet", "--revs-only", "--no-revs", "--flags", "--no-flags", "--sq" -> {}
            case "--end-of-options" -> {
                showDefault();
                repo.console().print(showsPaths() ? option.name() + "\n" : "");
            }
            default ->
                repo.console()
                        .print(new RepositoryFacts(repo, pathFormat)
                                .of(option)
                                .map(line -> line + "\n")
                                .orElse(""));
        }
    }

    /** An option for another command, which is passed on. */
    private void passOn(String option) throws IOException {
        if (inPaths) {
            read(option);
        } else if (arguments.hasAny("--revs-only", "--no-revs")) {
            throw new UnsupportedException("sorting the option " + option + " for git rev-list");
        } else if (!verify && !arguments.has("--no-flags")) {
            print("", option);
        }
    }

    private boolean showsPaths() {
        return !verify && !arguments.hasAny("--revs-only", "--flags");
    }

    private void print(String mark, String word) throws IOException {
        repo.console().print(mark + (arguments.has("--sq") ? Quoting.shell(word) + " " : word + "\n"));
    }

    private void read(String word) throws IOException {
        List<Selection.Tip> tips = inPaths ? null : tips(word).orElse(null);
        if (tips != null) {

            for (Selection.Tip tip : tips) {
                if (verify && tips.size() == 1 && !word.matches(".+\\^[@!]")) {
                    held.add(tip);
                } else if (!naming.isEmpty()
                        && word.contains("...")
                        && !word.contains(tip.name())
                        && ObjectId.isId(tip.name())) {
                    // A merge base has no name.
                    print(tip.excluded() ? "^" : "", tip.name());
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
        showDefault();
        if (showsPaths()) {
            print("", word);
            Selection.checkPath(repo, word, !inPaths);
        }
        inPaths = true;
    }

    /** The ends of a range come in the opposite order to a walk's. */
    private Optional<List<Selection.Tip>> tips(String word) throws IOException {
        if (ObjectId.isId(word)) {
            return Optional.of(List.of(new Selection.Tip(word, ObjectId.fromString(word), negated, false)));
        }
        // An entry's id is given even if its object is not stored here, as with a submodule.
        ObjectId entry = Revisions.quiet(repo)
                .file(word)
                .map(file -> file.getValue().id())
                .orElse(null);
        if (entry != null && !repo.objects().has(entry)) {
            return Optional.of(List.of(new Selection.Tip(word, entry, negated, false)));
        }
        Optional<List<Selection.Tip>> found;
        try {
            // Being quiet does not silence the report of a wrong type.
            boolean quiet = arguments.has("--quiet") && !word.matches(".*\\^\\{\\w*}.*");
            found = Selection.tips(quiet ? Revisions.quiet(repo) : Revisions.reporting(repo), word, negated);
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
        fallback = null;
        String text = tip.id().name();
        if (naming.equals("--symbolic")) {
            text = tip.name();
        } else if (!naming.isEmpty()) {
            RefNames names = new RefNames(repo);
            String ref = names.expand(tip.name()).orElse(null);
            if (ref == null) {
                return;
            }
            if (names.candidates(tip.name()).size() > 1 && repo.config().flag("core.warnAmbiguousRefs", true)) {
                repo.console().error("refname '" + tip.name() + "' is ambiguous");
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
            print(tip.excluded() ? "^" : "", text);
        }
    }
}
