package viexplorer.io.internal.latex;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Any text as plain ASCII that pdflatex sets as that text, with no package. No command of the user's survives. */
public final class LatexText {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ";

    private static final Map<String, String> MATH = table("""
            α \\alpha β \\beta γ \\gamma δ \\delta ε \\varepsilon ϵ \\epsilon ζ \\zeta η \\eta θ \\theta ϑ \\vartheta
            ι \\iota κ \\kappa λ \\lambda μ \\mu µ \\mu ν \\nu ξ \\xi ο o π \\pi ρ \\rho ϱ \\varrho σ \\sigma ς \\varsigma
            τ \\tau υ \\upsilon φ \\varphi ϕ \\phi χ \\chi ψ \\psi ω \\omega Γ \\Gamma Δ \\Delta Θ \\Theta Λ \\Lambda
            Ξ \\Xi Π \\Pi Σ \\Sigma Υ \\Upsilon Φ \\Phi Ψ \\Psi Ω \\Omega − - × \\times · \\cdot ⋅ \\cdot ± \\pm ÷ \\div
            ≤ \\leq ≥ \\geq ≠ \\neq ≈ \\approx ∞ \\infty ‖ \\| ∥ \\| ⟨ \\langle ⟩ \\rangle → \\rightarrow ← \\leftarrow
            ∈ \\in ∇ \\nabla ∂ \\partial √ \\surd ∑ \\Sigma ∗ * ℓ \\ell ° {}^\\circ ′ {}' ½ \\frac12 ¼ \\frac14 ¾ \\frac34
            ℝ \\mathbf{R} ⊥ \\perp ∩ \\cap ∪ \\cup ⊂ \\subset • \\bullet < < > > | | \\ \\backslash { \\{ } \\}
            """);

    private static final Map<String, String> TEXT = table("""
            # \\# $ \\$ % \\% & \\& _ \\_ ^ \\textasciicircum{} ~ \\textasciitilde{} " \\texttt{\\char34} ` {`} [ {[} ] {]}
            * {*} – -- — --- … \\ldots{} ‘ {`} ’ {'} “ {``} ” {''} ß \\ss{} æ \\ae{} Æ \\AE{} œ \\oe{} Œ \\OE{} ø \\o{}
            Ø \\O{} ł \\l{} Ł \\L{} ı \\i{} £ \\pounds{} € \\texteuro{} § \\S{} © \\copyright{} ‰ \\textperthousand{}
            Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O Ρ P Τ T Χ X
            """);

    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

    /** A run of raised or lowered letters, a hyphen that would join the next, or one letter with its accents. */
    private static final Pattern PIECE =
            Pattern.compile("(?s)([" + SUPERSCRIPTS + "]+)|([" + SUBSCRIPTS + "]+)|(-(?=-))|(.)(\\p{M}{0,4})");

    private static final Pattern NUMBER = Pattern.compile("([-−]?)(\\d+(?:\\.\\d+)?)(?:e(-?\\d+))?");

    private LatexText() {}

    public static String of(String text) {
        return PIECE.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll(piece -> Matcher.quoteReplacement(
                        piece.group(1) != null
                                ? "\\ensuremath{^{" + level(piece.group(1)) + "}}"
                                : piece.group(2) != null
                                        ? "\\ensuremath{_{" + level(piece.group(2)) + "}}"
                                        : piece.group(3) != null ? "-{}" : letter(piece.group(4), piece.group(5))));
    }

    /** As {@link #of}, but a number such as 1.5e-7 is set as mathematics. */
    public static String cell(String text) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return of(text);
        }
        String sign = number.group(1).isEmpty() ? "" : "-";
        return "$" + sign
                + (number.group(3) == null
                        ? number.group(2)
                        : (number.group(2).equals("1") ? "" : number.group(2) + "{\\cdot}") + "10^{" + number.group(3)
                                + "}")
                + "$";
    }

    private static String level(String run) {
        return Normalizer.normalize(run, Normalizer.Form.NFKC).replace('−', '-');
    }

    private static String letter(String base, String marks) {
        String whole = Normalizer.normalize(base + marks, Normalizer.Form.NFC);
        if (MATH.containsKey(whole)) {
            return "\\ensuremath{" + MATH.get(whole) + "}";
        }
        String set =
                MATH.containsKey(base) ? "\\ensuremath{" + MATH.get(base) + "}" : TEXT.getOrDefault(base, plain(base));
        for (int i = 0; i < marks.length(); i++) {
            int accent = ACCENTS.indexOf(marks.charAt(i));
            if (accent < 0 || set.contains("Umathchar")) {
                return whole.codePoints()
                        .mapToObj(Character::toString)
                        .map(one -> MATH.containsKey(one) || TEXT.containsKey(one) ? letter(one, "") : plain(one))
                        .collect(Collectors.joining());
            }
            set = "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + set + "}";
        }
        return set;
    }

    /** A letter that pdflatex has no font for shows its code there, and itself under XeLaTeX and LuaLaTeX. */
    private static String plain(String letter) {
        int code = letter.codePointAt(0);
        if (Character.isISOControl(code) || Character.isSpaceChar(code)) {
            return " ";
        }
        return code < 0x7f ? letter : "{\\ifdefined\\Umathchar\\char%d \\else[U+%04X]\\fi}".formatted(code, code);
    }

    private static Map<String, String> table(String pairs) {
        String[] words = pairs.strip().split("\\s+", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }
}
