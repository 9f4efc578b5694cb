package viexplorer.release;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.Main;

/** What a program can use, a line for each type, supertype and member. Run it to print the list of a new release. */
public final class PublicSurface {
    /** Marks a method that every implementer of an open type has to write. */
    static final String REQUIRES = " requires ";

    private PublicSurface() {}

    public static void main(String[] args) throws IOException, URISyntaxException {
        lines(false).forEach(System.out::println);
    }

    /** With {@code inherited}, a member that has moved up to a supertype still counts. */
    static List<String> lines(boolean inherited) throws IOException, URISyntaxException {
        Path root = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replaceAll("[/\\\\]", "."))
                    .filter(name -> name.endsWith(".class") && !name.contains(".internal."))
                    .<Class<?>>map(name -> load(name.replaceFirst("\\.class$", "")))
                    .filter(PublicSurface::isOffered)
                    .flatMap(type -> describe(type, inherited).map(line -> type.getName() + line))
                    .map(line -> line.replaceAll("\\b(viexplorer|java\\.(lang|util(\\.function)?))\\.", ""))
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    private static Stream<String> describe(Class<?> type, boolean inherited) {
        Stream<String> supertypes = supertypes(type)
                .filter(parent -> isOffered(parent) && !parent.getName().startsWith("java.lang."))
                .map(parent -> " is " + parent.getName());
        Stream<String> fields = Stream.concat(
                        Arrays.stream(type.getDeclaredFields()),
                        inherited ? Arrays.stream(type.getFields()) : Stream.empty())
                .filter(PublicSurface::isVisible)
                .map(field -> prefix(field) + field.getGenericType().getTypeName() + " " + field.getName());
        Stream<String> constructors = Arrays.stream(type.getDeclaredConstructors())
                .filter(PublicSurface::isVisible)
                .map(constructor -> " new" + parameters(constructor));
        Stream<String> methods = Stream.concat(
                        Arrays.stream(type.getDeclaredMethods()),
                        inherited ? Arrays.stream(type.getMethods()) : Stream.empty())
                .filter(PublicSurface::isVisible)
                .map(method -> prefix(method) + signature(method));
        return Stream.of(
                        Stream.of(type.isInterface() ? " interface" : " class"),
                        supertypes,
                        fields,
                        constructors,
                        methods,
                        duties(type))
                .flatMap(lines -> lines);
    }

    /** What it takes to implement the type, where a program can. */
    private static Stream<String> duties(Class<?> type) {
        boolean open = !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors()).anyMatch(PublicSurface::isVisible));
        return !open
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(" open"),
                        Arrays.stream(type.getMethods())
                                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                .map(method -> REQUIRES + signature(method)));
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(
                        Optional.<Class<?>>ofNullable(type.getSuperclass()).stream(),
                        Arrays.stream(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    private static boolean isOffered(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static String prefix(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? " static " : " ";
    }

    private static String signature(Method method) {
        return method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method);
    }

    private static String parameters(Executable executable) {
        return Arrays.stream(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", executable.isVarArgs() ? "...)" : ")"));
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, PublicSurface.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
