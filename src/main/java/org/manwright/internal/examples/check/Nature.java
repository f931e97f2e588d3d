package org.manwright.internal.examples.check;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Says which commands of a session cannot run, whatever the engine. It remembers the remotes that they add. */
public final class Nature {
    private static final Pattern REMOTE = Pattern.compile("(?:--?[\\w-]+=)?(?:[a-z]+::)?(?:"
            + "(?!file:)[a-z][a-z0-9+]*://(?!(?:localhost|127\\.0\\.0\\.1|\\[::1])(?:[:/]|$)).+)");
    private static final Pattern HOST_AND_PATH = Pattern.compile("(?:[\\w.-]+@)?[A-Za-z][\\w.-]*:(?!//).*");
    private static final Set<String> EDITORS = Set.of(
            "vi",
            "vim",
            "nvim",
            "view",
            "nano",
            "pico",
            "emacs",
            "gedit",
            "kate",
            "subl",
            "notepad",
            "$EDITOR",
            "$VISUAL",
            "${EDITOR}",
            "\"$EDITOR\"");
    private static final Set<String> WINDOWS =
            Set.of("gitk", "git-gui", "meld", "kdiff3", "xdg-open", "firefox", "git gui", "git citool", "git instaweb");
    private static final Set<String> VIEWERS = Set.of("man", "info");
    private static final Set<String> LOGINS = Set.of("ssh", "scp", "sftp", "ftp", "telnet");
    private static final Set<String> ADMINISTRATION = Set.of("sudo", "doas", "su");

    /** These take a URL as mere text. */
    private static final Set<String> TEXT_TOOLS = Set.of(
            "echo", "printf", "export", "test", "[", "grep", "sed", "awk", "basename", "dirname", "set", "local", "tr");

    private static final Set<String> GIT_TRANSFERS = Set.of(
            "clone",
            "fetch",
            "pull",
            "push",
            "ls-remote",
            "fetch-pack",
            "send-pack",
            "submodule",
            "archive",
            "svn",
            "request-pull",
            "subtree",
            "lfs");

    private final Set<String> pseudoCommands;
    private final Set<String> remoteNames = new HashSet<>();

    public Nature(Set<String> pseudoCommands) {
        this.pseudoCommands = pseudoCommands;
    }

    /** Why the command cannot run, if it cannot. */
    public Optional<String> obstacle(String text) {
        return Placeholders.first(text)
                .map(placeholder -> "it has the placeholder " + placeholder)
                .or(() -> Script.calls(text).stream()
                        .filter(words -> !pseudoCommands.contains(words.get(0)))
                        .flatMap(words -> obstacle(words).stream())
                        .findFirst());
    }

    /** Git asks for a message only where it has none, which shows when it runs with an editor that does nothing. */
    public static boolean wantedEditor(String command, String output) {
        return (output.contains("Aborting commit due to empty commit message") || output.contains("no tag message?"))
                && Script.calls(command).stream()
                        .flatMap(List::stream)
                        .noneMatch(word -> word.matches("-[a-z]*[mF].*|--(?:message|file).*"));
    }

    private Optional<String> obstacle(List<String> words) {
        String program = words.get(0);
        List<String> operands = words.subList(1, words.size());
        if (program.equals("git")) {
            return gitObstacle(afterGitOptions(operands));
        }
        if (EDITORS.contains(program)) {
            return Optional.of("it opens an editor");
        }
        if (WINDOWS.contains(program) || VIEWERS.contains(program)) {
            return Optional.of(VIEWERS.contains(program) ? "it opens a manual" : "it opens a window");
        }
        if (LOGINS.contains(program) || ADMINISTRATION.contains(program)) {
            return Optional.of(LOGINS.contains(program) ? "it needs another host" : "it needs an administrator");
        }
        return TEXT_TOOLS.contains(program) ? Optional.empty() : url(operands).map(Nature::needsNetwork);
    }

    private Optional<String> gitObstacle(List<String> words) {
        List<String> operands =
                words.stream().filter(word -> !word.startsWith("-")).toList();
        String command = operands.isEmpty() ? "" : operands.get(0);
        boolean choosesTool =
                words.size() == operands.size() && (command.equals("mergetool") || command.equals("difftool"));
        if (WINDOWS.contains("git " + command) || choosesTool) {
            return Optional.of("it opens a window");
        }
        if (command.equals("help") ? operands.size() > 1 : words.indexOf("--help") == 1) {
            return Optional.of("it opens a manual");
        }
        if (command.equals("remote") && operands.size() > 2) {
            return remoteObstacle(words, operands);
        }
        if (!GIT_TRANSFERS.contains(command)) {
            return Optional.empty();
        }
        // Only the first operand is a repository: a refspec looks like host:path too.
        return url(words)
                .or(() -> operands.stream()
                        .skip(1)
                        .limit(1)
                        .filter(word -> remoteNames.contains(word)
                                || HOST_AND_PATH.matcher(word).matches())
                        .filter(word -> !command.equals("archive"))
                        .findFirst())
                .map(Nature::needsNetwork);
    }

    private Optional<String> remoteObstacle(List<String> words, List<String> operands) {
        String last = operands.get(operands.size() - 1);
        if (operands.get(1).equals("add") || operands.get(1).equals("set-url")) {
            String name = operands.get(operands.size() - 2);
            if (!REMOTE.matcher(last).matches() && !HOST_AND_PATH.matcher(last).matches()) {
                remoteNames.remove(name);
                return Optional.empty();
            }
            remoteNames.add(name);
            return words.contains("-f") || words.contains("--fetch")
                    ? Optional.of(needsNetwork(last))
                    : Optional.empty();
        }
        boolean asks = Set.of("show", "update", "prune").contains(operands.get(1)) && !words.contains("-n");
        return asks && remoteNames.contains(last) ? Optional.of(needsNetwork(last)) : Optional.empty();
    }

    private static List<String> afterGitOptions(List<String> words) {
        int at = 0;
        while (at < words.size() && words.get(at).startsWith("-")) {
            at += words.get(at).equalsIgnoreCase("-c") ? 2 : 1;
        }
        return words.subList(Math.min(at, words.size()), words.size());
    }

    private static Optional<String> url(List<String> words) {
        return words.stream().filter(REMOTE.asMatchPredicate()).findFirst();
    }

    private static String needsNetwork(String remote) {
        return "it needs the remote " + remote;
    }
}
