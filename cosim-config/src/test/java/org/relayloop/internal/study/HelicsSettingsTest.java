package org.relayloop.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.document.InputException;

class HelicsSettingsTest {
    @Test
    void aMessageGoesToTheRelaysOwnBreakerUnlessTold() {
        Study study = Studies.with("helics.trip-messages={R1: {delay: 3 cycles}}");
        HelicsSettings.TripMessage message =
                study.surroundings().helics().tripMessage(study.relays().get(0)).orElseThrow();

        assertThat(message.to()).containsExactly("R1/breaker");
        assertThat(message.delayNs()).isEqualTo(50_000_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {trip-messages: {R2: {}}}                | did you mean 'R1'
            {trip-messages: {R1: {delay: -1 ms}}}    | helics.trip-messages.R1.delay
            {scales: {R1/lv.iq: -1}}                 | there is no signal 'R1/lv.iq'
            {scales: {R1/lv.ia: 0}}                  | leaves no signal
            {inputs: blocks, scales: {R1/lv.ia: -1}} | a block holds primary volts and amperes
            """)
    void aMistakeIsNamed(String helics, String words) {
        assertThatThrownBy(() -> Studies.with("helics=" + helics))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
