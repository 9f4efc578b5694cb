package viexplorer.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.TypedTexts;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.Workspace;

/** Gives a command an option for each that a setup declares, and reads the setup back from them. */
final class SetupArguments implements CommandLine.IModelTransformer {
    private static final String SETUP = "--setup";
    private static final Map<Option.Scope, String> HEADINGS = new EnumMap<>(Map.of(
            Option.Scope.PROBLEM,
            "Problem",
            Option.Scope.METHOD,
            "Method",
            Option.Scope.PERTURBATION,
            "Perturbing and steering PC I and PC II",
            Option.Scope.VIEW,
            "View"));

    @Override
    public CommandSpec transform(CommandSpec command) {
        HEADINGS.forEach((scope, heading) -> {
            ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                    .heading("%n" + heading + ":%n")
                    .validate(false)
                    .order(command.argGroups().size());
            if (scope == Option.Scope.PROBLEM) {
                group.addArg(OptionSpec.builder(SETUP)
                        .paramLabel("FILE")
                        .type(Path.class)
                        .description("A saved setup, or a PNG that carries one. Other options change it.")
                        .build());
            }
            Setup.OPTIONS.stream()
                    .filter(option ->
                            (option.equals(ViewOptions.EXAMPLE) ? Option.Scope.PROBLEM : option.scope()) == scope)
                    .forEach(option -> group.addArg(spec(option)));
            command.addArgGroup(group.build());
        });
        return command;
    }

    /** The saved workspace or the default one, with the given options applied to its current setup. */
    static Workspace workspace(CommandSpec command, UnaryOperator<Workspace> turn) {
        Map<String, String> given = new LinkedHashMap<>();
        for (Option<?> option : Setup.OPTIONS) {
            String text = command.findOption("--" + option.id()).getValue();
            if (text != null) {
                given.put(option.id(), text);
            }
        }
        Path file = command.findOption(SETUP).getValue();
        SetupFile.Opened opened =
                file == null ? new SetupFile.Opened(Workspace.DEFAULT, List.of()) : SetupFile.read(file);
        Setup before = turn.apply(opened.workspace()).current();
        Setup setup = before.withTexts(given, TypedTexts.onDiskOrIn(before));
        for (SetupFile.FileTrouble trouble : opened.troubles()) {
            if (setup.isSet(trouble.option())
                    && !given.containsKey(trouble.option().id())) {
                throw new BadInputException(trouble.sentence()
                        .replaceFirst(
                                "\\.$", "; name it with --" + trouble.option().id() + " to go on."));
            }
        }
        if (file == null
                && ProblemOptions.lacksRadius(setup)
                && !List.of("sweep", "compare").contains(command.name())) {
            throw new BadInputException("Without a truth there is no default radius: give --radius or --radius-share.");
        }
        return opened.workspace().showing(setup);
    }

    private static <T> OptionSpec spec(Option<T> option) {
        boolean manyChoices =
                option.pattern().length() > 26 && !option.choices().isEmpty();
        String range = option.parameter()
                .map(parameter -> " Must be " + parameter.allowed().inWords() + ".")
                .orElse(manyChoices ? " One of " + option.pattern().replace("|", ", ") + "." : "");
        String standard = Setup.DEFAULT
                .text(option)
                .filter(text -> !text.isEmpty() && !option.help().contains("default"))
                .map(text -> " Default: " + text + ".")
                .orElse("");
        OptionSpec.Builder spec = OptionSpec.builder("--" + option.id())
                .type(String.class)
                .paramLabel(manyChoices ? "NAME" : option.pattern())
                .description((option.help() + range + standard).replace("%", "%%"));
        boolean flag = option.pattern().equals("true|false");
        return flag
                ? spec.arity("0..1").fallbackValue("true").build()
                : spec.parameterConsumer(SetupArguments::takeNext).build();
    }

    /** Takes the next word unless it is one of the options, since a formula such as "-y; x" only looks like one. */
    @SuppressWarnings("JdkObsolete") // picocli's own interface.
    private static void takeNext(Stack<String> words, CommandLine.Model.ArgSpec option, CommandSpec command) {
        String name = ((OptionSpec) option).longestName();
        if (words.isEmpty() || command.optionsMap().containsKey(words.peek().split("=", 2)[0])) {
            throw new CommandLine.ParameterException(command.commandLine(), "The option " + name + " needs a value.");
        }
        String earlier = name.equals("--" + ProblemOptions.PARAMS.id()) ? option.getValue() : null;
        option.setValue(earlier == null ? words.pop() : earlier + "," + words.pop());
    }
}
