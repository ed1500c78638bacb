package org.poreline.app;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The libraries' public surface, as one line for each thing that a program can depend on. */
final class PublicApi {
    /** Marks what every implementer has to supply. */
    static final String ABSTRACT = " must implement ";

    private PublicApi() {}

    static SortedSet<String> lines() {
        SortedSet<String> lines = new TreeSet<>();
        for (JavaClass found : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.poreline")) {
            if (!found.getPackageName().matches("org\\.poreline\\.app\\b.*|.*\\.internal\\b.*")
                    && isVisible(found.reflect())) {
                describe(found.reflect())
                        .forEach(fact -> lines.add((found.getName() + fact)
                                .replace("org.poreline.", "")
                                .replaceAll("java\\.(lang|util)\\.", "")));
            }
        }
        return lines;
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static List<String> describe(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add(" is "
                + (type.isInterface()
                        ? "an interface"
                        : type.isEnum() ? "an enum" : type.isRecord() ? "a record" : "a class"));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
            facts.add(" can be extended");
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class) && !parent.equals(Record.class))
                .forEach(parent -> facts.add(" extends " + parent.getTypeName()));
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                facts.add(has(field) + field.getName() + ": "
                        + field.getGenericType().getTypeName());
            }
        }
        Stream.of(type.getDeclaredConstructors())
                .filter(PublicApi::isVisible)
                .forEach(maker -> facts.add(" has new" + signature(maker)));
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method)
                    && !(method.getName() + method.getParameterCount()).matches("equals1|hashCode0|toString0")) {
                String text = method.getName() + signature(method) + ": "
                        + method.getGenericReturnType().getTypeName();
                facts.add(has(method) + text);
                if (Modifier.isAbstract(method.getModifiers()) && !type.isEnum()) {
                    facts.add(ABSTRACT + text);
                }
            }
        }
        return facts;
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static String has(Member member) {
        return " has " + (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static String signature(Executable code) {
        return "(" + names(code.getGenericParameterTypes()) + (code.isVarArgs() ? "..." : "") + ")"
                + (code.getExceptionTypes().length == 0 ? "" : " throws " + names(code.getGenericExceptionTypes()));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
