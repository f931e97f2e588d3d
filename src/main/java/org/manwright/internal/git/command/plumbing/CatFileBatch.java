package org.manwright.internal.git.command.plumbing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** The batch modes of {@code git cat-file}, which answer one request for each line of input. */
record CatFileBatch(Repo repo, Arguments arguments) {
    static final String[] MODES = {"--batch", "--batch-check", "--batch-command"};

    void run() throws IOException {
        arguments.operandsBetween(0, 0);

        List<String> lines = arguments.has("--batch-all-objects")
                ? repo.objects().all().stream().map(ObjectId::name).toList()
                : repo.context().inputRecords(arguments.hasAny("-z", "-Z"));
        if (arguments.has("--batch-all-objects") && arguments.has("--unordered")) {
            List<String> reversed = new ArrayList<>(lines);
            Collections.reverse(reversed);
            if (!repo.context().outputHidesDifferences(Set.copyOf(List.of(answers(lines), answers(reversed))))) {
                throw new UnsupportedException("the order of git cat-file --unordered");
            }
        }
        for (String line : lines) {
            repo.console().write(answer(line));
            repo.console().flush();
        }
    }

    private String answers(List<String> lines) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String line : lines) {
            text.append(new String(answer(line), UTF_8));
        }
        return text.toString();
    }

    private byte[] answer(String line) throws IOException {
        if (!arguments.has("--batch-command") || arguments.has("--batch-all-objects")) {
            return describe(line, arguments.has("--batch"));
        }
        String[] words = line.split(" ", 2);
        if (words.length == 2 && words[0].matches("info|contents")) {
            return describe(words[1], words[0].equals("contents"));
        }
        if (line.equals("flush") && arguments.has("--buffer")) {
            return new byte[0];
        }
        if (arguments.has("--buffer") || !line.matches("flush|(?!info|contents|flush)\\w.*")) {
            throw new UnsupportedException("git's report of the batch command '" + line + "'");
        }
        throw GitException.fatal(
                line.equals("flush") ? "flush is only for --buffer mode" : "unknown command: '" + line + "'");
    }

    private byte[] describe(String request, boolean withContent) throws IOException {
        String format =
                arguments.last(MODES).map(Arguments.Given::value).orElse("%(objectname) %(objecttype) %(objectsize)");
        String end = arguments.has("-Z") ? "\0" : "\n";
        String[] parts = format.contains("%(rest)") ? request.split("[ \t]+", 2) : new String[] {request};
        Revisions revisions = Revisions.reporting(repo);
        ObjectId id = revisions.resolve(parts[0]).orElse(null);
        if (arguments.has("--follow-symlinks")
                && (id == null
                        || revisions
                                .file(parts[0])
                                .filter(file -> file.getValue().mode() == Blob.LINK)
                                .isPresent())) {
            throw new UnsupportedException("git cat-file --follow-symlinks for " + parts[0]);
        }
        if (id == null || !repo.objects().has(id)) {
            return (parts[0] + " missing" + end).getBytes(UTF_8);
        }
        byte[] content = repo.objects().bytes(id);
        Map<String, String> fields = new HashMap<>(Map.of(
                "objectname", id.name(),
                "objecttype", repo.objects().typeName(id),
                "objectsize", String.valueOf(content.length),
                "rest", parts.length > 1 ? parts[1] : ""));
        // How a packed object is stored is up to whoever packed it.
        if (format.matches(".*(:disk|deltabase)\\).*")
                && !repo.objects().inPacks().contains(id)) {
            fields.put("deltabase", ObjectId.zeroId().name());
            repo.disk()
                    .read(repo.objects().loosePath(id))
                    .ifPresent(file -> fields.put("objectsize:disk", String.valueOf(file.length)));
        }
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        answer.writeBytes((Fields.expand(format, fields) + end).getBytes(UTF_8));
        if (withContent) {
            answer.writeBytes(content);
            answer.writeBytes(end.getBytes(UTF_8));
        }
        return answer.toByteArray();
    }
}
