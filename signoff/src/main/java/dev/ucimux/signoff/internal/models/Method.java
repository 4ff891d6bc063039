package dev.ucimux.signoff.internal.models;

/** A method of the golden model as its source names it: overloads are one, and a lambda is part of its method. */
record Method(String className, String name) {
    private static final String ROOT = "dev.ucimux.";

    static Method of(String binaryClassName, String bytecodeName) {
        String className = binaryClassName.replace('/', '.').replace('$', '.');
        String name = bytecodeName
                .replaceFirst("^lambda\\$(.+)\\$\\d+$", "$1")
                .replace("<init>", "new")
                .replace("<clinit>", "static");
        return new Method(className.startsWith(ROOT) ? className.substring(ROOT.length()) : className, name);
    }

    String packageName() {
        return className.replaceFirst("\\.[A-Z].*", "");
    }

    @Override
    public String toString() {
        return className + "#" + name;
    }
}
