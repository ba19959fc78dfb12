/* One instance of the FMU: its place in the life cycle, and its Java half, which is RelayInstance. */
#ifndef RELAYLOOP_INSTANCE_H
#define RELAYLOOP_INSTANCE_H

#include "fmi2.h"

#include <jni.h>
#include <stdbool.h>

typedef enum { INSTANTIATED = 1, INITIALIZING = 2, STEPPING = 4, TERMINATED = 8, FAILED = 16, ANY_PHASE = 31 } Phase;

/* These follow the order of Variable.Type and Variable.Causality. */
typedef enum { REAL, INTEGER, BOOLEAN, STRING } Type;
typedef enum { PARAMETER, INPUT, OUTPUT } Causality;
enum { TYPES = 4 };

/* The methods of RelayInstance. Each takes and gives one byte array or nothing, but for the first two. */
typedef enum { INITIALIZE, STEP, RESET, SAVE, RESTORE, TEXT, NAME, WARNING, METHODS } Method;

typedef struct {
    char *name;
    fmi2CallbackFunctions callbacks;
    Phase phase;
    double start_s;
    double time_s;
    jobject loader;
    jobject object;
    jmethodID methods[METHODS];
    size_t count;
    /* Java and C share these, so that setting and getting need no call. An index is a value reference. */
    double *values;
    /* causality * TYPES + type */
    signed char *kinds;
    /* The strings that were last handed out. */
    char **texts;
} Instance;

typedef struct {
    size_t size;
    char *data;
} Bytes;

void instance_log(Instance *instance, fmi2Status status, const char *format, ...);

/* Logs an error, and leaves the instance failed. */
#define FAIL(instance, ...) (instance_log(instance, fmi2Error, __VA_ARGS__), (instance)->phase = FAILED, fmi2Error)

/* Tells whether a function may be called now, and fails the instance if not. */
bool instance_allows(Instance *instance, const char *function, int phases);

bool instance_open(Instance *instance, const char *resources, const char *guid);
void instance_close(Instance *instance);

/* Each of these logs what Java throws, and then gives false. */
bool instance_step(Instance *instance, double time_s, double step_s);
bool instance_call(Instance *instance, Method method, double argument);
bool instance_give(Instance *instance, Method method, Bytes bytes);
/* The result ends in a zero byte past its size, and is the caller's to free. */
bool instance_fetch(Instance *instance, Method method, size_t reference, Bytes *result);

#endif
