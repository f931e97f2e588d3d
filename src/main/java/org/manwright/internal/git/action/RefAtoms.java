package org.manwright.internal.git.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.format.DescribeFormat;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.format.TrailerFormat;
import org.manwright.internal.git.repo.Mailmap;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.PushTarget;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.git.status.HeadState;
import org.manwright.internal.shell.process.UnsupportedException;

/** The field names of git-for-each-ref(1), for one ref. */
record RefAtoms(Repo repo, String ref) {
    private static final Pattern PERSON = Pattern.compile("(author|committer|tagger|creator)(name|email|date|)");
    private static final Pattern STRIP = Pattern.compile("([lr]?)strip=(-?\\d{1,4})");

    private static final Pattern KNOWN = Pattern.compile("""
            refname|objecttype|objectsize|objectname|deltabase|tree|parent|numparent|object|type|tag|describe|subject|body|trailers|contents
            |(author|committer|tagger)(name|email|date|)|creator|creatordate|signature|raw|upstream|push|symref|flag|HEAD|color
            |worktreepath|align|end|if|then|else|rest|ahead-behind|is-base""", Pattern.COMMENTS);

    /** Dies if Git has no such field, which it finds out before it looks at any ref. */
    static void requireKnown(String atom) {
        String name = atom.replaceFirst("^\\*", "").replaceFirst("(?s):.*", "");
        if (!KNOWN.matcher(name).matches()) {
            throw GitException.fatal((atom.matches("\\*?") ? "malformed" : "unknown") + " field name: " + atom);
        }
    }

    String value(String atom) throws IOException {
        String[] parts = atom.replaceFirst("^\\*", "").split(":", 2);
        String modifier = parts.length > 1 ? parts[1] : "";
        RevObject object = repo.parse(repo.refs().resolve(ref).orElseThrow());
        if (atom.matches("\\*refname.*")) {
            return name(ref, modifier) + "^{}";
        }
        if (atom.startsWith("*")) {
            return object instanceof RevTag ? ofObject(repo.peel(object), parts[0], modifier) : "";
        }
        return switch (parts[0]) {
            case "refname" -> ref.equals(Constants.HEAD) ? new HeadState(repo).detachedLabel() : name(ref, modifier);
            case "symref" ->
                repo.refs().target(ref).isPresent() ? name(repo.refs().leaf(ref), modifier) : "";
            case "HEAD" -> repo.refs().leaf(Constants.HEAD).equals(ref) ? "*" : " ";
            case "upstream", "push" -> related(parts[0], modifier);
            case "ahead-behind" -> aheadBehind(object, modifier);
            case "worktreepath" ->
                repo.hasWorkTree() && repo.refs().leaf(Constants.HEAD).equals(ref) ? repo.top() : "";
            // There is no terminal to colour.
            case "color" -> "";
            default -> ofObject(object, parts[0], modifier);
        };
    }

    private String name(String full, String modifier) throws IOException {
        if (modifier.isEmpty() || modifier.equals("short")) {
            return modifier.isEmpty() ? full : new RefNames(repo).shorten(full);
        }
        Matcher strip = STRIP.matcher(modifier);
        if (!strip.matches()) {
            throw GitException.fatal("unrecognized %(refname) argument: " + modifier);
        }
        List<String> parts = List.of(full.split("/", -1));
        int count = Integer.parseInt(strip.group(2));
        int dropped = count < 0 ? Math.max(0, parts.size() + count) : Math.min(count, parts.size());
        return String.join(
                "/",
                strip.group(1).equals("r")
                        ? parts.subList(0, parts.size() - dropped)
                        : parts.subList(dropped, parts.size()));
    }

    private String aheadBehind(RevObject object, String name) throws IOException {
        RevCommit other =
                new Revisions(repo).commit(name).orElseThrow(() -> GitException.fatal("failed to find '" + name + "'"));
        Ancestry ancestry = new Ancestry(repo);
        return repo.peel(object) instanceof RevCommit commit
                ? ancestry.range(List.of(commit), List.of(other)).size() + " "
                        + ancestry.range(List.of(other), List.of(commit)).size()
                : "";
    }

    private @Nullable Upstream pushed(String branch, String modifier) throws IOException {
        PushTarget target = new PushTarget(repo, branch);
        try {
            return new Upstream(target.remote().orElse(""), "", modifier.startsWith("remote") ? "" : target.ref());
        } catch (GitException nowhere) {
            return null;
        }
    }

    /** The fields {@code upstream} and {@code push}. */
    private String related(String field, String modifier) throws IOException {
        String branch = Refs.shorten(ref);
        Upstream upstream = !ref.startsWith(Constants.R_HEADS)
                ? null
                : field.equals("push")
                        ? pushed(branch, modifier)
                        : Upstream.of(repo, branch).orElse(null);
        if (upstream == null) {
            return "";
        }
        return switch (modifier) {
            case "track" -> upstream.brief(repo, branch).replaceFirst(".+", "[$0]");
            case "track,nobracket", "nobracket,track" -> upstream.brief(repo, branch);
            case "trackshort" ->
                upstream.distance(repo, branch)
                        .map(apart -> apart.ahead() + apart.behind() == 0
                                ? "="
                                : (apart.behind() > 0 ? "<" : "") + (apart.ahead() > 0 ? ">" : ""))
                        .orElse("");
            case "remotename" -> upstream.remote();
            case "remoteref" -> upstream.merge();
            default -> name(upstream.ref(), modifier);
        };
    }

