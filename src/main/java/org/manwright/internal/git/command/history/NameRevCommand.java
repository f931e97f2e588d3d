package org.manwright.internal.git.command.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;

/** {@code git name-rev}. */
final class NameRevCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.of("--tags --name-only --refs= --exclude= --undefined --always --annotate-stdin --stdin !--all");

    @Override
    public String name() {
        return "name-rev";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        CommitNames names = new CommitNames(repo, refs(repo, arguments));
        boolean bare = arguments.has("--name-only");
        if (arguments.has("--stdin")) {
            repo.console()
                    .warning(
                            "--stdin is deprecated. Please use --annotate-stdin instead, which is functionally equivalent.\nThis option will be removed in a future release.");
        }
        if (arguments.hasAny("--annotate-stdin", "--stdin")) {
            arguments.operandsBetween(0, 0);
            repo.console()
                    .print(Pattern.compile("(?<![0-9a-f])[0-9a-f]{40}(?![0-9a-f])")
                            .matcher(new String(context.stdin().readAllBytes(), UTF_8))
                            .replaceAll(id -> Matcher.quoteReplacement(names.of(ObjectId.fromString(id.group()))
                                    .map(name -> bare ? name : id.group() + " (" + name + ")")
                                    .orElse(id.group()))));
        }
        List<Map.Entry<String, ObjectId>> objects = new ArrayList<>();
        for (String word : arguments.operands()) {
            ObjectId id = Revisions.reporting(repo).resolve(word).orElse(null);
            if (id == null || !repo.objects().has(id)) {
                repo.console()
                        .report("Could not get " + (id == null ? "sha1" : "object") + " for " + word + ". Skipping.");
            } else {
                objects.add(Map.entry(word, id));
            }
        }
        for (Map.Entry<String, ObjectId> object : objects) {
            repo.console().print(bare ? "" : object.getKey() + " ");
            String fallback = arguments.flag("--undefined", true)
                    ? "undefined"
                    : arguments.has("--always") ? repo.abbreviate(object.getValue()) : null;
            repo.console()
                    .println(names.of(object.getValue())
                            .or(() -> Optional.ofNullable(fallback))
                            .orElseThrow(() -> GitException.fatal(
                                    "cannot describe '" + object.getValue().name() + "'")));
        }
        return 0;
    }

    private static Map<String, String> refs(Repo repo, Arguments arguments) throws IOException {
        Map<String, String> refs = new LinkedHashMap<>();
        List<String> wanted = arguments.values("--refs");
        for (String ref : repo.refs()
                .list(arguments.has("--tags") ? Constants.R_TAGS : Constants.R_REFS)
                .keySet()) {
            boolean byTail = matches(wanted, "*/", ref);
            if ((wanted.isEmpty() || byTail || matches(wanted, "", ref))
                    && !matches(arguments.values("--exclude"), "", ref)
                    && !matches(arguments.values("--exclude"), "*/", ref)) {
                boolean brief = (byTail && !matches(wanted, "", ref))
                        || (arguments.has("--tags") && arguments.has("--name-only"));
                refs.put(ref, brief ? new RefNames(repo).shorten(ref) : ref.replaceFirst("^refs/(heads/)?", ""));
            }
        }
        return refs;
    }

    private static boolean matches(List<String> globs, String prefix, String ref) {
        return globs.stream()
                .anyMatch(glob ->
                        Patterns.glob(prefix + glob, false, false).matcher(ref).matches());
    }
}
