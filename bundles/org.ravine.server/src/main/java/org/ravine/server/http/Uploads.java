package org.ravine.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ravine.api.InputException;
import org.ravine.api.Optimizer;
import org.ravine.engine.io.FileEndings;
import org.ravine.server.jobs.FileNames;
import org.ravine.server.jobs.JobQueue;
import org.ravine.server.jobs.Request;
import org.ravine.server.store.Attachment;
import org.ravine.server.store.JobStore;

/**
 * Takes in a job. A body goes to the disk and from there to the store, so that a large or slow upload holds no heap and
 * no transaction.
 *
 * @param limit the most bytes of a body
 */
record Uploads(Optimizer optimizer, JobStore store, JobQueue queue, long limit, Path spool) {
    static final int TOO_MANY_REQUESTS = 429;
    private static final int INSUFFICIENT_STORAGE = 507;

    /** The jobs that have been accepted need room for their results. */
    private static final long SPARE_DISK = 64L << 20;

    /** A large file takes twice its size in the store, and once more while it is uploaded. */
    private static final int DISK_PER_BYTE = 3;

    private static final int MAX_FIELD = 1 << 16;
    private static final Pattern DATA = Pattern.compile("(?i).*\\.dat(\\.gz)?");
    private static final Pattern TABLE = Pattern.compile("(?i).*\\.(csv|tsv|xlsx)(\\.gz)?");

    /** A power network names no tables of its own, so those that come with it are its measurements. */
    private static final Pattern NETWORK = Pattern.compile("(?i).*\\.m(\\.gz)?");

    private static final Pattern CORE = Pattern.compile("(?i).*\\.(core?|mps)(\\.gz)?");
    private static final Pattern TIME_OR_STOCH = Pattern.compile("(?i).*\\.(time?|sto|stoch?)(\\.gz)?");

    /** A file of a form, with the name of its field. */
    private record Sent(String field, Attachment file) {}

    void accept(Exchange exchange) throws IOException {
        HttpServletRequest request = exchange.request();
        Map<String, List<String>> parameters = exchange.query();
        if (request.getContentLengthLong() > limit) {
            throw tooLarge();
        }
        requireRoom(Math.max(0, request.getContentLengthLong()));
        try (JobQueue.Place place = queue.reserve()
                .orElseThrow(() -> new Refusal(
                        TOO_MANY_REQUESTS, "the queue is full, or too many uploads are under way; try again later"))) {
            boolean isForm = String.valueOf(request.getContentType())
                    .toLowerCase(Locale.ROOT)
                    .startsWith("multipart/form-data");
            String id = isForm ? submitForm(request, parameters, place) : submitBody(request, parameters, place);
            JsonObject json = new JsonObject();
            json.addProperty("id", id);
            exchange.response()
                    .setHeader("Location", request.getContextPath() + request.getServletPath() + "/v1/jobs/" + id);
            exchange.send(HttpServletResponse.SC_ACCEPTED, json);
        }
    }

    /** This is asked before a body is read, and again once it is known how large it is. */
    private void requireRoom(long bytes) {
        if (store.room() < SPARE_DISK + DISK_PER_BYTE * bytes) {
            throw new Refusal(INSUFFICIENT_STORAGE, "the server's disk is nearly full");
        }
    }

    private Refusal tooLarge() {
        return new Refusal(
                HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                "this server takes at most " + limit + " bytes for a job; gzip may help");
    }

