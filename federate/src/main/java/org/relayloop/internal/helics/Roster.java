package org.relayloop.internal.helics;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the broker knows of a federation at one moment. It asks each question once. */
public final class Roster {
    private final String self;
    private final Function<String, JsonNode> broker;
    private final Map<String, JsonNode> answers = new HashMap<>();

    Roster(String self, Function<String, JsonNode> broker) {
        this.self = self;
        this.broker = broker;
    }

    private JsonNode ask(String question) {
        return answers.computeIfAbsent(question, broker);
    }

    public List<String> publications() {
        return ask("publications").valueStream().map(JsonNode::asText).toList();
    }

    public List<String> endpoints() {
        return ask("endpoints").valueStream().map(JsonNode::asText).toList();
    }

    private Stream<JsonNode> federates() {
        return ask("current_state").path("federates").valueStream();
    }

    private static int id(JsonNode member) {
        return member.at("/attributes/id").asInt();
    }

    private static String name(JsonNode member) {
        return member.at("/attributes/name").asText();
    }

    /** Returns the federate that publishes a key. The broker does not tell that of an alias. */
    public Optional<String> publisherOf(String key) {
        return ask("publication_details")
                .path("publications")
                .valueStream()
                .filter(publication -> publication.path("name").asText().equals(key))
                .flatMap(publication -> federates()
                        .filter(federate ->
                                id(federate) == publication.path("parent").asInt()))
                .map(Roster::name)
                .findFirst();
    }

    /** Returns the federates that have disconnected or failed. */
    public Set<String> gone() {
        return federates()
                .filter(federate -> federate.path("state").asText().matches("error|.*disconnect.*"))
                .map(Roster::name)
                .collect(Collectors.toSet());
    }

    /** Returns the federates that wait for this one's time, directly or through others. The rest may run ahead. */
    public Set<String> followers() {
        // Cores and brokers are in the graph too, as they pass on the time between endpoints.
        Map<Integer, JsonNode> members = new HashMap<>();
        collect(ask("dependency_graph"), members);
        Set<Integer> reached = new HashSet<>();
        Deque<Integer> next = federates()
                .filter(federate -> name(federate).equals(self))
                .map(Roster::id)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!next.isEmpty()) {
            JsonNode member = members.get(next.pop());
            if (member != null && reached.add(id(member))) {
                member.path("dependents").forEach(dependent -> next.push(dependent.asInt()));
            }
        }
        return federates()
                .filter(federate -> reached.contains(id(federate)))
                .map(Roster::name)
                .collect(Collectors.toSet());
    }

    private static void collect(JsonNode member, Map<Integer, JsonNode> members) {
        members.put(id(member), member);
        for (String kind : List.of("brokers", "cores", "federates")) {
            member.path(kind).forEach(child -> collect(child, members));
        }
    }
}
