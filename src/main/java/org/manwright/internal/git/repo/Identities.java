package org.manwright.internal.git.repo;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.PersonIdent;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.shell.process.UnsupportedException;

/** Who is acting and when, from the environment and the configuration. */
public record Identities(Context context) {
    private static final Pattern EDGES = Pattern.compile("^[\\s,:;<>\"'\\\\]+|[\\s,:;<>\"'\\\\]+$|[<>\\n]");

    public PersonIdent author() throws IOException {
        return identity("author");
    }

    public PersonIdent committer() throws IOException {
        return identity("committer");
    }

    /** An identity as {@code Name <email>}. */
    public static String nameAndEmail(PersonIdent who) {
        return who.getName() + " <" + who.getEmailAddress() + ">";
    }

    public static OffsetDateTime when(PersonIdent who) {
        return who.getWhenAsInstant().atZone(who.getZoneId()).toOffsetDateTime();
    }

    public static PersonIdent at(PersonIdent who, OffsetDateTime when) {
        return new PersonIdent(who.getName(), who.getEmailAddress(), when.toInstant(), when.getOffset());
    }

    private PersonIdent identity(String role) throws IOException {
        String variable = "GIT_" + role.toUpperCase(Locale.ROOT) + "_";
        String email = part(variable + "EMAIL", role, "email");
        String name = part(variable + "NAME", role, "name");
        if (name.isEmpty()) {
            if (context.variable(variable + "NAME").isEmpty()) {
                introduce(role);
            }
            throw emptyName(email);
        }
        DateParser dates = new DateParser(context);
        OffsetDateTime when = context.variable(variable + "DATE")
                .filter(date -> !date.isEmpty())
                .map(dates::exact)
                .orElseGet(dates::now);
        return new PersonIdent(name, email, when.toInstant(), when.getOffset());
    }

    private String part(String variable, String role, String key) throws IOException {
        Configuration config = context.config();
        String text = context.variable(variable)
                .or(() -> config.get(role + "." + key))
                .or(() -> config.get("user." + key))
                .orElse(null);
        if (text == null) {
            if (!config.flag("user.useConfigOnly", false)) {
                throw new UnsupportedException("guessing user." + key + " from the machine");
            }
            introduce(role);
            throw GitException.fatal("no " + key + " was given and auto-detection is disabled");
        }
        return EDGES.matcher(text).replaceAll("");
    }

    public static GitException emptyName(String email) {
        return GitException.fatal("empty ident name (for <" + email + ">) not allowed");
    }

    private void introduce(String role) throws IOException {
        context.console().report((role.equals("author") ? "Author" : "Committer") + """
         identity unknown

        *** Please tell me who you are.

        Run

          git config --global user.email "you@example.com"
          git config --global user.name "Your Name"

        to set your account's default identity.
        Omit --global to set the identity only in this repository.
        """);
    }
}