    private String submitBody(HttpServletRequest request, Map<String, List<String>> parameters, JobQueue.Place place)
            throws IOException {
        String name = takeName(parameters)
                .orElseThrow(() ->
                        new InputException("name=FILE must give the model's file name, whose ending says its format"));
        Request asked = new Request(name, List.of(), parameters);
        asked.check(optimizer);
        Path file = Files.createTempFile(spool, "ravine-", ".tmp");
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                copy(request.getInputStream(), out);
            }
            if (Files.size(file) == 0) {
                throw new InputException("the request has no body; send the model as that");
            }
            requireRoom(Files.size(file));
            return place.submit(
                    asked, List.of(new Attachment(Attachment.Kind.INPUT, name, () -> Files.newInputStream(file))));
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private void copy(InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 14];
        long total = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            total += read;
            if (total > limit) {
                throw tooLarge();
            }
            out.write(buffer, 0, read);
        }
    }

    private static Optional<String> takeName(Map<String, List<String>> parameters) {
        List<String> names = Objects.requireNonNullElse(parameters.remove("name"), List.of());
        if (names.size() > 1) {
            throw new InputException("the parameter 'name' is given more than once");
        }
        return names.stream().findFirst().map(FileNames::plain);
    }

    /** The container deletes the parts when the request ends. */
    private String submitForm(HttpServletRequest request, Map<String, List<String>> parameters, JobQueue.Place place)
            throws IOException {
        Map<String, Sent> files = new LinkedHashMap<>();
        Collection<Part> parts = parts(request);
        requireRoom(parts.stream().mapToLong(Part::getSize).sum());
        for (Part part : parts) {
            String given = part.getSubmittedFileName();
            if (given == null) {
                parameters
                        .computeIfAbsent(String.valueOf(part.getName()), name -> new ArrayList<>())
                        .add(text(part));
            } else if (!given.isEmpty() || part.getSize() > 0) { // a browser sends an empty part for no file
                String name = FileNames.plain(given);
                if (files.put(
                                name,
                                new Sent(
                                        String.valueOf(part.getName()),
                                        new Attachment(Attachment.Kind.INPUT, name, part::getInputStream)))
                        != null) {
                    throw new InputException("two files are named " + name);
                }
            }
        }
        String model = model(files, takeName(parameters));
        List<String> data = files.values().stream()
                .filter(sent -> isData(sent) || isMeasurements(sent, model) || isPartOfSmps(sent, model))
                .map(sent -> sent.file().name())
                .filter(name -> !name.equals(model))
                .toList();
        Request asked = new Request(model, data, parameters);
        asked.check(optimizer);
        return place.submit(asked, files.values().stream().map(Sent::file).toList());
    }

    private Collection<Part> parts(HttpServletRequest request) {
        try {
            return request.getParts();
        } catch (IOException | ServletException | RuntimeException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            // The servlet API has no exception of its own for a limit.
            boolean isLimit = String.valueOf(cause.getMessage()).matches("(?i).*(length|size) exceeded.*");
            throw isLimit ? tooLarge() : new InputException("the multipart form cannot be read: " + cause.getMessage());
        }
    }

    private static String text(Part part) throws IOException {
        if (part.getSize() > MAX_FIELD) {
            throw new InputException(
                    "the field '" + part.getName() + "' is too long for a parameter; a file needs a filename");
        }
        try (InputStream in = part.getInputStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static boolean isData(Sent sent) {
        String name = sent.file().name();
        return DATA.matcher(name).matches()
                || (sent.field().equals("data") && !TABLE.matcher(name).matches());
    }

    private static boolean isMeasurements(Sent sent, String model) {
        return NETWORK.matcher(model).matches()
                && TABLE.matcher(sent.file().name()).matches();
    }

    /** Collections give one core many stoch files, so their names need not be the core's. */
    private static boolean isPartOfSmps(Sent sent, String model) {
        return CORE.matcher(model).matches()
                && TIME_OR_STOCH.matcher(sent.file().name()).matches();
    }

    /** The file that was named, or else the one in the field "model", or else the first in a known format. */
    private String model(Map<String, Sent> files, Optional<String> named) {
        if (named.isPresent() && !files.containsKey(named.get())) {
            throw new InputException("the form has no file named " + named.get() + "; it has "
                    + (files.isEmpty() ? "none" : String.join(", ", files.keySet())));
        }
        return named.or(() -> Stream.concat(
                                files.values().stream()
                                        .filter(sent -> sent.field().equals("model")),
                                files.values().stream()
                                        .filter(sent -> !isData(sent)
                                                && FileEndings.match(
                                                        sent.file().name(),
                                                        optimizer.catalog().extensions())))
                        .map(sent -> sent.file().name())
                        .findFirst())
                .orElseThrow(() -> new InputException("none of the files is a model"));
    }
}
