package org.ravine.server.jobs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The jobs that wait and those that run, and whose turn it is. Thread-safe. */
final class Line {
    private final int capacity;
    private final Deque<Ticket> waiting = new ArrayDeque<>();
    private final Set<Ticket> running = new HashSet<>();
    private int reserved;
    private boolean held;
    private boolean closed;

    Line(int capacity) {
        this.capacity = capacity;
    }

    /** Keeps a place for a job that is still being uploaded, if there is one. */
    synchronized boolean reserve() {
        boolean hasRoom = waiting.size() + reserved < capacity;
        reserved += hasRoom ? 1 : 0;
        return hasRoom;
    }

    synchronized void release() {
        reserved--;
    }

    synchronized void join(Ticket ticket) {
        waiting.addLast(ticket);
        notifyAll();
    }

    /** Waits for a job that may start, and counts it as running. Empty once the line is closed. */
    synchronized Optional<Ticket> next() throws InterruptedException {
        while (!closed && !isTurnOfFirst()) {
            wait();
        }
        Optional<Ticket> first = closed ? Optional.empty() : Optional.of(waiting.removeFirst());
        first.ifPresent(running::add);
        return first;
    }

    private boolean isTurnOfFirst() {
        return !held
                && !waiting.isEmpty()
                && (waiting.getFirst().isIsolated()
                        ? running.isEmpty()
                        : running.stream().noneMatch(Ticket::isIsolated));
    }

    /** Takes a job out before its turn, and says whether it was waiting. */
    synchronized boolean withdraw(Ticket ticket) {
        notifyAll();
        return waiting.remove(ticket);
    }

    /** Ends a run. A job that is to run again is the next in turn. */
    synchronized void leave(Ticket ticket, boolean returns) {
        running.remove(ticket);
        if (returns) {
            ticket.requeued();
            waiting.addFirst(ticket);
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
