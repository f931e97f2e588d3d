package org.manwright.internal.examples.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.config.ExampleContext;
import org.manwright.internal.examples.Step;

/** Puts local repositories in the place of URLs: in commands on the way in, and back again in output. */
final class LocalRemotes {
    private static final String FOLDER = ".remotes";
    private static final String URL_END = "(?![\\w-]|\\.\\w)";

    private final List<ExampleContext.Remote> remotes;

    /** Keeps only those that the session's text mentions, since each costs a copy or a script. */
    LocalRemotes(List<ExampleContext.Remote> known, String sessionText) {
        Set<String> urls = new HashSet<>();
        remotes = known.stream()
                .filter(remote -> sessionText.contains(remote.url()) && urls.add(remote.url()))
                .sorted(Comparator.comparing(remote -> -remote.url().length()))
                .toList();
    }

    /** Copies the folders beside the home folder, and returns the scripts that make repositories of them. */
    List<Step.Setup> install(Path home) throws IOException {
        List<Step.Setup> setups = new ArrayList<>();
        for (ExampleContext.Remote remote : remotes) {
            Path target = Files.createDirectories(home.resolveSibling(place(remote)));
            if (remote.folder().isPresent()) {
                copy(remote.folder().get().toRealPath(), target);
            }
            if (!remote.script().isBlank()) {
                setups.add(new Step.Setup(
                        remote.position(), "cd " + path(remote) + "\n" + remote.script() + "\ncd /home/user"));
            }
        }
        return setups;
    }

    /** A link is copied as a link, so a fixture cannot bring in a file from outside its folder. */
    private static void copy(Path source, Path target) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, target.resolve(source.relativize(file)), LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    String toLocal(String command) {
        String text = command;
        for (ExampleContext.Remote remote : remotes) {
            text = replace(text, remote.url(), path(remote));
        }
        return text;
    }

    /** Git drops a final {@code .git} when it says where it fetched from. */
    String toShown(String output) {
        String text = output;
        for (ExampleContext.Remote remote : remotes) {
            text = replace(text, path(remote), remote.url());
            text = replace(text, withoutSuffix(path(remote)), withoutSuffix(remote.url()));
        }
        return text;
    }

    private static String replace(String text, String from, String to) {
        return text.replaceAll(Pattern.quote(from) + URL_END, Matcher.quoteReplacement(to));
    }

    private static String withoutSuffix(String name) {
        return name.replaceFirst("\\.git$", "");
    }

    private String path(ExampleContext.Remote remote) {
        return "/home/" + place(remote);
    }

    /** It ends as the URL does, because a clone is named after that. */
    private String place(ExampleContext.Remote remote) {
        String name = remote.url().replaceFirst(".*[/:]", "").replaceAll("[^\\w.-]|^\\.*$", "_");
        return FOLDER + "/" + remotes.indexOf(remote) + "/" + name;
    }
}
