package tollbook.testing;

import java.nio.file.Path;
import java.util.Set;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.core.server.JournalType;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager;

/** A real broker on loopback, with a journal on disk, that takes one user. */
public final class Artemis implements AutoCloseable, ActiveMQSecurityManager {
    public static final String USER = "rater";
    public static final String PASSWORD = "broker-secret";

    public final String url = "tcp://127.0.0.1:" + Postgres.freePort();

    private EmbeddedActiveMQ broker;

    /** Starts the broker, always on the same port. With a new folder, it has lost its messages. */
    public Artemis start(Path folder) throws Exception {
        ConfigurationImpl configuration = new ConfigurationImpl();
        configuration.setBrokerInstance(folder.toFile());
        configuration
                .addAcceptorConfiguration("tcp", url)
                .setJournalType(JournalType.NIO)
                .setJournalFileSize(1 << 20)
                .setMaxDiskUsage(-1)
                .setJMXManagementEnabled(false);
        broker = new EmbeddedActiveMQ().setConfiguration(configuration).setSecurityManager(this);
        broker.start();
        return this;
    }

    /** The messages in all its queues, and those that they have ever been sent. */
    public record Counts(long waiting, long added) {}

    public Counts counts() {
        return new Counts(
                broker.getActiveMQServer().getTotalMessageCount(),
                broker.getActiveMQServer().getTotalMessagesAdded());
    }

    @Override
    public boolean validateUser(String user, String password) {
        return USER.equals(user) && PASSWORD.equals(password);
    }

    @Override
    public boolean validateUserAndRole(String user, String password, Set<Role> roles, CheckType check) {
        return validateUser(user, password);
    }

    @Override
    public void close() throws Exception {
        broker.stop();
    }
}
