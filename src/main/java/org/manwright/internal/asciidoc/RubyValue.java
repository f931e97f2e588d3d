package org.manwright.internal.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jruby.RubyArray;
import org.jruby.RubyHash;
import org.jruby.RubyNumeric;
import org.jruby.RubyString;
import org.jruby.javasupport.JavaUtil;
import org.jruby.runtime.builtin.IRubyObject;
import org.jspecify.annotations.Nullable;

/** A Ruby object, read in place. AsciidoctorJ's wrappers cost several calls for each property, and hide raw text. */
record RubyValue(IRubyObject object) {
    /** An instance variable, such as {@code @id}; nil if it is unset. */
    RubyValue field(String name) {
        IRubyObject value =
                object.isNil() ? null : object.getInstanceVariables().getInstanceVariable(name);
        return new RubyValue(value == null ? object.getRuntime().getNil() : value);
    }

    RubyValue call(String method, @Nullable Object... arguments) {
        IRubyObject[] converted = new IRubyObject[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            converted[i] = toRuby(arguments[i]);
        }
        return new RubyValue(object.callMethod(object.getRuntime().getCurrentContext(), method, converted));
    }

    private IRubyObject toRuby(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            RubyHash hash = RubyHash.newHash(object.getRuntime());
            map.forEach((key, entry) -> hash.fastASet(toRuby(key), toRuby(entry)));
            return hash;
        }
        return value instanceof RubyValue ruby
                ? ruby.object()
                : JavaUtil.convertJavaToUsableRubyObject(object.getRuntime(), value);
    }

    /** The value of a hash under a string key. */
    RubyValue get(String key) {
        IRubyObject value = object instanceof RubyHash hash && !hash.isEmpty()
                ? hash.fastARef(RubyString.newUnicodeString(object.getRuntime(), key))
                : null;
        return new RubyValue(value == null ? object.getRuntime().getNil() : value);
    }

    RubyValue at(int index) {
        return new RubyValue(((RubyArray<?>) object).entry(index));
    }

    int size() {
        return object instanceof RubyArray<?> array ? array.size() : object instanceof RubyHash hash ? hash.size() : 0;
    }

    /** The elements of an array. Nil has none, and any other value is its own only element. */
    List<RubyValue> list() {
        if (!(object instanceof RubyArray<?> array)) {
            return object.isNil() ? List.of() : List.of(this);
        }
        List<RubyValue> elements = new ArrayList<>(array.size());
        for (int i = 0; i < array.size(); i++) {
            elements.add(new RubyValue(array.entry(i)));
        }
        return elements;
    }

    List<String> strings() {
        return list().stream().map(RubyValue::text).toList();
    }

    /** The entries of a hash whose keys are strings. */
    Map<String, String> namedEntries() {
        if (!(object instanceof RubyHash hash) || hash.isEmpty()) {
            return Map.of();
        }
        Map<String, String> entries = new TreeMap<>();
        for (RubyValue key : new RubyValue(hash.keys()).list()) {
            if (key.object() instanceof RubyString) {
                entries.put(key.text(), new RubyValue(hash.fastARef(key.object())).text());
            }
        }
        return entries;
    }

    /** Whether it is neither nil nor false. */
    boolean isSet() {
        return object.isTrue();
    }

    /** A string, symbol or number as text; empty for nil. */
    String text() {
        return object.isNil() ? "" : object.toString();
    }

    @Nullable
    String textOrNull() {
        return object.isNil() ? null : text();
    }

    int number(int fallback) {
        if (object instanceof RubyNumeric number) {
            return number.getIntValue();
        }
        return text().matches("-?\\d{1,9}") ? Integer.parseInt(text()) : fallback;
    }
}
