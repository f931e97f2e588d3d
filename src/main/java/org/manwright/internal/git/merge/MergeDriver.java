package org.manwright.internal.git.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.diff.FileDiff;
import org.manwright.internal.git.repo.Attributes;
import org.manwright.internal.git.repo.LineEnds;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Merges the contents of one file in the way that its {@code merge} attribute asks for. */
record MergeDriver(Repo repo, String path, MergeOptions options, boolean virtual) {
    /** The names of the temporary files, in which Git has random letters. */
    static final Sides<String> SCRATCH = new Sides<>(".merge_file_BaSe00", ".merge_file_OuRs00", ".merge_file_ThEiRs");

    private static final Pattern PLACEHOLDER = Pattern.compile("%[OABLPSXY%]");
    private static final int HIGHEST_CONFLICT_STATUS = 128;

    TextMerge.Result merge(Sides<byte[]> stored, Sides<String> labels, Consumer<String> warnings) throws IOException {
        Sides<byte[]> texts = normalized(stored);
        String name = repo.attributes().get(path, "merge");
        name = name.isEmpty() ? repo.config().get("merge.default").orElse("text") : name;
        if (virtual) {
            name = repo.config().get("merge." + name + ".recursive").orElse(name);
        }
        String size = repo.attributes().get(path, "conflict-marker-size");
        MergeOptions how = size.matches("[1-9]\\d{0,2}")
                ? options.widened(Integer.parseInt(size) - MergeOptions.MARKER_SIZE)
                : options;
        String command = repo.config().get("merge." + name + ".driver").orElse(null);
        if (command != null) {
            return run(command, texts, labels, how.markerSize());
        }
        if (repo.config().subsections("merge").contains(name)) {
            throw GitException.fatal("custom merge driver " + name + " lacks command line.");
        }
        if (!name.matches("unset|binary") && !texts.any(FileDiff::isBinary)) {
            return TextMerge.merge(
                    texts, labels, name.equals("union") ? how.favouring(MergeOptions.Favour.UNION) : how, false);
        }
        boolean settled = virtual || how.favour() != MergeOptions.Favour.NEITHER;
        if (!settled) {
            warnings.accept("warning: Cannot merge binary files: " + path + " (" + labels.ours() + " vs. "
                    + labels.theirs() + ")");
        }
        return new TextMerge.Result(
                new String(texts.at(virtual ? 1 : how.favour() == MergeOptions.Favour.THEIRS ? 3 : 2), ISO_8859_1),
                settled ? 0 : 1);
    }

    /** The texts as they would be added afresh, if that was asked for. */
    Sides<byte[]> normalized(Sides<byte[]> texts) throws IOException {
        if (!options.renormalizes()) {
            return texts;
        }
        LineEnds ends = LineEnds.of(repo, path, Attributes.Source.FILES_FIRST);
        return texts.map(text -> ends.stored(text, new byte[0]));
    }

    /** The command leaves its result in the file of our side. */
    private TextMerge.Result run(String command, Sides<byte[]> texts, Sides<String> labels, int markerSize)
            throws IOException {
        Sides<String> files = SCRATCH.map(name -> Disk.join(repo.top(), name));
        for (int stage = 1; stage <= 3; stage++) {
            repo.disk().write(files.at(stage), texts.at(stage));
        }
        String script = PLACEHOLDER
                .matcher(command)
                .replaceAll(found -> Matcher.quoteReplacement(
                        switch (found.group()) {
                            case "%O" -> SCRATCH.base();
                            case "%A" -> SCRATCH.ours();
                            case "%B" -> SCRATCH.theirs();
                            case "%L" -> String.valueOf(markerSize);
                            case "%P" -> Quoting.shell(path);
                            case "%S" -> Quoting.shell(labels.base());
                            case "%X" -> Quoting.shell(labels.ours());
                            case "%Y" -> Quoting.shell(labels.theirs());
                            default -> "%";
                        }));
        int status = repo.context().shell(script, List.of(), repo.top(), Map.of());
        byte[] result = repo.disk().read(files.ours()).orElse(null);
        for (int stage = 1; stage <= 3; stage++) {
            repo.disk().delete(files.at(stage));
        }
        if (result == null || status > HIGHEST_CONFLICT_STATUS) {
            throw new UnsupportedException("a merge driver that breaks down");
        }
        return new TextMerge.Result(new String(result, ISO_8859_1), status);
    }
}
