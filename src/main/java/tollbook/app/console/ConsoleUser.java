package tollbook.app.console;

import java.security.SecureRandom;
import java.util.Base64;
import java.util.regex.Pattern;
import org.springframework.security.crypto.bcrypt.BCrypt;
import tollbook.common.Bytes;
import tollbook.common.UsageException;
import tollbook.common.input.YamlNode;

/** A person who may sign in to the console, as listed in console.yml. */
public record ConsoleUser(String name, String passwordHash, Role role) {
    /** Bcrypt ignores the rest of a longer password. */
    static final int MAX_PASSWORD_BYTES = 72;

    private static final int MIN_PASSWORD_CHARACTERS = 10;
    private static final int RANDOM_PASSWORD_BYTES = 15;
    private static final int BCRYPT_COST = 11;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Pattern BCRYPT_HASH = Pattern.compile("\\$2[aby]\\$(0[4-9]|1[0-6])\\$[./A-Za-z0-9]{53}");

    /** A viewer can see every page. An operator can also use the buttons. */
    public enum Role {
        VIEWER,
        OPERATOR
    }

    /** Returns the hash to put in console.yml, or throws a usage error if the password is too short or too long. */
    public static String hashPassword(String password) {
        if (password.length() < MIN_PASSWORD_CHARACTERS || Bytes.utf8(password).length > MAX_PASSWORD_BYTES) {
            throw new UsageException("A password needs at least " + MIN_PASSWORD_CHARACTERS
                    + " characters, and at most " + MAX_PASSWORD_BYTES + " bytes.");
        }
        return BCrypt.hashpw(password, BCrypt.gensalt(BCRYPT_COST));
    }

    public static String randomPassword() {
        byte[] bytes = new byte[RANDOM_PASSWORD_BYTES];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().encodeToString(bytes);
    }

    static ConsoleUser read(YamlNode node) {
        node.allowKeys("password_hash", "role");
        if (!node.name().matches("[\\w.@-]{1,64}")) {
            node.key("a user's name").reportExpected("up to 64 letters, digits and . _ @ -");
        }
        YamlNode hash = node.get("password_hash");
        if (!BCRYPT_HASH.matcher(hash.text()).matches()) {
            // The message leaves the value out, as it may be a plain password.
            hash.fault("password_hash must be a bcrypt hash; make one with: tollbook console hash-password");
        }
        return new ConsoleUser(node.name(), hash.text(), node.get("role").choiceOr(Role.VIEWER));
    }

    boolean hasPassword(String password) {
        return Bytes.utf8(password).length <= MAX_PASSWORD_BYTES && BCrypt.checkpw(password, passwordHash);
    }

    @Override
    public String toString() {
        return name;
    }
}
