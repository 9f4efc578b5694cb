package viexplorer.figures;

import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Finds the types of figure, once. */
final class FigureTypes {
    static final List<FigureType> ALL = Stream.<FigureType>concat(
                    Arrays.stream(FigureKind.values()),
                    ServiceLoader.load(FigureType.class, FigureType.class.getClassLoader()).stream()
                            .map(ServiceLoader.Provider::get))
            .toList();

    private FigureTypes() {}
}
