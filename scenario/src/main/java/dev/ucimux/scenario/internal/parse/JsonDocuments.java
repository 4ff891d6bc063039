package dev.ucimux.scenario.internal.parse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.ucimux.scenario.internal.tree.Node;
import dev.ucimux.scenario.internal.tree.Place;
import dev.ucimux.scenario.internal.tree.Source;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** JSON and JSON Lines, which are both a run of values. */
final class JsonDocuments implements Documents {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.STRING_CHARS)
                    .build())
            .build();

    /** Where the library's messages turn to its own settings. */
    private static final Pattern LIBRARY_ADVICE = Pattern.compile(
            "(?s)( \\(for \\w+ starting at|: enable `|, from `| \\(consider enabling| \\(start marker).*");

    private final JsonParser parser;
    private final Source source;

    JsonDocuments(Reader text, Source source) throws IOException {
        this.parser = FACTORY.createParser(text);
        this.source = source;
    }

    @Override
    public Optional<Node> next() throws IOException {
        int firstLine = 0;
        try {
            if (parser.nextToken() == null) {
                return Optional.empty();
            }
            firstLine = parser.currentTokenLocation().getLineNr();
            return Optional.of(value(new Limits(), 1));
        } catch (JsonProcessingException e) {
            Place place = place(e.getLocation() == null ? parser.currentLocation() : e.getLocation());
            String within = firstLine == 0 ? "" : ", in the document that starts on line " + firstLine;
            throw place.error(cause(e) + within);
        }
    }

    static String cause(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (e instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the input is cut off";
        }
        String brief = LIBRARY_ADVICE.matcher(message).replaceFirst("").replaceAll("\\s+", " ");
        return e instanceof StreamConstraintsException ? brief + ")" : "not valid JSON: " + brief;
    }

    private Node value(Limits limits, int depth) throws IOException {
        Place place = place(parser.currentTokenLocation());
        limits.use(1, depth, place);
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Node.Mapping mapping = Node.mapping(place);
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                Place keyPlace = place(parser.currentTokenLocation());
                parser.nextToken();
                mapping.add(key, keyPlace, value(limits, depth + 1));
            }
            return mapping;
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(limits, depth + 1));
            }
            return new Node.Sequence(place, items);
        }
        return parser.hasToken(JsonToken.VALUE_NULL) ? new Node.Null(place) : new Node.Scalar(place, parser.getText());
    }

    private Place place(JsonLocation location) {
        return new Place(source, location.getLineNr(), Math.max(1, location.getColumnNr()));
    }
}
