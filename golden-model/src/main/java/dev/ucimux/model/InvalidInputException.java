package dev.ucimux.model;

/** A value that the standard does not allow, or an id that refers to nothing. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String field;
    private final String problem;

    public InvalidInputException(String field, String problem) {
        super(field + ": " + problem);
        this.field = field;
        this.problem = problem;
    }

    /** The path of the value, in a scenario's names, from the object that was being checked: {@code sr[1].id}. */
    public String field() {
        return field;
    }

    public String problem() {
        return problem;
    }
}
