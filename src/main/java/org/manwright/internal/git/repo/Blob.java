package org.manwright.internal.git.repo;

import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;

/** What a tree, the index or the working tree holds at a path: a mode and an object. */
public record Blob(int mode, ObjectId id) {
    public static final int FILE = 0100644;
    public static final int EXECUTABLE = 0100755;
    public static final int LINK = 0120000;
    public static final int GITLINK = 0160000;
    public static final int TREE = 0040000;
    /** Stands for a path that is not there. */
    public static final Blob ABSENT = new Blob(0, ObjectId.zeroId());

    public boolean exists() {
        return mode != 0;
    }

    /** The mode without its permission bits. */
    public int type() {
        return mode & FileMode.TYPE_MASK;
    }

    /** The type of the object: {@code blob}, {@code tree} or {@code commit}. */
    public String typeName() {
        return type() == TREE ? "tree" : type() == GITLINK ? "commit" : "blob";
    }

    /** The mode in six octal digits. */
    public String octalMode() {
        return String.format("%06o", mode);
    }
}
