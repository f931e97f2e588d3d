package org.manwright.internal.index;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.Heading;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Style;
import org.manwright.internal.model.Table;
import org.manwright.internal.model.Text;

/** Reads a man page's synopsis, terms and remarks on options. */
final class CommandPageReader {
    private static final Pattern ABOUT_OPTIONS = Pattern.compile("(?i)\\b(?:options|flags|arguments|any format)\\b");
    private static final Pattern MENTION = Pattern.compile("([a-z][\\w.-]*)(?=\\(\\d|[ ]([a-z][\\w-]*))");
    private static final Pattern VERB = Pattern.compile("[a-z][a-z0-9-]*");

    private final String name;
    private final Map<String, DocumentedOption> options = new TreeMap<>();
    private final Set<String> verbs = new TreeSet<>();
    private final Set<String> sources = new TreeSet<>();
    private final Set<String> mentioned = new TreeSet<>();
    private final StringBuilder synopsis = new StringBuilder();

    private boolean sharesOptions;

    private CommandPageReader(String name) {
        this.name = name;
    }

    /** The program is the part of the page's name that is another page's, for a synopsis that does not show it. */
    static CommandPage read(Page page, String name, Optional<String> program) {
        CommandPageReader reader = new CommandPageReader(name);
        for (Block block : page.blocks()) {
            String title = block.info().title().plain().toLowerCase(Locale.ROOT);
            if (title.equals("synopsis") || title.equals("usage")) {
                Block.walk(
                        block.children(),
                        inner -> inner.texts()
                                .forEach(text ->
                                        reader.synopsis.append(text.plain()).append('\n')));
            }
            reader.visit(block, title.contains("command"), true);
        }
        return reader.finish(program);
    }

    private void visit(Block block, boolean inCommands, boolean general) {
        if (block instanceof Paragraph paragraph) {
            paragraph.text().forEachSpan(this::noteMention);
        }
        if (block instanceof DefinitionList list) {
            list.entries().forEach(entry -> visit(entry, inCommands, general));
            return;
        }
        if (block instanceof Paragraph paragraph && general) {
            Stream.of(paragraph.text().plain().replaceAll("\\s+", " ").split("(?<=[.!?]) (?=[A-Z])", 0))
                    .filter(sentence -> ABOUT_OPTIONS.matcher(sentence).find())
                    .forEach(this::noteSources);
        } else if (block instanceof Section || block instanceof Heading) {
            sharesOptions |= block.info().title().plain().matches("(?i)(global|common|general) (options|flags)");
            String title = block.info().title().plain();
            boolean verb = inCommands && block instanceof Section section && section.level() > 1;
            term(verb && title.matches("\\w+") ? title.toLowerCase(Locale.ROOT) : title, verb);
        } else if (block instanceof ItemList || block instanceof Table) {
            // Some manuals list their options as items or rows, each starting with the option.
            block.children().stream()
                    .flatMap(child -> child.texts().stream())
                    .map(Text::plain)
                    .filter(text -> text.startsWith("-"))
                    .forEach(text -> term(text.lines().findFirst().orElse(""), false));
        }
        block.children().forEach(child -> visit(child, inCommands, general));
    }

    /** What one option's description says of other pages is about that option alone. */
    private void visit(DefinitionList.Entry entry, boolean inCommands, boolean general) {
        List<String> terms = entry.terms().stream().map(Text::plain).toList();
        terms.forEach(term -> term(term, inCommands));
        boolean ofOption = terms.stream().allMatch(term -> term.matches("(?s)-+[\\w\\[].*"));
        if (general
                && !ofOption
                && terms.stream().anyMatch(term -> term.matches("(?is).*<[^>]*(option|arg)[^>]*>.*"))) {
            entry.blocks().stream()
                    .limit(1)
                    .flatMap(block -> block.texts().stream())
                    .forEach(text -> noteSources(text.plain().replaceAll("\\s+", " ")));
        }
        entry.blocks().forEach(block -> visit(block, false, general && !ofOption));
    }

    private void term(String term, boolean inCommands) {
        String own = term.replaceFirst("^" + spelling() + " ", "");
        String first = own.split("[\\s,(]", -1)[0];
        if (inCommands && VERB.matcher(first).matches()) {
            verbs.add(first);
        }
        // A term that calls the command is an example, which must not vouch for itself.
        if (inCommands || (own.equals(term) && !term.startsWith("$"))) {
            DocumentedOption.in(own).forEach(this::add);
        }
    }

    /** A synonym or an option that is passed on often has no entry, only a remark. */
    private void noteMention(Span span) {
        if (span instanceof Span.Styled styled
                && span.plain().matches("--[a-z][\\w-]*")
                && styled.style() != Style.PHRASE) {
            mentioned.add(span.plain());
        }
    }

    private void add(DocumentedOption option) {
        options.merge(
                option.name(),
                option,
                (known, other) -> known.value() == other.value()
                        ? known
                        : new DocumentedOption(known.name(), DocumentedOption.Value.OPTIONAL));
    }

    private void noteSources(String sentence) {
        MENTION.matcher(sentence)
                .results()
                .forEach(match ->
                        sources.add(match.group(2) == null ? match.group(1) : match.group(1) + "-" + match.group(2)));
    }

    private String spelling() {
        return Stream.of(name.split("-", -1)).map(Pattern::quote).collect(Collectors.joining("[ -]"));
    }

    private CommandPage finish(Optional<String> program) {
        String text = synopsis.toString().replace('\u00a0', ' ');
        for (DocumentedOption option : DocumentedOption.in(text)) {
            options.putIfAbsent(option.name(), option);
            if (option.name().matches("-[A-Za-z]{2,}") && text.contains("[" + option.name() + "]")) {
                option.name()
                        .chars()
                        .skip(1)
                        .mapToObj(letter -> "-" + (char) letter)
                        .forEach(flag ->
                                options.putIfAbsent(flag, new DocumentedOption(flag, DocumentedOption.Value.NONE)));
            }
        }
        Pattern call = Pattern.compile("(?<![\\w<-])" + spelling() + "(?![\\w-])");
        List<String> forms = Stream.of(call.split(text, -1))
                .skip(1)
                .map(form -> form.replaceAll("\\s+", " ").strip())
                .toList();
        forms.stream()
                .flatMap(form -> CommandPage.firstOperands(form).stream())
                .filter(VERB.asMatchPredicate())
                .forEach(verbs::add);
        String spoken = call.matcher(text)
                .results()
                .findFirst()
                .map(match -> match.group())
                .orElseGet(() -> program.map(prefix -> prefix + " " + name.substring(prefix.length() + 1))
                        .orElse(name));
        return new CommandPage(
                name, List.of(spoken.split(" ", -1)), options, forms, mentioned, verbs, sources, sharesOptions);
    }
}
