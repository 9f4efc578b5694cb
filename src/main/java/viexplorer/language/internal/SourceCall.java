package viexplorer.language.internal;

import java.util.List;
import viexplorer.language.Mistake;
import viexplorer.language.Shape;
import viexplorer.language.Source;

/** The arguments of a call that makes data, each worked out when the host asks for it. */
record SourceCall(List<Expr> arguments, Compiler compiler, Graph graph) implements Source.Call {
    @Override
    public int count() {
        return arguments.size();
    }

    @Override
    public double number(int index) {
        return compiler.number(arguments.get(index));
    }

    @Override
    public int size(int index) {
        Expr size = arguments.get(index);
        return Mistake.at(size.place(), () -> graph.size(compiler.compile(size)));
    }

    @Override
    public String quoted(int index) {
        Expr words = arguments.get(index);
        return words.quoted().orElseThrow(() -> new Mistake(words.place(), "This must be a text in quotes."));
    }

    @Override
    public double[] allocate(Shape shape) {
        graph.requireRoomFor(shape);
        return new double[(int) shape.entries()];
    }
}
