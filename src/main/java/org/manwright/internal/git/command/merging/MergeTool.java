package org.manwright.internal.git.command.merging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.lib.FileMode;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Takes one conflict after another through a configured tool, with the user's answers read from standard input. */
record MergeTool(Repo repo, String name, boolean prompts) {
    // Git puts its process id into the names of the temporary files.
    private static final String PROCESS = "1000";

    /** Says whether the path was resolved. */
    boolean resolve(String path) throws IOException {
        List<Blob> stages = new ArrayList<>();
        for (int stage = 1; stage <= 3; stage++) {
            stages.add(repo.index().get(path, stage).map(IndexEntry::blob).orElse(Blob.ABSENT));
        }
        if (stages.stream().anyMatch(blob -> blob.exists() && blob.type() != FileMode.TYPE_FILE)
                || !repo.workTree().read(path).exists()
                || !repo.quote(path).equals(path)) {
            throw new UnsupportedException("a merge tool on " + path);
        }
        boolean deleted = !stages.get(1).exists() || !stages.get(2).exists();
        String change = stages.get(0).exists() ? "modified" : "created";
        repo.console()
                .println("\n" + (deleted ? "Deleted" : "Normal") + " merge conflict for '" + path + "':\n  {local}: "
                        + (stages.get(1).exists() ? change + " file" : "deleted") + "\n  {remote}: "
                        + (stages.get(2).exists() ? change + " file" : "deleted"));
        Blob conflicted = repo.workTree().read(path);
        if (deleted) {
            return keepOrDelete(path, change, conflicted);
        }
        if (prompts
                && ask("Hit return to start merge resolution tool (" + name + "): ")
                        .isEmpty()) {
            throw new UnsupportedException("the files that an unanswered merge tool leaves behind");
        }
        if (!runTool(path, stages)) {
            repo.console().flush();
            repo.console().report("merge of " + path + " failed");
            repo.workTree().write(path, conflicted);
            return false;
        }
        accept(path, conflicted);
        return true;
    }

    private boolean keepOrDelete(String path, String change, Blob conflicted) throws IOException {
        String keep = change.substring(0, 1);
        String answer = choose("Use (" + keep + ")" + change.substring(1) + " or (d)eleted file, or (a)bort? ", "mcda");
        if (answer.matches("a|")) {
            throw new UnsupportedException("the files that an unanswered merge tool leaves behind");
        }
        if (answer.equals("d")) {
            repo.workTree().delete(path);
            repo.index().remove(path);
            repo.saveIndex();
        } else {
            accept(path, conflicted);
        }
        return true;
    }

    private void accept(String path, Blob conflicted) throws IOException {
        if (repo.config().flag("mergetool.keepBackup", true)) {
            repo.workTree().write(path + ".orig", conflicted);
        }
        repo.workTree().stage(path);
        repo.saveIndex();
    }

    private boolean runTool(String path, List<Blob> stages) throws IOException {
        Map<String, String> files = new HashMap<>();
        List<String> roles = List.of("BASE", "LOCAL", "REMOTE");
        for (int index = 0; index < roles.size(); index++) {
            String file = "./" + path.replaceFirst("(\\.[^./]*)?$", "_" + roles.get(index) + "_" + PROCESS + "$1");
            Blob blob = stages.get(index);
            repo.disk()
                    .write(
                            Disk.join(repo.top(), file),
                            blob.exists() ? repo.objects().bytes(blob.id()) : new byte[0]);
            files.put(roles.get(index), file);
        }
        Map<String, String> variables = new HashMap<>(files);
        variables.put("MERGED", path);
        Blob before = repo.workTree().read(path);
        int status = repo.context()
                .shell(repo.config().get("mergetool." + name + ".cmd").orElse(""), List.of(), repo.top(), variables);
        repo.reload();
        for (String file : files.values()) {
            repo.disk().delete(Disk.join(repo.top(), file));
        }
        if (repo.config().flag("mergetool." + name + ".trustExitCode", false)) {
            return status == 0;
        }
        if (!repo.workTree().read(path).equals(before)) {
            return true;
        }
        repo.console().println(path + " seems unchanged.");
        return confirms("Was the merge successful");
    }

    boolean confirms(String question) throws IOException {
        return choose(question + " [y/n]? ", "yn").equals("y");
    }

    /** Asks until the answer starts with one of the letters, and returns that; nothing at the end of the input. */
    private String choose(String question, String letters) throws IOException {
        for (Optional<String> answer = ask(question); answer.isPresent(); answer = ask(question)) {
            String letter = (answer.get().strip() + " ").substring(0, 1).toLowerCase(Locale.ROOT);
            if (letters.contains(letter)) {
                return letter;
            }
        }
        return "";
    }

    private Optional<String> ask(String question) throws IOException {
        repo.context().checkDeadline();
        repo.console().print(question);
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = repo.context().stdin().read();
                next >= 0;
                next = repo.context().stdin().read()) {
            if (next == '\n') {
                return Optional.of(line.toString(UTF_8));
            }
            line.write(next);
        }
        return Optional.empty();
    }
}
