package org.manwright.internal.site;

import freemarker.cache.StrongCacheStorage;
import freemarker.cache.TemplateLoader;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.index.Words;

/** FreeMarker, shut in: templates see the theme's files and their view, and can make no Java object. */
final class Templates {
    private static final int OUTPUT_LIMIT = 256 << 20;

    private final Theme theme;
    private @Nullable Configuration configuration;

    Templates(Theme theme) {
        this.theme = theme;
    }

    /** Throws {@link UsageException} for a fault in one of the project's own templates. */
    String render(String name, Record view) {
        Bounded out = new Bounded();
        try {
            configuration().getTemplate(name).process(view, out);
            return out.text.toString();
        } catch (ParseException e) {
            throw fault(e);
        } catch (TemplateException e) {
            // A template that cannot be parsed shows as a failure of the one that includes it.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof ParseException syntax) {
                    throw fault(syntax);
                }
            }
            throw fault(
                    e.getTemplateSourceName(),
                    Objects.requireNonNullElse(e.getLineNumber(), 0),
                    e.getMessageWithoutStackTop(),
                    e);
        } catch (IOException | StackOverflowError e) {
            throw fault(name, 0, "it never ends", e);
        }
    }

    private RuntimeException fault(ParseException syntax) {
        return fault(syntax.getTemplateName(), syntax.getLineNumber(), syntax.getEditorMessage(), syntax);
    }

    private RuntimeException fault(@Nullable String name, int line, @Nullable String reason, Throwable cause) {
        if (!theme.hasOwnTemplates()) {
            return new IllegalStateException("the default template " + name + " failed", cause);
        }
        String words = Words.squeeze(String.valueOf(reason).split("\n\n|\n----", 2)[0]);
        Optional<Path> file = theme.file(String.valueOf(name));
        return file.isEmpty()
                ? new UsageException(
                        "the theme's templates fail in " + name + ": " + words + " Correct your own templates.")
                : new UsageException(List.of(Diagnostic.error(
                        new Position(file.get(), line),
                        "template",
                        "the template fails: " + words,
                        "Correct it, or remove it to get the default one.")));
    }

    /** Made on demand, since a build that changes no page needs none. */
    private synchronized Configuration configuration() {
        if (configuration == null) {
            configuration = new Configuration(Configuration.VERSION_2_3_34);
            configuration.setTemplateLoader(new Loader());
            configuration.setCacheStorage(new StrongCacheStorage());
            configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
            configuration.setLocalizedLookup(false);
            configuration.setObjectWrapper(new ViewWrapper());
            configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
            configuration.setAPIBuiltinEnabled(false);
            configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
            configuration.setLogTemplateExceptions(false);
            configuration.setWrapUncheckedExceptions(true);
            configuration.setDefaultEncoding("UTF-8");
            configuration.setOutputEncoding("UTF-8");
            configuration.setLocale(Locale.ROOT);
            configuration.setTimeZone(TimeZone.getTimeZone("UTC"));
            configuration.setNumberFormat("c");
        }
        return configuration;
    }

    private final class Loader implements TemplateLoader {
        @Override
        public @Nullable Object findTemplateSource(String name) {
            return theme.template(name).orElse(null);
        }

        @Override
        public long getLastModified(Object source) {
            return 0;
        }

        @Override
        public Reader getReader(Object source, String encoding) {
            return new StringReader((String) source);
        }

        @Override
        public void closeTemplateSource(Object source) {}
    }

    /** Ends a template that prints without end. */
    private static final class Bounded extends Writer {
        private final StringBuilder text = new StringBuilder(1 << 15);

        @Override
        public void write(char[] letters, int start, int length) throws IOException {
            room().append(letters, start, length);
        }

        @Override
        public void write(String letters) throws IOException {
            room().append(letters);
        }

        private StringBuilder room() throws IOException {
            if (text.length() > OUTPUT_LIMIT) {
                throw new IOException("too much output");
            }
            return text;
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
