package tollbook.job.remote;

import jakarta.jms.JMSException;
import jakarta.jms.JMSSecurityException;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.config.Settings;
import tollbook.store.Store;

/** Connects to an ActiveMQ Artemis broker. Errors never quote the URL or the client's message, which may hold a password. */
public final class Broker {
    static final String UNREACHABLE = "The broker cannot be reached.";

    private final Settings.RemoteSettings settings;

    private Broker(Settings.RemoteSettings settings) {
        this.settings = settings;
    }

    /** Connects once, to fail early if the broker is down or refuses the credentials. */
    public static Broker connect(Settings.RemoteSettings settings) {
        Broker broker = new Broker(settings);
        try (ActiveMQConnectionFactory connections = broker.newConnectionFactory()) {
            connections.createConnection().close();
        } catch (JMSSecurityException e) {
            throw new UsageException("The broker refuses the user or the password. Check TOLLBOOK_BROKER_USER and"
                    + " TOLLBOOK_BROKER_PASSWORD, or 'broker' in tollbook.yml.");
        } catch (JMSException e) {
            throw new StorageException(UNREACHABLE + " Check that it is running, and TOLLBOOK_BROKER_URL.");
        }
        return broker;
    }

    Settings.RemoteSettings settings() {
        return settings;
    }

    /** Each data folder has its own queue, so that several folders can share a broker. */
    static String queueOf(Store store) {
        return "tollbook." + store.id();
    }

    ActiveMQConnectionFactory newConnectionFactory() {
        ActiveMQConnectionFactory connections;
        try {
            connections = new ActiveMQConnectionFactory(settings.url(), settings.user(), settings.password());
        } catch (RuntimeException e) {
            throw new UsageException("The broker's URL is not one that Artemis takes. Give one like tcp://HOST:61616.");
        }
        long timeoutMillis = settings.timeout().toMillis();
        // If a worker is silent for this long, the broker gives its messages to another worker.
        connections.setConnectionTTL(timeoutMillis);
        connections.setClientFailureCheckPeriod(timeoutMillis / 4);
        connections.setCallTimeout(timeoutMillis);
        // No prefetching: a busy worker must not hold requests that an idle worker could do.
        connections.setConsumerWindowSize(0);
        connections.setDeserializationDenyList("*");
        return connections;
    }
}
