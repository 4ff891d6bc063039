package dev.ucimux.fpga.internal.abi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ucimux.internal.kernel.UciKernel;
import dev.ucimux.kernel.Profile;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class IdentityTest {
    /** A class that the kernel uses, and that is not a record. */
    private static final String HELPER = "dev/ucimux/internal/kernel/Bits.class";

    @TempDir
    Path overrides;

    @ParameterizedTest
    @MethodSource("dev.ucimux.kernel.Profile#builtIn")
    void theRegistersGiveBackTheProfile(Profile profile) {
        Map<Integer, Integer> constants = Identity.constants(profile);
        assertThat(LimitRegisters.read(constants::get)).isEqualTo(profile);
        Profile custom = profile.withName("custom").withContexts(3);
        assertThat(LimitRegisters.read(Identity.constants(custom)::get)).isEqualTo(custom);
        assertThat(Identity.hash(custom)).isNotEqualTo(Identity.hash(profile));
    }

    @Test
    void theHashFollowsTheKernelsCodeButNotItsLines() throws Exception {
        long hash = Identity.hash(Profile.compact());
        assertThat(hashAfter(next -> new MethodVisitor(Opcodes.ASM9, next) {
                    @Override
                    public void visitLineNumber(int line, Label start) {
                        super.visitLineNumber(line + 1, start);
                    }
                }))
                .isEqualTo(hash);
        assertThat(hashAfter(next -> new MethodVisitor(Opcodes.ASM9, next) {
                    @Override
                    public void visitInsn(int opcode) {
                        super.visitInsn(opcode == Opcodes.ISUB ? Opcodes.IADD : opcode);
                    }
                }))
                .isNotEqualTo(hash);
    }

    private long hashAfter(UnaryOperator<MethodVisitor> change) throws IOException, ReflectiveOperationException {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(HELPER.replace(".class", ""))
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String type, String signature, String[] thrown) {
                                return change.apply(super.visitMethod(access, name, type, signature, thrown));
                            }
                        },
                        0);
        Files.createDirectories(overrides.resolve(HELPER).getParent());
        Files.write(overrides.resolve(HELPER), writer.toByteArray());
        URL[] path = Stream.concat(
                        Stream.of(overrides.toUri().toURL()),
                        Stream.of(Identity.class, UciKernel.class, ClassReader.class)
                                .map(type -> type.getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()))
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Class<?> profile = loader.loadClass(Profile.class.getName());
            return (long) loader.loadClass(Identity.class.getName())
                    .getMethod("hash", profile)
                    .invoke(null, profile.getMethod("compact").invoke(null));
        }
    }
}
