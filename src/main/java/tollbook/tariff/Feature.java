package tollbook.tariff;

/** Something that a line can have beside its plan. One that only marks the line, such as an exemption, costs 0. */
public record Feature(Monthly monthly) {}
