/* What differs between operating systems. Paths are UTF-8. */
#ifndef RELAYLOOP_SYSTEM_H
#define RELAYLOOP_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>

enum { PATH_BYTES = 4096 };

#if defined(_WIN32)
#define PLATFORM "win64"
#define PATH_SEPARATOR ";"
#define JAVA_PROGRAM "java.exe"
#define JVM_LIBRARY "bin/server/jvm.dll"
#elif defined(__APPLE__)
#define PLATFORM "darwin64"
#define PATH_SEPARATOR ":"
#define JAVA_PROGRAM "java"
#define JVM_LIBRARY "lib/server/libjvm.dylib"
#else
#define PLATFORM "linux64"
#define PATH_SEPARATOR ":"
#define JAVA_PROGRAM "java"
#define JVM_LIBRARY "lib/server/libjvm.so"
#endif

/* Returns a Java virtual machine's library that this process has loaded already, or NULL. */
void *system_loaded_jvm(void);
void *system_load_jvm(const char *java_home);
void (*system_symbol(void *library, const char *name))(void);

/* Returns a copy of an environment variable, to be freed, or NULL. */
char *system_variable(const char *name);

/* Follows every link, and tells whether the file exists. The result has PATH_BYTES. */
bool system_real_path(const char *path, char *result);

void system_lock(void);
void system_unlock(void);

/* Calls the action when the calling thread ends, and keeps this library loaded for that. */
void system_at_thread_exit(void (*action)(void));

#endif
