package org.manwright.internal.roff;

import java.util.List;
import java.util.Locale;
import org.manwright.internal.model.ItemList;

/** What stands before each item of a list. */
final class ItemMarkers {
    private static final List<String> NUMERALS =
            List.of("m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i");
    private static final List<Integer> VALUES = List.of(1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1);
    private static final String LATIN = "abcdefghijklmnopqrstuvwxyz";
    private static final String GREEK = "αβγδεζηθικλμνξοπρστυφχψω";

    private ItemMarkers() {}

    static String of(ItemList list, int index) {
        ItemList.Check check = list.items().get(index).check();
        if (check != ItemList.Check.ABSENT) {
            return check == ItemList.Check.CHECKED ? "[x]" : "[ ]";
        }
        int number = list.number(index);
        return switch (list.marker().isOrdered() && (number < 1 || number > 3999)
                ? ItemList.Marker.ARABIC
                : list.marker()) {
            case BULLET -> "\u2022";
            case NONE, BIBLIOGRAPHY -> "";
            case ARABIC, CALLOUT -> number + ".";
            case LOWER_ALPHA -> letters(number, LATIN) + ".";
            case UPPER_ALPHA -> letters(number, LATIN).toUpperCase(Locale.ROOT) + ".";
            case LOWER_GREEK -> letters(number, GREEK) + ".";
            case LOWER_ROMAN -> roman(number) + ".";
            case UPPER_ROMAN -> roman(number).toUpperCase(Locale.ROOT) + ".";
        };
    }

    private static String letters(int number, String alphabet) {
        return number == 0
                ? ""
                : letters((number - 1) / alphabet.length(), alphabet)
                        + alphabet.charAt((number - 1) % alphabet.length());
    }

    private static String roman(int number) {
        StringBuilder numeral = new StringBuilder();
        int rest = number;
        for (int i = 0; i < VALUES.size(); i++) {
            numeral.append(NUMERALS.get(i).repeat(rest / VALUES.get(i)));
            rest %= VALUES.get(i);
        }
        return numeral.toString();
    }
}
