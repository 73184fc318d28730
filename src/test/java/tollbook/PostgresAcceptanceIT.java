package tollbook;

import org.junit.jupiter.api.extension.ExtendWith;
import tollbook.testing.OnPostgres;

/** The same cases, on PostgreSQL. */
@ExtendWith(OnPostgres.class)
class PostgresAcceptanceIT extends AcceptanceIT {}
