package org.ravine.eclipse.core;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Stage;

/** A job in terms of Ravine's monitor. All of them are in the family {@link Ravine#ID}. */
public final class Task extends Job {
    private final Work work;

    /** What a task does. It may end in a {@link CancellationException}. */
    public interface Work {
        void run(Monitor monitor) throws CoreException, IOException;
    }

    /** A task that the user asked for. If it fails, a dialog says why. */
    public Task(String name, Work work) {
        super(name);
        this.work = work;
    }

    /** A task that the Progress view does not list. */
    public static Task quiet(String name, Work work) {
        Task task = new Task(name, work);
        task.setSystem(true);
        task.setPriority(SHORT);
        return task;
    }

    public static Monitor monitor(IProgressMonitor progress) {
        return new Monitor() {
            @Override
            public boolean shouldStop() {
                return progress.isCanceled();
            }

            @Override
            public void stage(Stage stage) {
                progress.subTask("Seeking the " + org.ravine.report.Text.stage(stage));
            }

            @Override
            public void search(long iteration, long nodes, double incumbent, double bound, double gap) {
                progress.subTask(org.ravine.report.Text.search(nodes, incumbent, bound, gap));
            }
        };
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        progress.beginTask("", IProgressMonitor.UNKNOWN);
        try {
            work.run(monitor(progress));
            return Status.OK_STATUS;
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (InputException e) {
            return Status.error(e.getMessage());
        } catch (IOException e) {
            return Status.error(e.toString(), e);
        } catch (CoreException e) {
            return e.getStatus();
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return Ravine.ID.equals(family);
    }
}
