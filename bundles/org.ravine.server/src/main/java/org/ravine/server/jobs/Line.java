package org.ravine.server.jobs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The jobs that wait and those that run, and whose turn it is. Thread-safe. */
final class Line {
    /** An upload holds a thread of the web server. Jetty has 200, and some must be left for other requests. */
    private static final int MAX_RESERVED = 128;

    private final int capacity;
    private final List<Ticket> waiting = new ArrayList<>();
    private final Set<Ticket> running = new HashSet<>();
    private int reserved;
    private boolean held;
    private boolean closed;

    Line(int capacity) {
        this.capacity = capacity;
    }

    /** Keeps a place for a job that is still being uploaded, if there is one. */
    synchronized boolean reserve() {
        boolean hasRoom = waiting.size() + reserved < capacity && reserved < MAX_RESERVED;
        reserved += hasRoom ? 1 : 0;
        return hasRoom;
    }

    synchronized void release() {
        reserved--;
    }

    synchronized void join(Ticket ticket) {
        waiting.add(ticket);
        notifyAll();
    }

    /** Waits for a job that may start, and counts it as running. Empty once the line is closed. */
    synchronized Optional<Ticket> next() throws InterruptedException {
        while (!closed && whoseTurn().isEmpty()) {
            wait();
        }
        Optional<Ticket> next = closed ? Optional.empty() : whoseTurn();
        next.ifPresent(ticket -> {
            waiting.remove(ticket);
            running.add(ticket);
        });
        return next;
    }

    /**
     * Jobs that have been in a shortage of heap keep away from each other, and let the rest pass. One that is isolated
     * lets none pass, or it would never find the workers idle.
     */
    private Optional<Ticket> whoseTurn() {
        if (held || running.stream().anyMatch(Ticket::isIsolated)) {
            return Optional.empty();
        }
        boolean hasSuspect = running.stream().anyMatch(ticket -> ticket.shortages() > 0);
        return waiting.stream()
                .filter(ticket -> ticket.isIsolated() || !(hasSuspect && ticket.shortages() > 0))
                .findFirst()
                .filter(ticket -> !ticket.isIsolated() || running.isEmpty());
    }

    /** Takes a job out before its turn, and says whether it was waiting. */
    synchronized boolean withdraw(Ticket ticket) {
        notifyAll();
        return waiting.remove(ticket);
    }

    /** Ends a run. A job that is to run again is the next in turn, after those that need the workers idle. */
    synchronized void leave(Ticket ticket, boolean returns) {
        running.remove(ticket);
        if (returns) {
            ticket.requeued();
            waiting.add((int) waiting.stream().takeWhile(Ticket::isIsolated).count(), ticket);
        }
        notifyAll();
    }

    /** While the heap is short, the jobs that run are stopped, and none starts. */
    synchronized void heapIs(boolean isShort) {
        if (isShort) {
            running.forEach(ticket -> ticket.stopFor(running.size() == 1 ? Stop.MEMORY : Stop.SHARED_MEMORY));
        } else if (held) {
            notifyAll();
        }
        held = isShort;
    }

    synchronized void close() {
        closed = true;
        running.forEach(ticket -> ticket.stopFor(Stop.SHUTDOWN));
        notifyAll();
    }

    synchronized int waiting() {
        return waiting.size();
    }

    synchronized int running() {
        return running.size();
    }
}
