package dev.ucimux.scenario;

import dev.ucimux.kernel.Profile;
import dev.ucimux.scenario.internal.bind.ProfileBinder;
import dev.ucimux.scenario.internal.parse.Documents;
import dev.ucimux.scenario.internal.parse.TextInput;
import dev.ucimux.scenario.internal.tree.Field;
import dev.ucimux.scenario.internal.tree.Node;
import dev.ucimux.scenario.internal.tree.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Reads a generation profile from JSON or YAML. */
public final class ProfileReader {
    private ProfileReader() {}

    /** Reports bad input with an {@link InputException}. */
    public static Profile read(Path file) {
        Source source = new Source(file.toString(), false);
        try (InputStream bytes = TextInput.open(file, source)) {
            Documents documents = Documents.open(bytes, source);
            Node profile = documents.next().orElseThrow(() -> source.error("is empty: expected a profile"));
            documents.next().ifPresent(another -> {
                throw Field.root(another).error("a file holds one profile");
            });
            return ProfileBinder.bind(Field.root(profile));
        } catch (IOException e) {
            throw TextInput.unreadable(source, e);
        }
    }
}
