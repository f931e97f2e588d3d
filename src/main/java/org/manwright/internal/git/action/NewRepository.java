package org.manwright.internal.git.action;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.config.ConfigIncludes;
import org.manwright.internal.git.repo.ConfigScopes;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.SampleHooks;
import org.manwright.internal.shell.process.StandIn;
import org.manwright.internal.shell.process.UnsupportedException;

/** Lays out a Git directory, for {@code init} and {@code clone}. */
public record NewRepository(Context context, String gitDirectory, boolean bare) {

    /** As many as in Git's own file, so that patterns added to it have the same line numbers. */
    private static final int EXCLUDE_COMMENTS = 6;

    /** The branch that a new repository starts on. */
    public static String defaultBranch(Context context) throws IOException {
        return context.config().get("init.defaultBranch").orElse("master");
    }

    /** Takes the command's arguments for their {@code --template}. */
    public void create(String branch, Arguments arguments) throws IOException {
        if (isSetForAll("core.sharedRepository")) {
            throw new UnsupportedException("core.sharedRepository for every new repository");
        }
        context.config().refuse("init.defaultObjectFormat", "init.defaultRefFormat", "init.defaultSubmodulePathConfig");
        for (String folder : List.of("objects/info", "objects/pack", "refs/heads", "refs/tags")) {
            context.disk().makeDirectories(gitDirectory + "/" + folder);
        }
        write("HEAD", "ref: " + Constants.R_HEADS + branch + "\n");
        write(
                "config",
                "[core]\n\trepositoryformatversion = 0\n\tfilemode = true\n\tbare = " + bare + "\n"
                        + (bare || isSetForAll("core.logAllRefUpdates") ? "" : "\tlogallrefupdates = true\n"));
        if (copyTemplate(arguments)) {
            return;
        }
        context.disk().makeDirectories(gitDirectory + "/branches");
        write("description", "Unnamed repository; edit this file 'description' to name the repository.\n");
        write("info/exclude", StandIn.firstLine("git's own info/exclude") + "#\n".repeat(EXCLUDE_COMMENTS - 1));
        SampleHooks.write(context.disk(), gitDirectory + "/hooks");
    }

    /** The repository that the command happens to run in has no say. */
    private boolean isSetForAll(String key) throws IOException {
        return context.config().all(key).stream()
                .anyMatch(setting -> !setting.scope().equals("local"));
    }

    /** Copies the missing files from the user's own template, and says whether one is named. */
    public boolean copyTemplate(Arguments arguments) throws IOException {
        ConfigIncludes paths = new ConfigScopes(context).includes();
        Optional<String> configured = context.config().get("init.templateDir").map(paths::expandHome);
        String template = arguments.value("--template").or(() -> configured).orElse(null);
        if (template != null && !template.isEmpty()) {
            String folder = context.absolute(template);
            if (context.disk().exists(folder + "/config")) {
                throw new UnsupportedException("a template that has a config file");
            }
            if (!context.disk().isDirectory(folder)) {
                context.console()
                        .warning("templates not found in " + (arguments.has("--template") ? folder : template));
            }
            copy(folder, gitDirectory);
        }
        return template != null;
    }

    private void copy(String from, String to) throws IOException {
        context.checkDeadline();
        Disk disk = context.disk();
        disk.makeDirectories(to);
        for (String name :
                disk.list(from).stream().filter(name -> !name.startsWith(".")).toList()) {
            String source = from + "/" + name;
            String target = to + "/" + name;
            if (Files.isSymbolicLink(disk.hostLink(source))) {
                throw new UnsupportedException("the link " + source + " in a template");
            }
            if (disk.isDirectory(source)) {
                copy(source, target);
            } else if (!disk.exists(target)) {
                disk.write(target, disk.read(source).orElseThrow());
                Files.setPosixFilePermissions(disk.host(target), Files.getPosixFilePermissions(disk.host(source)));
            }
        }
    }

    private void write(String name, String text) throws IOException {
        context.disk().write(gitDirectory + "/" + name, text);
    }
}
