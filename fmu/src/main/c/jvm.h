/* The process's one Java virtual machine. It is shared with whoever else uses it, and is never destroyed. */
#ifndef RELAYLOOP_JVM_H
#define RELAYLOOP_JVM_H

#include <jni.h>
#include <stdbool.h>
#include <stddef.h>

/* Finds or starts the machine. If it cannot, the problem lists the places that were tried. */
bool jvm_start(const char *resources, char *problem, size_t problem_size);

/* Returns the calling thread's environment, attaching the thread if need be, or NULL. */
JNIEnv *jvm_environment(void);

#endif
