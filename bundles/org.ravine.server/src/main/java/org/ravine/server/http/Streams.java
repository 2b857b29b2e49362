package org.ravine.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.ravine.server.jobs.Chore;
import org.ravine.server.jobs.Ticket;

/**
 * The open streams of events. One thread serves them all and never blocks, so a client that stops reading delays none.
 */
final class Streams implements AutoCloseable {
    private static final int MAX_STREAMS = 1000;
    private static final long TICK_MILLISECONDS = 25;

    /** A comment this often keeps proxies from closing a quiet stream, and finds the clients that are gone. */
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Set<Follower> followers = ConcurrentHashMap.newKeySet();
    private final Chore ticker = new Chore("ravine-events", TICK_MILLISECONDS, () -> followers.forEach(Follower::tell));

    void follow(Exchange exchange, Ticket ticket) throws IOException {
        if (followers.size() >= MAX_STREAMS) {
            throw new Refusal(Uploads.TOO_MANY_REQUESTS, "too many streams of events are open");
        }
        exchange.response().setContentType(Events.TYPE);
        exchange.response().setHeader("X-Accel-Buffering", "no");
        if (exchange.request().getMethod().equals("HEAD")) {
            return;
        }
        AsyncContext context = exchange.request().startAsync();
        context.setTimeout(0);
        Follower follower = new Follower(context, exchange.response().getOutputStream(), new Events(ticket));
        follower.out.setWriteListener(follower);
        followers.add(follower);
    }

    @Override
    public void close() {
        ticker.close();
        followers.forEach(Follower::end);
    }

    private final class Follower implements WriteListener {
        private final AsyncContext context;
        private final ServletOutputStream out;
        private final Events events;
        private long lastWritten = System.nanoTime();
        private boolean isUnflushed;
        private boolean ended;

        Follower(AsyncContext context, ServletOutputStream out, Events events) {
            this.context = context;
            this.out = out;
            this.events = events;
        }

        synchronized void tell() {
            try {
                if (!ended && !events.isOver() && out.isReady()) {
                    write(events.news());
                }
                if (!ended && isUnflushed && out.isReady()) {
                    isUnflushed = false;
                    out.flush();
                }
                if (!ended && events.isOver() && out.isReady()) {
                    end();
                }
            } catch (IOException | IllegalStateException clientIsGone) {
                end();
            }
        }

        private void write(String news) throws IOException {
            if (!news.isEmpty() || System.nanoTime() - lastWritten > QUIET_NANOS) {
                out.write((news.isEmpty() ? ":\n\n" : news).getBytes(UTF_8));
                lastWritten = System.nanoTime();
                isUnflushed = true;
            }
        }

        synchronized void end() {
            followers.remove(this);
            if (!ended) {
                ended = true;
                context.complete();
            }
        }

        @Override
        public void onWritePossible() {
            // The next tick writes.
        }

        @Override
        public void onError(Throwable failure) {
            end();
        }
    }
}
