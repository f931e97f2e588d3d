package org.manwright.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Style;
import org.manwright.internal.model.Text;

/** Reads what {@link Encoder} wrote. It makes only manwright's own records, whatever the bytes say. */
public final class Decoder {
    private static final List<Wire> TAGS = List.of(Wire.values());
    private static final ClassValue<Constructor<?>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            try {
                Constructor<?> canonical = type.getDeclaredConstructor(Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
                canonical.setAccessible(true);
                return canonical;
            } catch (NoSuchMethodException e) {
                throw new IllegalArgumentException(e);
            }
        }
    };

    private final byte[] bytes;
    private final Path base;
    private final List<Object> names = new ArrayList<>();
    private int at;

    private Decoder(byte[] bytes, Path base) {
        this.bytes = bytes;
        this.base = base;
    }

    /** Empty if the bytes are no such value. */
    public static <T> Optional<T> decode(byte[] bytes, Path base, Class<T> type) {
        try {
            return Optional.of(new Decoder(bytes, base).required(type));
        } catch (RuntimeException | StackOverflowError e) {
            return Optional.empty();
        }
    }

    private <T> T required(Class<T> type) {
        return type.cast(Objects.requireNonNull(value()));
    }

    private @Nullable Object value() {
        return switch (TAGS.get(number())) {
            case NULL -> null;
            case TRUE -> true;
            case FALSE -> false;
            case INTEGER -> number();
            case DOUBLE -> Double.valueOf(string());
            case STRING -> string();
            case PATH -> path();
            case LIST -> elements(Object.class);
            case MAP -> entries(Object.class);
            case ENUM -> named(this::constant);
            case RECORD -> record();
            case PLAIN -> new Span.Plain(string());
            case STYLED ->
                new Span.Styled(required(Style.class), (String) value(), list(String.class), list(Span.class));
            case TEXT -> text(list(Span.class), list(SourceLine.class));
            case LINE -> new SourceLine(new Position(path(), number()), string());
            case POSITION -> new Position(path(), number());
            case INFO ->
                new BlockInfo(
                        required(Position.class),
                        (String) value(),
                        required(Text.class),
                        required(String.class),
                        required(Text.class),
                        list(String.class),
                        attributes());
        };
    }

    private static Text text(List<Span> spans, List<SourceLine> source) {
        return spans.isEmpty() && source.isEmpty() ? Text.EMPTY : new Text(spans, source);
    }

    private <T> List<T> list(Class<T> type) {
        number();
        return elements(type);
    }

    private <T> List<T> elements(Class<T> type) {
        int size = number();
        if (size < 2) {
            return size == 0 ? List.of() : List.of(required(type));
        }
        List<T> elements = new ArrayList<>(Math.min(size, bytes.length));
        for (int i = 0; i < size; i++) {
            elements.add(required(type));
        }
        return List.copyOf(elements);
    }

    private Map<String, String> attributes() {
        number();
        return entries(String.class);
    }

    private <T> Map<T, T> entries(Class<T> type) {
        int size = number();
        Map<T, T> entries = size == 0 ? Map.of() : new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            entries.put(required(type), required(type));
        }
        return entries;
    }

    private Object constant() {
        Object[] constants = Objects.requireNonNull(type().getEnumConstants());
        String name = string();
        return Stream.of(constants)
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Object record() {
        Constructor<?> constructor = CONSTRUCTORS.get((Class<?>) named(this::type));
        @Nullable Object[] components = new Object[constructor.getParameterCount()];
        for (int i = 0; i < components.length; i++) {
            components[i] = value();
        }
        try {
            return constructor.newInstance(components);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private Path path() {
        return (Path) named(() -> base.resolve(string()).normalize());
    }

    private Object named(Supplier<Object> definition) {
        int number = number();
        if (number == names.size()) {
            names.add(definition.get());
        }
        return names.get(number);
    }

    private Class<?> type() {
        String name = string();
        try {
            return Class.forName(name.startsWith("org.manwright.") ? name : "", false, Decoder.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private String string() {
        int length = number();
        at += length;
        return length == 0 ? "" : new String(bytes, at - length, length, UTF_8);
    }

    private int number() {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            number |= (next & 0x7f) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
