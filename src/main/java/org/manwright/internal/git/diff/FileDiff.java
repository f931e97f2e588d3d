package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.repo.Attributes;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;

/** A change with its two texts and the edits between them. A binary file has no edits. */
public record FileDiff(Change change, RawText before, RawText after, boolean binary, List<Edit> edits) {
    private static final int SNIFFED = 8000;

    public static FileDiff of(Repo repo, Change change, DiffOptions options) throws IOException {
        RawText before = new RawText(content(repo, change.before()));
        RawText after = new RawText(content(repo, change.after()));
        boolean binary = !options.arguments().has("--text")
                && (isBinary(repo, change.oldPath(), before.getRawContent())
                        || isBinary(repo, change.path(), after.getRawContent()));
        List<Edit> edits = binary || change.status() == 'U'
                ? List.of()
                : change.isRewrite()
                        ? List.of(new Edit(0, before.size(), 0, after.size()))
                        : options.algorithm().diff(options.comparator(), before, after);
        Predicate<String> ignorable = options.ignorableLines().orElse(null);
        return new FileDiff(
                change,
                before,
                after,
                binary,
                ignorable == null || change.isRewrite()
                        ? edits
                        : new Hunks(before, after, options).without(ignorable, edits));
    }

    /** By the path's {@code diff} attribute, or else by the content. */
    public static boolean isBinary(Repo repo, String path, byte[] content) throws IOException {
        String attribute = repo.attributes().get(path, "diff");
        return attribute.equals(Attributes.UNSET) || (!attribute.equals(Attributes.SET) && isBinary(content));
    }

    public static boolean isBinary(byte[] content) {
        return IntStream.range(0, Math.min(SNIFFED, content.length)).anyMatch(at -> content[at] == 0);
    }

    private static byte[] content(Repo repo, Blob blob) throws IOException {
        if (blob.mode() == Blob.GITLINK) {
            return ("Subproject commit " + blob.id().name() + "\n").getBytes(UTF_8);
        }
        return !blob.id().equals(ObjectId.zeroId()) && blob.mode() != Blob.TREE
                ? repo.objects().bytes(blob.id())
                : new byte[0];
    }

    public int added() {
        return edits.stream().mapToInt(Edit::getLengthB).sum();
    }

    public int deleted() {
        return edits.stream().mapToInt(Edit::getLengthA).sum();
    }

    /** Whether it is a folder, or only ignored white space changed. */
    boolean isHidden() {
        return change.isFolder()
                || (change.status() == 'M'
                        && (change.before().equals(change.after()) || (!binary && edits.isEmpty()))
                        && change.before().mode() == change.after().mode());
    }
}
