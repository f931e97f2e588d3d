package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.text.PrintFormat;
import org.manwright.internal.shell.text.Quoting;

/** {@code seq}: prints a run of numbers. */
final class Seq extends Tool {
    private static final Pattern FORMAT = Pattern.compile("([^%\\\\]*%[-0]*\\d*)(g|\\.\\d+f)([^%\\\\]*)");

    Seq() {
        super("seq", "-s|--separator= -w|--equal-width -f|--format=");
    }

    /** A negative number is no option. */
    @Override
    Arguments parse(List<String> words) {
        List<String> marked = new ArrayList<>(words);
        for (int index = 0; index < words.size(); index++) {
            if (words.get(index).matches("-[\\d.]+")) {
                marked.add(index, "--");
                Arguments arguments = options().parseLeading(marked);
                return arguments.operands().contains("--") ? options().parseLeading(words) : arguments;
            }
        }
        return options().parseLeading(words);
    }

    @Override
    void run(Call call) throws IOException {
        List<String> operands = call.required("operand");
        if (operands.size() > 3) {
            throw call.usage("extra operand " + Quoting.curly(operands.get(3)));
        }
        for (String operand : operands) {
            if (operand.matches("(?i)(?!inf|nan)[a-z].*")) {
                throw call.usage("invalid floating point argument: " + Quoting.curly(operand));
            }
        }
        if (!operands.stream().allMatch(operand -> operand.matches("-?(?=.*\\d)\\d{0,15}(\\.\\d{1,4})?"))) {
            throw call.unsupported(String.join(" ", operands));
        }
        String firstText = operands.size() > 1 ? operands.get(0) : "1";
        String lastText = operands.get(operands.size() - 1);
        BigDecimal step = new BigDecimal(operands.size() > 2 ? operands.get(1) : "1");
        BigDecimal last = new BigDecimal(lastText);
        int scale = Math.max(new BigDecimal(firstText).scale(), step.scale());
        if (step.signum() == 0 || (call.has("-w") && (call.has("-f") || last.scale() > 0 || scale > 0))) {
            throw call.unsupported(String.join(" ", operands));
        }
        String separator = "";
        boolean printed = false;
        for (BigDecimal value = new BigDecimal(firstText);
                value.compareTo(last) * step.signum() <= 0;
                value = value.add(step)) {
            String number = value.setScale(scale, RoundingMode.UNNECESSARY).toPlainString();
            if (call.has("-w")) {
                number = String.format(
                        Locale.ROOT, "%0" + Math.max(firstText.length(), lastText.length()) + "d", value.longValue());
            }
            call.print(separator + (call.has("-f") ? formatted(call, number) : number));
            separator = call.value("-s", "\n");
            printed = true;
        }
        call.print(printed ? "\n" : "");
    }

    /** For a small whole number, {@code %g} prints what {@code %d} does. */
    private static String formatted(Call call, String number) {
        Matcher format = FORMAT.matcher(call.value("-f", ""));
        if (!format.matches() || (format.group(2).equals("g") && !number.matches("-?\\d{1,6}"))) {
            throw call.unsupported("-f " + call.value("-f", ""));
        }
        return PrintFormat.format(
                format.group(1) + format.group(2).replace('g', 'd') + format.group(3), List.of(number), invalid -> {
                    throw call.unsupported(invalid);
                });
    }
}
