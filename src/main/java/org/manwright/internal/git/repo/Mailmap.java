package org.manwright.internal.git.repo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.PersonIdent;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;

/** The {@code .mailmap} file of gitmailmap(5), which gives people their proper names and addresses. */
public final class Mailmap {
    private static final Pattern LINE = Pattern.compile("([^<#][^<]*)?<([^>]+)>(?:([^<]*)<([^>]*)>)?.*");

    private record Rule(String name, String email, String oldName, String oldEmail) {}

    private final List<Rule> rules = new ArrayList<>();

    private Mailmap(String text) {
        for (String line : text.lines().toList()) {
            Matcher fields = LINE.matcher(line);
            if (fields.matches()) {
                String name = Objects.requireNonNullElse(fields.group(1), "").strip();
                rules.add(
                        fields.group(4) == null
                                ? new Rule(name, "", "", fields.group(2))
                                : new Rule(
                                        name, fields.group(2), fields.group(3).strip(), fields.group(4)));
            }
        }
    }

    public static Mailmap of(Repo repo) throws IOException {
        String file = repo.config()
                .get("mailmap.file")
                .map(path -> Disk.join(
                        repo.top(), path.replaceFirst("^~(?=/)", repo.context().home())))
                .orElse(null);
        // A bare repository has its map in HEAD.
        Blob committed = repo.hasWorkTree() ? null : repo.files(repo.headTree()).get(".mailmap");
        String own = committed == null
                ? repo.disk().text(repo.top() + "/.mailmap").orElse("")
                : new String(repo.objects().bytes(committed.id()), StandardCharsets.UTF_8);
        return new Mailmap(
                own + "\n" + (file == null ? "" : repo.disk().text(file).orElse("")));
    }

    /** The map if a command of the {@code log} family uses it, and otherwise one that changes nothing. */
    public static Mailmap forLog(Repo repo, Arguments arguments) throws IOException {
        boolean used = arguments.declares("--mailmap")
                && arguments
                        .last("--mailmap", "--no-mailmap")
                        .map(use -> use.is("--mailmap"))
                        .orElse(repo.config().flag("log.mailmap", true));
        return used ? of(repo) : new Mailmap("");
    }

    public PersonIdent map(PersonIdent who) {
        List<Rule> byEmail = rules.stream()
                .filter(rule -> rule.oldEmail.equalsIgnoreCase(who.getEmailAddress()))
                .toList();
        String key =
                byEmail.stream().anyMatch(rule -> rule.oldName.equalsIgnoreCase(who.getName())) ? who.getName() : "";
        String name = who.getName();
        String email = who.getEmailAddress();
        for (Rule rule : byEmail) {
            if (rule.oldName.equalsIgnoreCase(key)) {
                name = rule.name.isEmpty() ? name : rule.name;
                email = rule.email.isEmpty() ? email : rule.email;
            }
        }
        return new PersonIdent(name, email, who.getWhenAsInstant(), who.getZoneId());
    }
}
