package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Holds a server's answers against its OpenAPI document. A field that the document lacks is a fault too. */
final class Contract {
    private final JsonObject document;

    Contract(String text) {
        document = JsonParser.parseString(text).getAsJsonObject();
    }

    void check(String method, String path, HttpResponse<String> response) {
        for (Map.Entry<String, JsonElement> route :
                document.getAsJsonObject("paths").entrySet()) {
            JsonObject operation = route.getValue().getAsJsonObject().getAsJsonObject(method.toLowerCase(Locale.ROOT));
            if (operation != null && path.matches(route.getKey().replace("{id}", "[^/]+"))) {
                int code = response.statusCode();
                JsonObject answers = operation.getAsJsonObject("responses");
                String key = Set.of(401, 403, 503).contains(code) && !answers.has("" + code) ? "default" : "" + code;
                assertThat(answers.keySet())
                        .as("%s %s: %s", method, path, response.body())
                        .contains(key);
                checkBody(resolved(answers.get(key)), response);
                return;
            }
        }
        assertThat(response.statusCode()).as("%s %s", method, path).isIn(401, 404, 405);
    }

    private void checkBody(JsonObject answer, HttpResponse<String> response) {
        if (!answer.has("content")) {
            assertThat(response.body()).isEmpty();
            return;
        }
        String type =
                response.headers().firstValue("Content-Type").orElseThrow().replaceAll(";.*", "");
        JsonObject content = answer.getAsJsonObject("content");
        assertThat(content.keySet()).contains(type);
        if (type.equals("application/json")) {
            assertThat(faults(
                            JsonParser.parseString(response.body()),
                            content.getAsJsonObject(type).get("schema"),
                            ""))
                    .isEmpty();
        }
    }

    private JsonObject resolved(JsonElement part) {
        JsonObject object = part.getAsJsonObject();
        if (!object.has("$ref")) {
            return object;
        }
        JsonObject target = document;
        for (String step : object.get("$ref").getAsString().substring(2).split("/", -1)) {
            target = target.getAsJsonObject(step);
        }
        return target;
    }

    private List<String> faults(JsonElement value, JsonElement reference, String place) {
        JsonObject schema = resolved(reference);
        if (schema.has("anyOf")) {
            boolean fits = schema.getAsJsonArray("anyOf").asList().stream()
                    .anyMatch(one -> faults(value, one, place).isEmpty());
            return fits ? List.of() : List.of(place + " fits no schema");
        } else if (!schema.get("type")
                        .getAsString()
                        .replace("integer", "number")
                        .equals(typeOf(value))
                || (schema.has("enum") && !schema.getAsJsonArray("enum").contains(value))) {
            return List.of(place + " is " + value);
        } else if (value.isJsonArray()) {
            return value.getAsJsonArray().asList().stream()
                    .flatMap(item -> faults(item, schema.get("items"), place + "[]").stream())
                    .toList();
        }
        return value.isJsonObject() ? faultsOfFields(value.getAsJsonObject(), schema, place) : List.of();
    }

    private List<String> faultsOfFields(JsonObject value, JsonObject schema, String place) {
        List<String> faults = new ArrayList<>();
        if (schema.has("required")) {
            schema.getAsJsonArray("required").asList().stream()
                    .filter(name -> !value.has(name.getAsString()))
                    .forEach(name -> faults.add(place + " lacks " + name));
        }
        JsonObject known = schema.getAsJsonObject("properties");
        value.asMap().forEach((name, field) -> {
            JsonElement rule = known != null && known.has(name) ? known.get(name) : schema.get("additionalProperties");
            if (rule != null && rule.isJsonObject()) {
                faults.addAll(faults(field, rule, place + "." + name));
            } else if (rule == null && known != null) {
                faults.add(place + "." + name + " is not documented");
            }
        });
        return faults;
    }

    private static String typeOf(JsonElement value) {
        if (value instanceof JsonPrimitive primitive) {
            return primitive.isString() ? "string" : primitive.isNumber() ? "number" : "boolean";
        }
        return value.isJsonObject() ? "object" : value.isJsonArray() ? "array" : "null";
    }
}
