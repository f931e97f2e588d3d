package org.manwright.internal.git.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Repo;

/** The work of {@code git apply}, which {@code am} and {@code stash} share. */
public final class Applier {
    /** The options that {@code git am} passes on. */
    public static final Options SHARED = Options.of(
            "-p= -C= --directory= --exclude= --include= --whitespace= --ignore-space-change|--ignore-whitespace --reject");

    public static final Options OPTIONS = Options.of(
                    "--stat --numstat --summary --check --apply --index --cached -3|--3way -R|--reverse -v|--verbose -q|--quiet --unidiff-zero --allow-empty --binary -N|--intent-to-add --recount --no-add --ours --theirs --union -z --allow-binary-replacement !--inaccurate-eof !--allow-overlap")
            .and(SHARED);

    /** How much is said on standard error. */
    record Voice(Console console, boolean quiet, boolean verbose) {
        void say(String line) throws IOException {
            if (!quiet) {
                console.report(line);
            }
        }

        void detail(String line) throws IOException {
            if (verbose) {
                say(line);
            }
        }
    }

    private final Repo repo;
    private final Arguments arguments;
    private final boolean writes;
    private final Voice voice;
    private final WhitespaceFaults whitespace;
    private final List<FilePatch> seen = new ArrayList<>();

    public Applier(Repo repo, Arguments arguments) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        repo.config().allowOnly("apply", List.of("whitespace", "ignoreWhitespace"));
        repo.config().refuse("core.whitespace");
        this.writes = arguments.has("--apply") || !arguments.hasAny("--stat", "--numstat", "--summary", "--check");
        this.voice = new Voice(repo.console(), arguments.has("-q"), arguments.hasAny("-v", "--reject"));
        this.whitespace = new WhitespaceFaults(
                (voice.quiet ? repo.context().silenced() : repo.context()).console(),
                arguments
                        .value("--whitespace")
                        .orElse(repo.config()
                                .get("apply.whitespace")
                                .orElse(writes && !voice.quiet ? "warn" : "nowarn")));
    }

    /** An applier with these options, which works from the top of the working tree. */
    public static Applier with(Repo repo, List<String> options) throws IOException {
        return new Applier(
                repo.prefix().isEmpty()
                        ? repo
                        : repo.context().movedTo(repo.top()).repo(),
                OptionParser.parse("apply", OPTIONS, options));
    }

    /** The patches in an input that concern the current folder and are not excluded. */
    public List<FilePatch> read(byte[] input, String source) {
        PatchParser parser = new PatchParser(new String(input, ISO_8859_1), source, arguments, repo.prefix());
        List<FilePatch> patches = new ArrayList<>(parser.parse());
        if (patches.isEmpty() && !arguments.has("--allow-empty")) {
            throw new GitException(128, "error: No valid patches in input (allow with \"--allow-empty\")");
        }
        if (arguments.has("-R")) {
            Collections.reverse(patches);
            patches.replaceAll(FilePatch::reversed);
        }
        return patches;
    }

    private boolean wanted(String path) {
        return path.startsWith(repo.prefix())
                && arguments.given().stream()
                        .filter(use -> (use.is("--include") || use.is("--exclude"))
                                && Patterns.glob(use.valueOr(""), false, false)
                                        .matcher(path)
                                        .matches())
                        .findFirst()
                        .map(use -> use.is("--include"))
                        .orElse(!arguments.has("--include"));
    }

    /** Applies one input, named as in messages, and says whether it went cleanly. Call {@link #conclude} after the last. */
    public boolean apply(byte[] input, String source) throws IOException {
        List<FilePatch> patches = new ArrayList<>();
        for (FilePatch patch : read(input, source)) {
            if (wanted(patch.path())) {
                patches.add(whitespace.check(patch, source));
            } else {
                voice.detail("Skipped patch '" + patch.title() + "'.");
            }
        }
        Patching patching = new Patching(repo, arguments, whitespace, voice);
        boolean writing = writes && !whitespace.forbids();
        boolean sound = !(writing || arguments.has("--check")) || patching.check(patches);
        if (writing && !whitespace.forbids() && (sound || arguments.has("--reject"))) {
            sound &= patching.write();
        }
        seen.addAll(patches);
        PatchStat stat = new PatchStat(patches, seen);
        if (sound && !voice.quiet) {
            repo.console()
                    .print((arguments.has("--stat") ? stat.graph() : "")
                            + (arguments.has("--numstat") ? stat.numbers(arguments.has("-z")) : "")
                            + (arguments.has("--summary") ? stat.summary() : ""));
        }
        return sound;
    }

    /** Sums up the faults of white space. */
    public void conclude() throws IOException {
        whitespace.conclude(writes);
    }

    /** The blob that a patch was made from, if the repository has it. */
    public static Optional<ObjectId> original(Repo repo, FilePatch patch) throws IOException {
        String id = patch.before().id();
        Collection<ObjectId> found = id.length() >= 4 && AbbreviatedObjectId.isId(id)
                ? repo.objects().resolve(AbbreviatedObjectId.fromString(id))
                : List.of();
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    /** Applies one input with these options, and says whether it went cleanly. A fault in it is reported, not thrown. */
    public static boolean applyAll(Repo repo, List<String> options, byte[] input, String source) throws IOException {
        Applier applier = with(repo, options);
        try {
            boolean applied = applier.apply(input, source);
            if (applied) {
                applier.conclude();
            }
            return applied;
        } catch (GitException fault) {
            applier.voice.say(fault.text());
            return false;
        } finally {
            repo.reload();
        }
    }
}