    private String ofObject(RevObject object, String field, String modifier) throws IOException {
        Matcher person = PERSON.matcher(field);
        if (person.matches()) {
            PersonIdent who = person(object, person.group(1));
            return who == null ? "" : describe(who, person.group(2), modifier);
        }
        List<RevCommit> parents = object instanceof RevCommit commit ? List.of(commit.getParents()) : List.of();
        String message = object instanceof RevCommit commit
                ? commit.getFullMessage()
                : object instanceof RevTag tag ? tag.getFullMessage() : "";
        String whole = field + ":" + modifier;
        if (whole.matches("(?s)(contents:)?trailers(:.*)?")) {
            return TrailerFormat.expand(repo.config(), message, whole.replaceFirst("^(contents:)?trailers:?", ""))
                    .orElseThrow(() -> unsupported(field, modifier));
        }
        if (field.equals("describe")) {
            return repo.peel(object) instanceof RevCommit commit
                    ? DescribeFormat.expand(repo, commit, modifier).orElseThrow(() -> unsupported(field, modifier))
                    : "";
        }
        if (message.contains("-----BEGIN ") && field.matches("contents|body|subject")) {
            throw new UnsupportedException("the ref format %(" + field + ") of a signed tag");
        }
        if (field.equals("contents") && modifier.matches("lines=\\d{1,6}")) {
            return message.lines()
                    .limit(Long.parseLong(modifier.substring("lines=".length())))
                    .collect(Collectors.joining("\n    "));
        }
        return switch (field.matches("objectname|tree|parent") || modifier.isEmpty() ? field : field + ":" + modifier) {
            case "objectname" -> ids(List.of(object), modifier);
            case "tree" -> object instanceof RevCommit commit ? ids(List.of(commit.getTree()), modifier) : "";
            case "parent" -> ids(parents, modifier);
            case "numparent" -> object instanceof RevCommit ? String.valueOf(parents.size()) : "";
            case "objecttype" -> repo.objects().typeName(object);
            case "raw" -> {
                if (message.isEmpty()) {
                    throw unsupported(field, modifier);
                }
                yield new String(repo.objects().bytes(object), UTF_8);
            }
            case "contents:signature" -> "";
            case "objectsize", "raw:size" -> String.valueOf(repo.objects().bytes(object).length);
            case "object" -> object instanceof RevTag tag ? tag.getObject().name() : "";
            case "type" -> object instanceof RevTag tag ? repo.objects().typeName(tag.getObject()) : "";
            case "tag" -> object instanceof RevTag tag ? tag.getTagName() : "";
            case "subject", "contents:subject" -> Messages.subject(message);
            case "subject:sanitize" -> Messages.slug(Messages.subject(message));
            case "body", "contents:body" -> Messages.body(message);
            case "contents" -> message;
            case "contents:size" -> String.valueOf(message.getBytes(UTF_8).length);
            default -> throw unsupported(field, modifier);
        };
    }

    private String ids(List<? extends ObjectId> ids, String modifier) throws IOException {
        if (!modifier.matches("|short(=\\d{1,4})?")) {
            throw modifier.startsWith("short")
                    ? unsupported("objectname", modifier)
                    : GitException.fatal("unrecognized %(objectname) argument: " + modifier);
        }
        StringJoiner text = new StringJoiner(" ");
        for (ObjectId id : ids) {
            text.add(
                    modifier.isEmpty()
                            ? id.name()
                            : modifier.equals("short")
                                    ? repo.abbreviate(id)
                                    : repo.abbreviate(id, Integer.parseInt(modifier.substring("short=".length()))));
        }
        return text.toString();
    }

    private static @Nullable PersonIdent person(RevObject object, String role) {
        if (object instanceof RevCommit commit && !role.equals("tagger")) {
            return role.equals("author") ? commit.getAuthorIdent() : commit.getCommitterIdent();
        }
        return object instanceof RevTag tag && role.matches("tagger|creator") ? tag.getTaggerIdent() : null;
    }

    private String describe(PersonIdent recorded, String part, String options) throws IOException {
        String modifier = options.replaceFirst("^mailmap,?|,mailmap$", "");
        PersonIdent who = modifier.equals(options) ? recorded : Mailmap.of(repo).map(recorded);
        if (part.equals("date")) {
            return new Dates(repo.context()).format(who, modifier.isEmpty() ? "default" : modifier);
        }
        return switch (part + ":" + modifier) {
            case ":" -> who.toExternalString();
            case "name:" -> who.getName();
            case "email:" -> "<" + who.getEmailAddress() + ">";
            case "email:trim" -> who.getEmailAddress();
            case "email:localpart" -> who.getEmailAddress().replaceFirst("@.*", "");
            default -> throw unsupported(part, modifier);
        };
    }

    private static UnsupportedException unsupported(String field, String modifier) {
        return new UnsupportedException("the ref format %(" + field + (modifier.isEmpty() ? "" : ":" + modifier) + ")");
    }
}
