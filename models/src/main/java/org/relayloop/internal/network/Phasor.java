package org.relayloop.internal.network;

/** A complex number. As a phasor X it stands for Im(X exp(jwt)), times the root of two where it is an RMS value. */
public record Phasor(double re, double im) {
    public static final Phasor ZERO = new Phasor(0, 0);

    public static Phasor polar(double size, double angleRad) {
        return new Phasor(size * StrictMath.cos(angleRad), size * StrictMath.sin(angleRad));
    }

    public Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Phasor times(double factor) {
        return new Phasor(factor * re, factor * im);
    }

    public Phasor plus(double weight, Phasor other) {
        return new Phasor(re + weight * other.re, im + weight * other.im);
    }

    public Phasor conjugate() {
        return new Phasor(re, -im);
    }

    public double angleRad() {
        return StrictMath.atan2(im, re);
    }

    public Phasor inverse() {
        double square = re * re + im * im;
        return new Phasor(re / square, -im / square);
    }

    public double abs() {
        return Math.sqrt(re * re + im * im);
    }

    /** Returns the instantaneous value of an RMS phasor, given the sine and the cosine of wt. */
    public double instant(double sin, double cos) {
        return Math.sqrt(2) * (re * sin + im * cos);
    }
}
