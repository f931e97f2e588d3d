package org.manwright.internal.git.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Applies one file's hunks, or its binary data, to its content. */
record ContentPatching(Repo repo, Arguments arguments, WhitespaceFaults whitespace, Applier.Voice voice) {
    /** With {@code --reject}, the hunks that do not fit are added to a list. */
    byte[] apply(FilePatch patch, byte[] content, List<Hunk> rejected) throws IOException {
        if (patch.binary() != null) {
            return replaced(patch, patch.binary(), content);
        }
        boolean ignores = arguments.flag(
                "--ignore-whitespace",
                repo.config().get("apply.ignoreWhitespace").orElse("").equals("change"));
        TextImage image = new TextImage(
                content,
                ignores
                        ? TextImage.Spacing.IGNORED
                        : whitespace.mends() ? TextImage.Spacing.MENDED : TextImage.Spacing.EXACT);
        for (int index = 0; index < patch.hunks().size(); index++) {
            Hunk hunk = patch.hunks().get(index);
            if (!apply(image, hunk, index + 1)) {
                String name = patch.before().exists() ? patch.before().path() : patch.path();
                voice.detail("error: while searching for:\n"
                        + new String(String.join("", hunk.before()).getBytes(ISO_8859_1), UTF_8));
                voice.say("error: patch failed: " + name + ":" + hunk.oldStart());
                if (!arguments.has("--reject")) {
                    throw GitException.error(name + ": patch does not apply");
                }
                rejected.add(hunk);
            }
        }
        return image.content();
    }

    /** A hunk that lacks context at one end must lie at that end of the file. With {@code -C}, that rule gives way, and then the context. */
    private boolean apply(TextImage image, Hunk whole, int number) throws IOException {
        boolean anchored = !arguments.has("--unidiff-zero");
        int least = arguments.number("-C", Integer.MAX_VALUE);
        Hunk hunk = whole;
        OptionalInt found = image.find(
                hunk, hunk.oldStart() == 0 || (anchored && hunk.oldStart() == 1), anchored && hunk.trailing() == 0);
        for (boolean narrows = false;
                found.isEmpty() && Math.max(hunk.leading(), hunk.trailing()) > Math.max(0, least);
                narrows = true) {
            hunk = narrows ? hunk.narrowed() : hunk;
            found = image.find(hunk, false, false);
        }
        if (found.isEmpty()) {
            return false;
        }
        int position = found.getAsInt();
        Hunk wanted = hunk.keeping(line -> line.sign() != '+' || !arguments.has("--no-add"));
        image.apply(image.reachesEnd(wanted, position) ? whitespace.checkEnd(wanted) : wanted, position);
        int offset = (position - Math.max(0, whole.newStart() - 1) + whole.newStart() - hunk.newStart())
                * (arguments.has("-R") ? -1 : 1);
        if (offset != 0) {
            voice.detail("Hunk #" + number + " succeeded at " + (position + 1) + " (offset "
                    + Quoting.plural(offset, "line") + ").");
        }
        if (!hunk.equals(whole)) {
            voice.say("Context reduced to (" + hunk.leading() + "/" + hunk.trailing() + ") to apply fragment at "
                    + (position + 1));
        }
        return true;
    }

    private byte[] replaced(FilePatch patch, List<BinaryHunk> hunks, byte[] content) throws IOException {
        String failure = "\nerror: " + patch.path() + ": patch does not apply";
        if (!ObjectId.isId(patch.before().id()) || !ObjectId.isId(patch.after().id())) {
            throw GitException.error(
                    "cannot apply binary patch to '" + patch.path() + "' without full index line" + failure);
        }
        String found = ObjectStore.hash(Constants.OBJ_BLOB, content).name();
        if (patch.before().exists() && !found.equals(patch.before().id())) {
            throw GitException.error("the patch applies to '" + patch.path() + "' (" + found
                    + "), which does not match the current contents." + failure);
        }
        ObjectId wanted = ObjectId.fromString(patch.after().id());
        if (!patch.after().exists()) {
            return new byte[0];
        }
        if (repo.objects().has(wanted)) {
            return repo.objects().bytes(wanted);
        }
        if (hunks.isEmpty()) {
            throw GitException.error("missing binary patch data for '" + patch.path()
                    + "'\nerror: binary patch does not apply to '" + patch.path() + "'" + failure);
        }
        return hunks.get(0)
                .apply(content)
                .filter(result -> ObjectStore.hash(Constants.OBJ_BLOB, result).equals(wanted))
                .orElseThrow(() -> new UnsupportedException("a binary patch with damaged data"));
    }
}
