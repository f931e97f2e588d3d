package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.PersonIdent;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Mailmap;

/** {@code git check-mailmap}. */
final class CheckMailmapCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("--stdin");
    private static final Pattern CONTACT = Pattern.compile("(.*?) *<(.*?)>.*");

    @Override
    public String name() {
        return "check-mailmap";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Mailmap mailmap = Mailmap.of(context.repo());
        List<String> contacts = new ArrayList<>(arguments.operands());
        if (arguments.has("--stdin")) {
            contacts.addAll(context.inputRecords(false));
        } else if (contacts.isEmpty()) {
            throw GitException.fatal("no contacts specified");
        }
        for (String contact : contacts) {
            Matcher parts = CONTACT.matcher(contact);
            boolean named = parts.matches();
            PersonIdent who = new PersonIdent(
                    named ? parts.group(1) : "", named ? parts.group(2) : contact, Instant.EPOCH, ZoneOffset.UTC);
            context.console().println(Identities.nameAndEmail(mailmap.map(who)).stripLeading());
        }
        return 0;
    }
}
