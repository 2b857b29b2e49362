package org.ravine.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import jakarta.servlet.GenericServlet;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ravine.api.InputException;
import org.ravine.api.Optimizer;
import org.ravine.report.JsonOutput;
import org.ravine.server.jobs.JobQueue;
import org.ravine.server.settings.Settings;
import org.ravine.server.store.Job;
import org.ravine.server.store.JobStore;
import org.ravine.server.store.StoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The servlet: it finds the route of a request, and turns whatever goes wrong into an answer. */
@SuppressWarnings("serial") // a whiteboard never serializes a servlet
public final class Api extends GenericServlet implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Api.class);

    /** A client that is still sending sees a broken connection and not the refusal, so this much more is read. */
    private static final long MAX_DISCARDED = 1L << 30;

    private final Guard guard;
    private final Streams streams;
    private final Health health;
    private final List<Route> routes;
    private volatile boolean closed;

    /** Takes an empty folder for the uploads that are under way. */
    public Api(Optimizer optimizer, JobStore store, JobQueue queue, Settings settings, Path spool) {
        guard = new Guard(settings.token());
        streams = new Streams();
        health = new Health(optimizer, store, queue, settings.bounds());
        Uploads uploads = new Uploads(optimizer, store, queue, settings.bounds().upload(), spool);
        Jobs jobs = new Jobs(store, queue, streams);
        routes = List.of(
                Route.of("POST", "/v1/jobs", uploads::accept),
                Route.of("GET", "/v1/jobs", jobs::list),
                Route.of("GET", "/v1/jobs/{id}", jobs::show),
                Route.of("DELETE", "/v1/jobs/{id}", jobs::delete),
                Route.of("POST", "/v1/jobs/{id}/cancel", jobs::cancel),
                Route.of("GET", "/v1/jobs/{id}/events", jobs::events),
                Route.of("GET", "/v1/jobs/{id}/report", jobs::report),
                Route.of("GET", "/v1/jobs/{id}/file", jobs::file),
                Route.of(
                        "GET",
                        "/v1/solvers",
                        exchange -> JsonOutput.print(
                                optimizer.catalog(), new PrintWriter(exchange.body(Exchange.JSON), false, UTF_8))),
                Route.of("GET", "/v1/health", health::verdict).open(),
                Route.of("GET", "/metrics", health::metrics),
                Page.file("/v1/openapi.json", "openapi.json", Exchange.JSON),
                Page.file("/", "page.html", Exchange.HTML),
                Page.file("/page.js", "page.js", "text/javascript;charset=utf-8"),
                Page.file("/page.css", "page.css", "text/css;charset=utf-8"));
    }

    List<Route> routes() {
        return routes;
    }

    @Override
    public void service(ServletRequest request, ServletResponse response) throws IOException {
        Exchange exchange = new Exchange((HttpServletRequest) request, (HttpServletResponse) response, List.of());
        secure(exchange.response());
        try {
            dispatch(exchange.request(), exchange.response());
        } catch (Refusal e) {
            refuse(exchange, e.code, String.valueOf(e.getMessage()));
        } catch (InputException e) {
            refuse(exchange, HttpServletResponse.SC_BAD_REQUEST, String.valueOf(e.getMessage()));
        } catch (StoreException | OutOfMemoryError e) {
            LOG.error("a request failed: {}", e.toString());
            refuse(exchange, HttpServletResponse.SC_SERVICE_UNAVAILABLE, "the job store cannot be used for now");
        } catch (Job.Deleted e) {
            refuse(exchange, HttpServletResponse.SC_NOT_FOUND, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            LOG.debug("a request was broken off", e);
            refuse(exchange, HttpServletResponse.SC_BAD_REQUEST, "the request was broken off");
        } catch (RuntimeException e) {
            LOG.error("a request failed", e);
            refuse(
                    exchange,
                    HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
                    "the server broke down; its log has the cause");
        }
        health.answered(exchange.response().getStatus());
    }

    private static void secure(HttpServletResponse response) {
        response.setHeader("Cache-Control", "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader("Content-Security-Policy", "default-src 'none'; sandbox");
    }

    private void dispatch(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = Objects.requireNonNullElse(request.getPathInfo(), "/");
        String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
        List<Route> here =
                routes.stream().filter(route -> route.match(path).isPresent()).toList();
        guard.admit(request, here.stream().anyMatch(Route::isOpen));
        if (closed) {
            throw new Refusal(HttpServletResponse.SC_SERVICE_UNAVAILABLE, "the server is stopping");
        } else if (here.isEmpty()) {
            throw new Refusal(HttpServletResponse.SC_NOT_FOUND, "there is no such route; /v1/openapi.json lists them");
        }
        for (Route route : here) {
            if (route.method().equals(method)) {
                route.handler()
                        .handle(new Exchange(
                                request, response, route.match(path).orElseThrow()));
                return;
            }
        }
        String allowed = here.stream().map(Route::method).collect(Collectors.joining(", "));
        response.setHeader("Allow", allowed);
        throw new Refusal(HttpServletResponse.SC_METHOD_NOT_ALLOWED, "this route takes " + allowed);
    }

    private static void refuse(Exchange exchange, int code, String message) throws IOException {
        HttpServletResponse response = exchange.response();
        if (response.isCommitted()) {
            // The container then breaks the connection, so that half an answer is not taken for a whole one.
            throw new IOException(message);
        }
        response.resetBuffer();
        response.setHeader("Content-Disposition", null);
        if (code == HttpServletResponse.SC_UNAUTHORIZED) {
            response.setHeader("WWW-Authenticate", "Bearer");
        } else if (code != HttpServletResponse.SC_FORBIDDEN) {
            discardBody(exchange.request());
        }
        if (code == Uploads.TOO_MANY_REQUESTS || code == HttpServletResponse.SC_SERVICE_UNAVAILABLE) {
            response.setHeader("Retry-After", "1");
        }
        JsonObject json = new JsonObject();
        json.addProperty("status", "error");
        json.addProperty("message", message);
        exchange.send(code, json);
    }

    /** A client that waits for leave to send its body is not given it. */
    private static void discardBody(HttpServletRequest request) {
        if (request.getHeader("Expect") != null || request.getContentLengthLong() > MAX_DISCARDED) {
            return;
        }
        try {
            request.getInputStream().skipNBytes(MAX_DISCARDED);
        } catch (IOException | IllegalStateException theEnd) {
            LOG.trace("the rest of a request was discarded", theEnd);
        }
    }

    /** Ends the streams of events, and refuses all further requests. */
    @Override
    public void close() {
        closed = true;
        streams.close();
    }
}
