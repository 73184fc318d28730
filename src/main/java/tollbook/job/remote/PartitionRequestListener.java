package tollbook.job.remote;

import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.Session;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.jms.listener.SessionAwareMessageListener;
import tollbook.common.Parallel;
import tollbook.common.ProgressListener;
import tollbook.job.support.StopSignal;
import tollbook.store.DatabaseOutage;

/**
 * Receives the broker's requests for partitions. A message is acknowledged only when its partition has ended, so if this
 * worker dies, the broker gives the message to another. Any thread may call it.
 */
final class PartitionRequestListener implements SessionAwareMessageListener<Message> {
    /** Without a pause, the broker would deliver a request that cannot be done just now again and again at once. */
    private static final long RETRY_PAUSE_MILLIS = 1000;

    private final PartitionExecutor executor;
    private final ProgressListener listener;
    private final StopSignal stop;
    private final AtomicInteger runningRequests = new AtomicInteger();
    private volatile boolean handledRequest;

    PartitionRequestListener(PartitionExecutor executor, ProgressListener listener, StopSignal stop) {
        this.executor = executor;
        this.listener = listener;
        this.stop = stop;
    }

    /** Whether the worker has been handling a request at any time since the last call. */
    boolean wasBusy() {
        boolean busy = handledRequest || runningRequests.get() > 0;
        handledRequest = false;
        return busy;
    }

    @Override
    public void onMessage(Message message, Session session) throws JMSException {
        StepExecutionRequest request = RequestMessages.read(message);
        if (request == null) {
            listener.warn("A message that is no request for a partition was dropped.");
            return;
        }
        boolean finished = false;
        runningRequests.incrementAndGet();
        try {
            finished = !stop.isRequested() && executor.execute(request);
        } catch (RuntimeException e) {
            listener.inform(DatabaseOutage.describe(e));
        } finally {
            handledRequest = true;
            runningRequests.decrementAndGet();
        }
        if (!finished) {
            Parallel.sleep(RETRY_PAUSE_MILLIS);
            session.rollback();
        }
    }
}
