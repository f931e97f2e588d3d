package org.manwright.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Text;

/** Writes trees of records as bytes. Paths are written from a base folder, so that the cache survives a move. */
public final class Encoder {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            List<Method> accessors = Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
            accessors.forEach(accessor -> accessor.setAccessible(true));
            return accessors;
        }
    };

    private final Path base;
    private final Map<Object, Integer> names = new HashMap<>();
    private byte[] bytes = new byte[4096];
    private int size;

    private Encoder(Path base) {
        this.base = base;
    }

    public static byte[] encode(Object value, Path base) {
        Encoder encoder = new Encoder(base);
        encoder.value(value);
        return Arrays.copyOf(encoder.bytes, encoder.size);
    }

    private void value(@Nullable Object value) {
        if (value == null) {
            tag(Wire.NULL);
        } else if (value instanceof String text) {
            tag(Wire.STRING).string(text);
        } else if (value instanceof Record record) {
            record(record);
        } else if (value instanceof List<?> list) {
            tag(Wire.LIST).number(list.size());
            list.forEach(this::value);
        } else if (value instanceof Boolean flag) {
            tag(flag ? Wire.TRUE : Wire.FALSE);
        } else if (value instanceof Integer number) {
            tag(Wire.INTEGER).number(number);
        } else if (value instanceof Double number) {
            tag(Wire.DOUBLE).string(number.toString());
        } else if (value instanceof Path path) {
            tag(Wire.PATH).name(path);
        } else if (value instanceof Enum<?> constant) {
            tag(Wire.ENUM).name(constant);
        } else if (value instanceof Map<?, ?> map) {
            tag(Wire.MAP).number(map.size());
            map.forEach((key, entry) -> values(key, entry));
        } else {
            throw new IllegalArgumentException("the cache cannot hold a " + value.getClass());
        }
    }

    private void values(@Nullable Object... values) {
        for (Object value : values) {
            value(value);
        }
    }

    private void record(Record record) {
        if (record instanceof Span.Plain plain) {
            tag(Wire.PLAIN).string(plain.text());
        } else if (record instanceof SourceLine line) {
            tag(Wire.LINE)
                    .name(line.position().file())
                    .number(line.position().line())
                    .string(line.text());
        } else if (record instanceof Span.Styled styled) {
            tag(Wire.STYLED).values(styled.style(), styled.id(), styled.roles(), styled.children());
        } else if (record instanceof Text text) {
            tag(Wire.TEXT).values(text.spans(), text.source());
        } else if (record instanceof Position position) {
            tag(Wire.POSITION).name(position.file()).number(position.line());
        } else if (record instanceof BlockInfo info) {
            tag(Wire.INFO)
                    .values(
                            info.position(),
                            info.id(),
                            info.title(),
                            info.caption(),
                            info.referenceText(),
                            info.roles(),
                            info.attributes());
        } else {
            tag(Wire.RECORD).name(record.getClass());
            try {
                for (Method accessor : ACCESSORS.get(record.getClass())) {
                    value(accessor.invoke(record));
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** A path, a class or a constant. */
    private Encoder name(Object named) {
        Integer known = names.get(named);
        number(known == null ? names.size() : known);
        if (known == null) {
            names.put(named, names.size());
            if (named instanceof Path path) {
                string((Objects.equals(path.getRoot(), base.getRoot()) ? base.relativize(path) : path).toString());
            } else if (named instanceof Enum<?> constant) {
                string(constant.getDeclaringClass().getName());
                string(constant.name());
            } else {
                string(((Class<?>) named).getName());
            }
        }
        return this;
    }

    private Encoder tag(Wire tag) {
        return number(tag.code);
    }

    private void string(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        number(encoded.length).reserve(encoded.length);
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
    }

    private Encoder number(int number) {
        reserve(5);
        int rest = number;
        while ((rest & ~0x7f) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}
