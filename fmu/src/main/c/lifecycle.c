/* The FMI functions that make, start, step and end an instance. */
#include "instance.h"
#include "system.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool holds_relay(const char *folder) {
    char jar[2 * PATH_BYTES];
    char real[PATH_BYTES];
    snprintf(jar, sizeof jar, "%s/relay.jar", folder);
    return system_real_path(jar, real);
}

static void decode(char *text) {
    for (const char *from = text; (*text = *from) != '\0'; text++, from++) {
        if (from[0] == '%' && isxdigit((unsigned char)from[1]) && isxdigit((unsigned char)from[2])) {
            char digits[] = {from[1], from[2], '\0'};
            *text = (char)strtol(digits, NULL, 16);
            from += 2;
        }
    }
}

/* Masters write file:/, file:// or file:///, and not all of them encode the path. */
static bool find_resources(const char *uri, char *folder) {
    const char *path = strncmp(uri, "file:", 5) == 0 ? uri + 5 : uri;
    path += strncmp(path, "//localhost/", 12) == 0 ? 11 : 0;
    while (strncmp(path, "///", 3) == 0) {
        path += 2;
    }
    const char *name = path + strspn(path, "/");
    if (isalpha((unsigned char)name[0]) && name[1] == ':' && strcmp(PLATFORM, "win64") == 0) {
        path = name;
    }
    snprintf(folder, PATH_BYTES, "%s", path);
    decode(folder);
    if (!holds_relay(folder)) {
        snprintf(folder, PATH_BYTES, "%s", path);
    }
    return holds_relay(folder);
}

FMI_EXPORT const char *fmi2GetTypesPlatform(void) {
    return "default";
}

FMI_EXPORT const char *fmi2GetVersion(void) {
    return "2.0";
}

FMI_EXPORT void fmi2FreeInstance(Instance *instance) {
    if (instance != NULL) {
        instance_close(instance);
        free(instance);
    }
}

FMI_EXPORT Instance *fmi2Instantiate(const char *name, fmi2Type type, const char *guid, const char *resource_uri,
                                     const fmi2CallbackFunctions *callbacks, int visible, int logging) {
    (void)visible;
    (void)logging;
    name = name == NULL ? "relay" : name;
    Instance *instance = calloc(1, sizeof *instance + strlen(name) + 1);
    if (instance == NULL) {
        return NULL;
    }
    instance->name = strcpy((char *)(instance + 1), name);
    instance->phase = INSTANTIATED;
    if (callbacks != NULL) {
        instance->callbacks = *callbacks;
    }
    char resources[PATH_BYTES];
    if (type != fmi2CoSimulation) {
        (void)FAIL(instance, "this FMU is for co-simulation, not for model exchange");
    } else if (resource_uri == NULL || !find_resources(resource_uri, resources)) {
        (void)FAIL(instance, "there is no relay.jar at '%s': pass the URI of the unpacked resources folder",
                   resource_uri == NULL ? "" : resource_uri);
    } else if (instance_open(instance, resources, guid == NULL ? "" : guid)) {
        return instance;
    }
    fmi2FreeInstance(instance);
    return NULL;
}

/* Warnings and errors are all that it logs, and those always. */
FMI_EXPORT fmi2Status fmi2SetDebugLogging(Instance *instance, int on, size_t count, const char *const categories[]) {
    (void)on;
    (void)count;
    (void)categories;
    return instance == NULL ? fmi2Error : fmi2OK;
}

FMI_EXPORT fmi2Status fmi2SetupExperiment(Instance *instance, int has_tolerance, double tolerance, double start_s,
                                          int has_stop, double stop_s) {
    (void)has_tolerance;
    (void)tolerance;
    (void)has_stop;
    (void)stop_s;
    if (!instance_allows(instance, __func__, INSTANTIATED)) {
        return fmi2Error;
    }
    instance->start_s = start_s;
    return fmi2OK;
}

static fmi2Status move(Instance *instance, const char *function, int from, Phase to) {
    if (!instance_allows(instance, function, from)) {
        return fmi2Error;
    }
    instance->phase = to;
    return fmi2OK;
}

FMI_EXPORT fmi2Status fmi2EnterInitializationMode(Instance *instance) {
    return move(instance, __func__, INSTANTIATED, INITIALIZING);
}

FMI_EXPORT fmi2Status fmi2ExitInitializationMode(Instance *instance) {
    if (move(instance, __func__, INITIALIZING, STEPPING) != fmi2OK) {
        return fmi2Error;
    }
    instance->time_s = instance->start_s;
    return instance_call(instance, INITIALIZE, instance->start_s) ? fmi2OK : fmi2Error;
}

FMI_EXPORT fmi2Status fmi2Terminate(Instance *instance) {
    return move(instance, __func__, STEPPING, TERMINATED);
}

FMI_EXPORT fmi2Status fmi2Reset(Instance *instance) {
    if (move(instance, __func__, ANY_PHASE, INSTANTIATED) != fmi2OK) {
        return fmi2Error;
    }
    instance->start_s = 0;
    return instance_call(instance, RESET, 0) ? fmi2OK : fmi2Error;
}

FMI_EXPORT fmi2Status fmi2DoStep(Instance *instance, double time_s, double step_s, int no_rollback) {
    (void)no_rollback;
    if (!instance_allows(instance, __func__, STEPPING)) {
        return fmi2Error;
    }
    if (!(step_s > 0 && isfinite(step_s))) {
        return FAIL(instance, "fmi2DoStep: the step is %g s: give a positive one", step_s);
    }
    if (!(fabs(time_s - instance->time_s) <= 1e-6)) {
        return FAIL(instance, "fmi2DoStep: the step starts at %.9g s, but the relay is at %.9g s", time_s, instance->time_s);
    }
    if (!instance_step(instance, time_s, step_s)) {
        return fmi2Error;
    }
    instance->time_s = time_s + step_s;
    return fmi2OK;
}

/* The status functions serve steps that are pending or discarded, and no step here is. */
FMI_EXPORT fmi2Status fmi2GetRealStatus(Instance *instance, fmi2StatusKind kind, double *value) {
    if (instance == NULL || value == NULL || kind != fmi2LastSuccessfulTime) {
        return fmi2Discard;
    }
    *value = instance->time_s;
    return fmi2OK;
}

FMI_EXPORT fmi2Status fmi2GetBooleanStatus(Instance *instance, fmi2StatusKind kind, int *value) {
    if (instance == NULL || value == NULL || kind != fmi2Terminated) {
        return fmi2Discard;
    }
    *value = 0;
    return fmi2OK;
}

/* These read their first argument at most, which every 64-bit calling convention allows. */
#define NOT_AVAILABLE(function)                                                                                        \
    FMI_EXPORT fmi2Status function(Instance *instance) {                                                               \
        return instance == NULL ? fmi2Error : fmi2Discard;                                                             \
    }
#define NOT_SUPPORTED(function)                                                                                        \
    FMI_EXPORT fmi2Status function(Instance *instance) {                                                               \
        return instance == NULL ? fmi2Error : FAIL(instance, "%s is not supported, as modelDescription.xml says", __func__); \
    }

NOT_AVAILABLE(fmi2GetStatus)
NOT_AVAILABLE(fmi2GetIntegerStatus)
NOT_AVAILABLE(fmi2GetStringStatus)
NOT_SUPPORTED(fmi2CancelStep)
NOT_SUPPORTED(fmi2GetDirectionalDerivative)
NOT_SUPPORTED(fmi2SetRealInputDerivatives)
NOT_SUPPORTED(fmi2GetRealOutputDerivatives)
