package org.relayloop.internal.emt;

import java.util.List;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Source;

/** The phase and the size of one source's voltage. */
final class Oscillator extends Emf {
    /** Turning by multiplication drifts, so the phase is computed anew this often. */
    private static final int TURNS_BETWEEN_SEEKS = 1024;

    private final Rotor half = new Rotor();

    private final double stepS;
    private double peakV;
    private double angleRad;
    private double radPerS;
    private double originS;
    private double originRad;

    private double stageSin;
    private double stageCos;
    private double stepSin;
    private double stepCos;
    private double nowSinV;
    private double nowCosV;
    private int turns;

    private double pureSinV;
    private double pureCosV;
    private double directV;
    private List<Event.Harmonic> harmonics = List.of();

    Oscillator(Source source, double frequencyHz, double stepS) {
        this.stepS = stepS;
        setVoltage(source.voltageV());
        angleRad = source.angleRad();
        setFrequency(frequencyHz, 0);
        seek(0);
    }

    void change(Event.SourceChange change, double timeS) {
        if (change.voltageV().isPresent()) {
            setVoltage(change.voltageV().getAsDouble());
        }
        if (change.frequencyHz().isPresent()) {
            setFrequency(change.frequencyHz().getAsDouble(), timeS);
        }
        angleRad = change.angleRad().orElse(angleRad);
        seek(timeS);
    }

    void distort(Event.SourceDistortion distortion) {
        directV = distortion.directV().orElse(directV);
        harmonics = distortion.harmonics().orElse(harmonics);
    }

    private void setVoltage(double lineToLineRmsV) {
        peakV = lineToLineRmsV * Math.sqrt(2.0 / 3);
    }

    private void setFrequency(double frequencyHz, double timeS) {
        originRad += radPerS * (timeS - originS);
        originS = timeS;
        radPerS = 2 * Math.PI * frequencyHz;
        stageSin = StrictMath.sin(radPerS * stepS * Integrator.GAMMA);
        stageCos = StrictMath.cos(radPerS * stepS * Integrator.GAMMA);
        stepSin = StrictMath.sin(radPerS * stepS);
        stepCos = StrictMath.cos(radPerS * stepS);
    }

    /** Makes any time the present. */
    void seek(double timeS) {
        lookAt(timeS);
        nowSinV = pureSinV;
        nowCosV = pureCosV;
        turns = 0;
    }

    /** Makes the end of the step that was last looked at the present. */
    void finishStep(double timeS) {
        nowSinV = pureSinV;
        nowCosV = pureCosV;
        if (++turns == TURNS_BETWEEN_SEEKS) {
            seek(timeS);
        }
    }

    @Override
    void lookAt(double timeS) {
        double phaseRad = originRad + radPerS * (timeS - originS) + angleRad;
        half.setAngle(phaseRad / 2 - Math.PI * Math.rint(phaseRad / (2 * Math.PI)));
        show(peakV * 2 * half.im * half.re, peakV * (half.re - half.im) * (half.re + half.im));
    }

    @Override
    void lookAtStage() {
        lookAhead(stageSin, stageCos);
    }

    @Override
    void lookAtEndOfStep() {
        lookAhead(stepSin, stepCos);
    }

    private void lookAhead(double sin, double cos) {
        show(nowSinV * cos + nowCosV * sin, nowCosV * cos - nowSinV * sin);
    }

    private void show(double fundamentalSinV, double fundamentalCosV) {
        pureSinV = fundamentalSinV;
        pureCosV = fundamentalCosV;
        sinV = fundamentalSinV;
        cosV = fundamentalCosV;
        zeroV = directV;
        if (!harmonics.isEmpty() && peakV > 0) {
            addHarmonics();
        }
    }

    /** Orders 4, 7 and so on turn as the fundamental does, 2, 5 and so on against it, and the triplens not at all. */
    private void addHarmonics() {
        double turnedSinV = pureSinV;
        double turnedCosV = pureCosV;
        int order = 1;
        for (int k = 0; k < harmonics.size(); k++) {
            Event.Harmonic harmonic = harmonics.get(k);
            for (; order < harmonic.order(); order++) {
                double nextSinV = (turnedSinV * pureCosV + turnedCosV * pureSinV) / peakV;
                turnedCosV = (turnedCosV * pureCosV - turnedSinV * pureSinV) / peakV;
                turnedSinV = nextSinV;
            }
            if (order % 3 == 0) {
                zeroV += harmonic.share() * turnedSinV;
            } else {
                sinV += harmonic.share() * turnedSinV;
                cosV += (order % 3 == 1 ? 1 : -1) * harmonic.share() * turnedCosV;
            }
        }
    }
}
