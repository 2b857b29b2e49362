package org.ravine.server.jobs;

/** Why the server cuts a run short. */
enum Stop {
    /** A client has cancelled the job. */
    REQUEST,
    /** The heap is short, and no other job runs. */
    MEMORY,
    /** The heap is short, and there is no telling which of several jobs fills it. */
    SHARED_MEMORY,
    SHUTDOWN
}
