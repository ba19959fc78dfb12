package org.relayloop.internal.results;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes one HTML file that needs nothing else. All of the user's text is in its data, which the script shows as text. */
public final class Page {
    /** Writes the fields of the page's data. */
    public interface Data {
        void write(JsonGenerator json) throws IOException;
    }

    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>RelayLoop</title>
            """;

    private Page() {}

    /** Leaves the stream open. */
    public static void write(OutputStream out, List<String> scripts, Data data) throws IOException {
        put(out, HEAD + "<style>\n");
        copy(UPLOT + "uPlot.min.css", out);
        copy("/org/relayloop/web/report.css", out);
        put(
                out,
                "</style>\n<body><noscript>This report needs JavaScript.</noscript><main></main>\n<script id=\"data\" type=\"application/json\">");
        try (JsonGenerator json = new JsonFactory().createGenerator(new NoMarkup(out))) {
            json.writeStartObject();
            json.writeStringField(
                    "versions",
                    "RelayLoop " + Release.build() + ", Java "
                            + Runtime.version().feature());
            data.write(json);
            json.writeEndObject();
        }
        put(out, "</script>\n<script>\n");
        copy(UPLOT + "uPlot.iife.min.js", out);
        put(out, "</script>\n<script>\n\"use strict\";\n");
        for (String script : scripts) {
            copy("/org/relayloop/web/" + script + ".js", out);
        }
        put(out, "</script>\n</html>\n");
    }

    private static void put(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static void copy(String resource, OutputStream out) throws IOException {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream(resource), resource)) {
            in.transferTo(out);
        }
    }

    /** In JSON a less-than sign stands only inside strings, where its escape means the same and ends no script. */
    private static final class NoMarkup extends OutputStream {
        private final OutputStream out;

        NoMarkup(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int from = offset;
            for (int at = offset; at < offset + length; at++) {
                if (bytes[at] == '<') {
                    out.write(bytes, from, at - from);
                    put(out, "\\u003c");
                    from = at + 1;
                }
            }
            out.write(bytes, from, offset + length - from);
        }
    }
}
