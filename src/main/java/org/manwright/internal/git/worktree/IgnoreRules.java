package org.manwright.internal.git.worktree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.repo.ConfigScopes;
import org.manwright.internal.git.repo.Repo;

/** The rules of gitignore(5), read as they are needed. */
public final class IgnoreRules {
    /** A pattern, and the file and line that it came from. */
    public record Rule(String source, int line, String pattern, FastIgnoreRule matcher) {
        public boolean ignores() {
            return matcher.getResult();
        }
    }

    private final Repo repo;
    private final List<Rule> general = new ArrayList<>();
    private final Map<String, List<Rule>> byFolder = new HashMap<>();

    private final List<Rule> given = new ArrayList<>();
    private final boolean standard;
    private final boolean ignoresCase;

    public IgnoreRules(Repo repo) throws IOException {
        this(repo, true, List.of());
    }

    /** Takes whether the usual files are read, and patterns from the command line, which win over them. */
    public IgnoreRules(Repo repo, boolean standard, List<String> patterns) throws IOException {
        this.repo = repo;
        this.standard = standard;
        this.ignoresCase = repo.config().flag("core.ignoreCase", false);
        patterns.forEach(pattern -> given.add(new Rule("", 0, pattern, new FastIgnoreRule(folded(pattern)))));
        ConfigScopes scopes = new ConfigScopes(repo.context());
        String global = scopes.includes()
                .expandHome(repo.config().get("core.excludesFile").orElse(scopes.userFile("ignore")));
        general.addAll(read(Disk.join(repo.top(), global), global));
        general.addAll(read(repo.path("info/exclude"), repo.location().shownAs() + "/info/exclude"));
    }

    /** Whether the user's or the repository's own exclude file has any rule. */
    public boolean hasGeneralRules() {
        return !general.isEmpty();
    }

    public boolean isIgnored(String path, boolean folder) throws IOException {
        return match(path, folder).filter(Rule::ignores).isPresent();
    }

    /** The rule that decides a path, which may be a negation. Nothing inside an ignored folder can be brought back. */
    public Optional<Rule> match(String path, boolean folder) throws IOException {
        Optional<Rule> inherited =
                path.contains("/") ? match(Disk.parent(path), true).filter(Rule::ignores) : Optional.empty();
        if (inherited.isPresent()) {
            return inherited;
        }
        Optional<Rule> named = last(given, path, folder);
        if (named.isPresent() || !standard) {
            return named;
        }
        String above = path;
        do {
            above = Disk.parent(above);
            String base = above.isEmpty() ? "" : above + "/";
            if (!byFolder.containsKey(base)) {
                byFolder.put(base, read(repo.top() + "/" + base + ".gitignore", base + ".gitignore"));
            }
            Optional<Rule> found = last(byFolder.getOrDefault(base, List.of()), path.substring(base.length()), folder);
            if (found.isPresent()) {
                return found;
            }
        } while (!above.isEmpty());
        return last(general, path, folder);
    }

    boolean ignoresCase() {
        return ignoresCase;
    }

    private String folded(String text) {
        return ignoresCase ? text.toLowerCase(Locale.ROOT) : text;
    }

    private Optional<Rule> last(List<Rule> rules, String path, boolean folder) {
        return rules.stream()
                .filter(rule -> rule.matcher().isMatch(folded(path), folder, true))
                .reduce((earlier, later) -> later);
    }

    private List<Rule> read(String file, String shownAs) throws IOException {
        List<Rule> rules = new ArrayList<>();
        int number = 0;
        for (String line : repo.disk().text(file).orElse("").lines().toList()) {
            number++;
            if (!line.isBlank() && !line.startsWith("#")) {
                rules.add(new Rule(
                        shownAs, number, line.replaceFirst("(?<!\\\\) +$", ""), new FastIgnoreRule(folded(line))));
            }
        }
        return rules;
    }
}
