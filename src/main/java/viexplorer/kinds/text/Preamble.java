package viexplorer.kinds.text;

import static viexplorer.base.BadInputException.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import viexplorer.base.Numbers;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.figures.internal.draw.Ticks;
import viexplorer.language.Mistake;
import viexplorer.language.Param;
import viexplorer.language.Program;
import viexplorer.language.Script;
import viexplorer.language.Statement;
import viexplorer.solver.Parameter;

/**
 * What the controls need of a text before its problem is built, which can be slow.
 *
 * @param suggested the defaults that it suggests, as text
 */
record Preamble(List<Parameter> parameters, Map<Option<?>, String> suggested) {
    static final Preamble EMPTY = new Preamble(List.of(), Map.of());

    private static final List<Option<?>> SUGGESTABLE = List.of(
            MethodOptions.ALPHA,
            MethodOptions.ALPHA1,
            MethodOptions.ALPHA2,
            MethodOptions.GAMMA,
            MethodOptions.NU,
            MethodOptions.BETA,
            MethodOptions.ZETA,
            MethodOptions.TOLERANCE,
            MethodOptions.MAX_ITERATIONS);

    /** A range of this many times its lower end is travelled by factors. */
    private static final double WIDE = 400;

    /** Works out the lines as far as the last param, and the suggestions. */
    static Preamble of(Script script, Map<String, Double> chosen, Data data) {
        Script head = headOf(script);
        Program program = new Program(head, chosen, data.sources());
        Map<Option<?>, String> suggested = new HashMap<>();
        for (Statement line : head.statements(Statement.Kind.SUGGEST)) {
            Option<?> option = SUGGESTABLE.stream()
                    .filter(each -> nameOf(each).equals(line.name()))
                    .findFirst()
                    .orElseThrow(() -> new Mistake(
                            line.place(),
                            "A problem can suggest "
                                    + SUGGESTABLE.stream().map(Preamble::nameOf).collect(Collectors.joining(", "))
                                    + ", not " + quote(line.name()) + "."));
            String value = Numbers.exact(program.number(line.expression()));
            Mistake.at(line.expression().place(), () -> option.parse(value));
            suggested.put(option, value);
        }
        return new Preamble(program.params().stream().map(Preamble::parameter).toList(), Map.copyOf(suggested));
    }

    /** The other lines are blanked, so that every place stays what it was. */
    private static Script headOf(Script script) {
        int end = script.params().stream()
                .mapToInt(line -> line.place().end())
                .max()
                .orElse(0);
        char[] text = script.text().toCharArray();
        for (Statement line : script.statements()) {
            if (line.place().offset() >= end && line.kind() != Statement.Kind.SUGGEST) {
                int lineEnd = script.text().indexOf('\n', line.place().end());
                for (int i = line.place().offset(); i < (lineEnd < 0 ? text.length : lineEnd); i++) {
                    text[i] = text[i] == '\n' ? '\n' : ' ';
                }
            }
        }
        try {
            return Script.parse(new String(text), script.dialect());
        } catch (Mistake unknown) {
            throw new Mistake(unknown.place(), "A suggestion may use only numbers and params.");
        }
    }

    private static String nameOf(Option<?> option) {
        return option.id().replace('-', '_');
    }

    private static Parameter parameter(Param param) {
        double width = param.high() - param.low();
        double step = param.whole() ? 1 : width > 0 ? Ticks.roundUp(width / 200) : 1;
        return new Parameter(
                param.name(),
                param.name(),
                "",
                param.standard(),
                param.whole() ? Parameter.Allowed.whole(-1e9, 1e9) : Parameter.Allowed.closed(-1e100, 1e100),
                param.low() > 0 && param.high() >= WIDE * param.low()
                        ? Parameter.Travel.logarithmic(param.low(), param.high())
                        : new Parameter.Travel(param.low(), param.high(), step),
                param.help());
    }
}
