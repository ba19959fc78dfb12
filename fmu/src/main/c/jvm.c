#include "jvm.h"
#include "system.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef jint(JNICALL *CreateVm)(JavaVM **, void **, void *);
typedef jint(JNICALL *ListVms)(JavaVM **, jsize, jsize *);

static JavaVM *vm;

static void append(char *text, size_t size, const char *first, const char *second) {
    size_t used = strlen(text);
    snprintf(text + used, size - used, "%s%s", first, second);
}

static void *try_home(const char *home, char *tried, size_t size) {
    append(tried, size, " ", home);
    append(tried, size, "/", JVM_LIBRARY ";");
    return system_load_jvm(home);
}

static void cut_last_name(char *path) {
    char *end = path + strlen(path);
    while (end > path && *end != '/' && *end != '\\') {
        end--;
    }
    *end = '\0';
}

static void *try_path(char *tried, size_t size) {
    char *path = system_variable("PATH");
    void *library = NULL;
    for (const char *entry = path; entry != NULL && *entry != '\0' && library == NULL;) {
        size_t length = strcspn(entry, PATH_SEPARATOR);
        char program[PATH_BYTES];
        char home[PATH_BYTES];
        snprintf(program, sizeof program, "%.*s/" JAVA_PROGRAM, (int)length, entry);
        if (system_real_path(program, home)) {
            cut_last_name(home);
            cut_last_name(home);
            library = try_home(home, tried, size);
        }
        entry += length + (entry[length] != '\0');
    }
    free(path);
    return library;
}

static void *find_library(const char *resources, char *problem, size_t size) {
    char bundled[2 * PATH_BYTES];
    snprintf(bundled, sizeof bundled, "%s/runtime/" PLATFORM, resources);
    snprintf(problem, size, "no Java was found. Install Java 17 or later, set JAVA_HOME, or export the FMU with "
                            "--bundle-runtime. Tried:");
    void *library = system_loaded_jvm();
    if (library == NULL) {
        library = try_home(bundled, problem, size);
    }
    char *java_home = system_variable("JAVA_HOME");
    if (java_home == NULL) {
        append(problem, size, " JAVA_HOME, ", "which is not set;");
    } else if (library == NULL) {
        library = try_home(java_home, problem, size);
    }
    free(java_home);
    if (library == NULL) {
        library = try_path(problem, size);
        append(problem, size, " every folder on ", "PATH");
    }
    return library;
}

static void detach(void) {
    (*vm)->DetachCurrentThread(vm);
}

static bool find_running(ListVms list) {
    jsize count = 0;
    return list(&vm, 1, &count) == JNI_OK && count > 0;
}

static jint create(CreateVm create_vm) {
    /* The host keeps its signals, and a main thread keeps a stack of the usual size. */
    JavaVMOption options[] = {{"-Xrs", NULL}, {"-Xss8m", NULL}, {"-Xms8m", NULL}, {"-XX:+UseSerialGC", NULL}, {"-XX:-UsePerfData", NULL}};
    JavaVMInitArgs arguments = {JNI_VERSION_1_8, sizeof options / sizeof *options, options, JNI_TRUE};
    char locale[PATH_BYTES];
    const char *present = setlocale(LC_ALL, NULL);
    snprintf(locale, sizeof locale, "%s", present == NULL ? "C" : present);
    void *environment;
    jint status = create_vm(&vm, &environment, &arguments);
    /* Java has set the user's locale, in which the host might read 0.5 as 0. */
    setlocale(LC_ALL, locale);
    if (status == JNI_OK) {
        system_at_thread_exit(detach);
    }
    return status;
}

static bool start(const char *resources, char *problem, size_t size) {
    void *library = find_library(resources, problem, size);
    if (library == NULL) {
        return false;
    }
    ListVms list = (ListVms)system_symbol(library, "JNI_GetCreatedJavaVMs");
    CreateVm create_vm = (CreateVm)system_symbol(library, "JNI_CreateJavaVM");
    if (list == NULL || create_vm == NULL) {
        snprintf(problem, size, "the Java that was found is damaged: install it again, or set JAVA_HOME to another");
        return false;
    }
    if (find_running(list)) {
        return true;
    }
    jint status = create(create_vm);
    snprintf(problem, size, "Java did not start (JNI error %d): check JAVA_TOOL_OPTIONS and the free memory", (int)status);
    return status == JNI_OK || find_running(list);
}

bool jvm_start(const char *resources, char *problem, size_t problem_size) {
    system_lock();
    bool running = vm != NULL || start(resources, problem, problem_size);
    if (!running) {
        vm = NULL;
    }
    system_unlock();
    return running;
}

JNIEnv *jvm_environment(void) {
    void *environment = NULL;
    if ((*vm)->GetEnv(vm, &environment, JNI_VERSION_1_8) == JNI_OK) {
        return environment;
    }
    if ((*vm)->AttachCurrentThreadAsDaemon(vm, &environment, NULL) != JNI_OK) {
        return NULL;
    }
    system_at_thread_exit(detach);
    return environment;
}
