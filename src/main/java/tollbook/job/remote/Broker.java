package tollbook.job.remote;

import jakarta.jms.JMSException;
import jakarta.jms.JMSSecurityException;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.config.Settings;
import tollbook.store.Store;

/** The way to an ActiveMQ Artemis broker. No message repeats its URL or the client's words, which may hold a password. */
public final class Broker {
    static final String UNREACHABLE = "The broker cannot be reached.";

    private final Settings.RemoteSettings settings;

    private Broker(Settings.RemoteSettings settings) {
        this.settings = settings;
    }

    /** Proves that the broker is there and takes the credentials. */
    public static Broker connect(Settings.RemoteSettings settings) {
        Broker broker = new Broker(settings);
        try (ActiveMQConnectionFactory connections = broker.newConnections()) {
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

    /** Each data folder has its own, so that several can share a broker. */
    static String queueOf(Store store) {
        return "tollbook." + store.id();
    }

    ActiveMQConnectionFactory newConnections() {
        ActiveMQConnectionFactory connections;
        try {
            connections = new ActiveMQConnectionFactory(settings.url(), settings.user(), settings.password());
        } catch (RuntimeException e) {
            throw new UsageException("The broker's URL is not one that Artemis takes. Give one like tcp://HOST:61616.");
        }
        long timeoutMillis = settings.timeout().toMillis();
        // The broker gives the messages of a connection that is silent for so long to another.
        connections.setConnectionTTL(timeoutMillis);
        connections.setClientFailureCheckPeriod(timeoutMillis / 4);
        connections.setCallTimeout(timeoutMillis);
        // A busy worker must not hoard partitions that an idle one could do.
        connections.setConsumerWindowSize(0);
        connections.setDeserializationDenyList("*");
        return connections;
    }
}
