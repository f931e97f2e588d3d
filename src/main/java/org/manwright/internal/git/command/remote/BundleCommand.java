package org.manwright.internal.git.command.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git bundle}. */
final class BundleCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.exact("-q|--quiet --no-progress --version=").and(History.OPTIONS);

    @Override
    public String name() {
        return "bundle";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public Arguments parse(List<String> words) {
        if (words.isEmpty() || !words.get(0).matches("create|verify|list-heads|unbundle")) {
            throw GitException.usage("git bundle");
        }
        return OptionParser.parseLeading(
                        "bundle " + words.get(0),
                        Options.of("-q|--quiet --no-progress --version="),
                        words.subList(1, words.size()))
                .under(words.get(0));
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        List<String> words = arguments.operandsBetween(1, Integer.MAX_VALUE);
        String file = words.get(0);
        List<String> rest = words.subList(1, words.size());
        String subcommand = arguments.subcommand();
        if (context.location().isEmpty() && !subcommand.equals("list-heads")) {
            throw subcommand.equals("verify")
                    ? GitException.error("need a repository to verify a bundle")
                    : GitException.fatal(
                            "Need a repository to " + (subcommand.equals("create") ? "create a bundle." : "unbundle."));
        }
        if (file.equals("-")) {
            throw new UnsupportedException("a bundle on a standard stream");
        }
        if (subcommand.equals("create")) {
            arguments.allowValues("--version", "2", "3");
            context.disk()
                    .write(
                            context.absolute(file),
                            create(
                                    context.repo(),
                                    arguments.number("--version", 2),
                                    OptionParser.parse(name(), History.OPTIONS, rest)));
            return 0;
        }
        String shown = (file.startsWith("/") || context.location().isEmpty()
                        ? ""
                        : context.repo().prefix())
                + file;
        Bundle bundle = Bundle.parse(
                        file,
                        context.disk()
                                .read(context.absolute(file))
                                .orElseThrow(() -> GitException.error("could not open '" + shown + "'")))
                .orElseThrow(() -> GitException.error("'" + shown + "' does not look like a v2 or v3 bundle file"));
        if (subcommand.equals("verify")) {
            bundle.verify(context.repo());
            context.console().print(arguments.has("-q") ? "" : description(bundle));
            context.console().report(shown + " is okay");
            return 0;
        }
        if (subcommand.equals("unbundle")) {
            bundle.unpack(context.repo());
        }
        context.console().print(lines(bundle.contents(), ref -> rest.isEmpty() || rest.contains(ref)));
        return 0;
    }

    private static String lines(Map<String, ObjectId> refs, Predicate<String> wanted) {
        return refs.entrySet().stream()
                .filter(ref -> wanted.test(ref.getKey()))
                .map(ref -> ref.getValue().name() + " " + ref.getKey() + "\n")
                .collect(Collectors.joining());
    }

    private static String description(Bundle bundle) {
        List<ObjectId> needed = bundle.prerequisites();
        return "The bundle contains " + these(bundle.contents().size()) + lines(bundle.contents(), ref -> true)
                + (needed.isEmpty()
                        ? "The bundle records a complete history.\n"
                        : "The bundle requires " + these(needed.size()))
                + needed.stream().map(id -> id.name() + " \n").collect(Collectors.joining())
                + "The bundle uses this hash algorithm: sha1\n";
    }

    private static String these(int count) {
        return count == 1 ? "this ref:\n" : "these " + count + " refs:\n";
    }

    private static byte[] create(Repo repo, int version, Arguments walk) throws IOException {
        Selection selection = Selection.parse(repo, walk);
        History history = new History(repo, walk, selection);
        List<RevCommit> commits = history.commits();
        Map<String, ObjectId> refs = new LinkedHashMap<>();
        for (Selection.Tip tip : selection.tips()) {
            String ref = tip.name().equals(Constants.HEAD)
                    ? tip.name()
                    : new RefNames(repo).expand(tip.name()).orElse(null);
            if (ref != null
                    && !tip.excluded()
                    && (!(repo.parse(tip.id()) instanceof RevCommit commit) || commits.contains(commit))) {
                refs.put(ref, tip.id());
            }
        }
        if (refs.isEmpty()) {
            throw GitException.fatal("Refusing to create empty bundle.");
        }
        StringBuilder header =
                new StringBuilder("# v" + version + " git bundle\n" + (version == 3 ? "@object-format=sha1\n" : ""));
        List<RevCommit> boundary = history.boundary(commits);
        boundary.forEach(commit -> header.append("-" + commit.name() + " " + Messages.subject(commit) + "\n"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write((header + lines(refs, ref -> true) + "\n").getBytes(UTF_8));
        Reachable.from(repo, refs.values(), List.copyOf(boundary)).writePack(bytes, OutputStream.nullOutputStream());
        return bytes.toByteArray();
    }
}
