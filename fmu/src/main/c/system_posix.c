#ifndef _WIN32
#define _GNU_SOURCE
#include "system.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_key_t exit_key;
static bool has_exit_key;
static void (*exit_action)(void);

void *system_loaded_jvm(void) {
    void *process = dlopen(NULL, RTLD_NOW);
    if (process != NULL && dlsym(process, "JNI_GetCreatedJavaVMs") != NULL) {
        return process;
    }
    return dlopen(strrchr(JVM_LIBRARY, '/') + 1, RTLD_NOW | RTLD_NOLOAD);
}

void *system_load_jvm(const char *java_home) {
    char path[2 * PATH_BYTES];
    snprintf(path, sizeof path, "%s/" JVM_LIBRARY, java_home);
    return dlopen(path, RTLD_NOW | RTLD_GLOBAL);
}

void (*system_symbol(void *library, const char *name))(void) {
    void *address = dlsym(library, name);
    void (*function)(void);
    memcpy(&function, &address, sizeof function);
    return function;
}

char *system_variable(const char *name) {
    const char *value = getenv(name);
    return value == NULL || *value == '\0' ? NULL : strdup(value);
}

bool system_real_path(const char *path, char *result) {
    char *real = realpath(path, NULL);
    bool fits = real != NULL && snprintf(result, PATH_BYTES, "%s", real) < PATH_BYTES;
    free(real);
    return fits;
}

void system_lock(void) {
    pthread_mutex_lock(&lock);
}

void system_unlock(void) {
    pthread_mutex_unlock(&lock);
}

static void thread_ends(void *unused) {
    (void)unused;
    exit_action();
}

static void prepare_exit_key(void) {
    Dl_info self;
    has_exit_key = dladdr(&once, &self) != 0 && dlopen(self.dli_fname, RTLD_NOW | RTLD_NOLOAD | RTLD_NODELETE) != NULL &&
                   pthread_key_create(&exit_key, thread_ends) == 0;
}

void system_at_thread_exit(void (*action)(void)) {
    exit_action = action;
    pthread_once(&once, prepare_exit_key);
    if (has_exit_key) {
        pthread_setspecific(exit_key, &once);
    }
}
#endif
