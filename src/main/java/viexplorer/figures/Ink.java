package viexplorer.figures;

import viexplorer.figures.internal.draw.ColourScale;

/** Every colour of the figures, as RGB on a light ground and on a dark one. */
public record Ink(int light, int dark) {
    public static final Ink GROUND = new Ink(0xffffff, 0x0d1117);
    public static final Ink TEXT = new Ink(0x1f2328, 0xe6edf3);
    /** As far from the ground as can be. */
    public static final Ink BLACK = new Ink(0x000000, 0xffffff);

    public static final Ink MUTED = new Ink(0x59636e, 0x9da7b3);
    public static final Ink QUIET = new Ink(0xa3adb8, 0x56606c);
    public static final Ink GRID = new Ink(0xe6e9ed, 0x232a33);
    public static final Ink ALERT = new Ink(0xc4123f, 0xff7b8f);
    public static final Ink LIT = new Ink(0xfff4cc, 0x3a3013);
    public static final Ink SET = new Ink(0xe3eefa, 0x152538);
    public static final Ink SET_EDGE = new Ink(0x4f7fb3, 0x5f93cc);

    // Okabe and Ito's colours, which colour-blind readers can tell apart, and a few that stay apart from them.
    public static final Ink BLUE = new Ink(0x0062a8, 0x4ea3f0);
    public static final Ink ORANGE = new Ink(0xd99000, 0xf0b232);
    public static final Ink GREEN = new Ink(0x009467, 0x2cc799);
    public static final Ink PINK = new Ink(0xc4629b, 0xe597c3);
    public static final Ink SKY = new Ink(0x3fa7e0, 0xa5dcfa);
    public static final Ink VERMILION = new Ink(0xcf5200, 0xf57b3a);
    public static final Ink BROWN = new Ink(0x5c4417, 0xe3dc7a);
    public static final Ink VIOLET = new Ink(0x6f4fd9, 0xa892f7);
    public static final Ink TEAL = new Ink(0x0f6068, 0x6cc7cf);
    public static final Ink OLIVE = new Ink(0x85851f, 0xaaaa55);

    /** The colour a share of the way from this one to another. */
    public Ink toward(Ink other, double share) {
        return new Ink(ColourScale.mixed(light, other.light, share), ColourScale.mixed(dark, other.dark, share));
    }
}
