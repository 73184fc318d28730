package tollbook.batch;

import java.util.List;
import tollbook.intake.Input;
import tollbook.store.Order;

/** What a command asks for. */
public record Request(Order order, List<Input> inputs) {
    public static Request of(Order order) {
        return new Request(order, List.of());
    }

    Order.Kind kind() {
        return order.kind();
    }
}
