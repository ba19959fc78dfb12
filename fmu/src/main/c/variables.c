/* The FMI functions that set and get variables. */
#include "instance.h"

#include <math.h>
#include <stdlib.h>

enum { READABLE = INITIALIZING | STEPPING | TERMINATED | FAILED, WRITABLE = INSTANTIATED | INITIALIZING | STEPPING };

static bool refuse(Instance *instance, const char *function, unsigned reference, const char *problem) {
    Bytes name;
    if (instance_fetch(instance, NAME, reference, &name)) {
        (void)FAIL(instance, "%s: %s %s", function, name.data, problem);
        free(name.data);
    }
    return false;
}

static bool check(Instance *instance, const char *function, int phases, Type type, const unsigned references[], size_t count,
                  const void *values) {
    if (!instance_allows(instance, function, phases)) {
        return false;
    }
    if (count > 0 && (references == NULL || values == NULL)) {
        return FAIL(instance, "%s: an array is NULL", function) == fmi2OK;
    }
    for (size_t k = 0; k < count; k++) {
        if (references[k] >= instance->count) {
            return FAIL(instance, "%s: there is no value reference %u", function, references[k]) == fmi2OK;
        }
        Causality causality = (Causality)(instance->kinds[references[k]] / TYPES);
        if ((Type)(instance->kinds[references[k]] % TYPES) != type) {
            return refuse(instance, function, references[k], "has another type");
        }
        if (phases == WRITABLE && causality == OUTPUT) {
            return refuse(instance, function, references[k], "is an output");
        }
        if (phases == WRITABLE && causality == PARAMETER && instance->phase == STEPPING) {
            return refuse(instance, function, references[k], "is fixed: set it before fmi2ExitInitializationMode");
        }
    }
    return true;
}

FMI_EXPORT fmi2Status fmi2SetReal(Instance *instance, const unsigned references[], size_t count, const double values[]) {
    if (!check(instance, __func__, WRITABLE, REAL, references, count, values)) {
        return fmi2Error;
    }
    for (size_t k = 0; k < count; k++) {
        if (!isfinite(values[k])) {
            refuse(instance, __func__, references[k], isnan(values[k]) ? "is NaN" : "is infinite");
            return fmi2Error;
        }
        instance->values[references[k]] = values[k];
    }
    return fmi2OK;
}

static fmi2Status set_whole(Instance *instance, const char *function, Type type, const unsigned references[], size_t count,
                            const int values[]) {
    if (!check(instance, function, WRITABLE, type, references, count, values)) {
        return fmi2Error;
    }
    for (size_t k = 0; k < count; k++) {
        instance->values[references[k]] = type == BOOLEAN ? values[k] != 0 : values[k];
    }
    return fmi2OK;
}

FMI_EXPORT fmi2Status fmi2SetInteger(Instance *instance, const unsigned references[], size_t count, const int values[]) {
    return set_whole(instance, __func__, INTEGER, references, count, values);
}

FMI_EXPORT fmi2Status fmi2SetBoolean(Instance *instance, const unsigned references[], size_t count, const int values[]) {
    return set_whole(instance, __func__, BOOLEAN, references, count, values);
}

/* Every string is an output, so only an empty call passes. */
FMI_EXPORT fmi2Status fmi2SetString(Instance *instance, const unsigned references[], size_t count, const char *const values[]) {
    return check(instance, __func__, WRITABLE, STRING, references, count, values) ? fmi2OK : fmi2Error;
}

FMI_EXPORT fmi2Status fmi2GetReal(Instance *instance, const unsigned references[], size_t count, double values[]) {
    if (!check(instance, __func__, READABLE, REAL, references, count, values)) {
        return fmi2Error;
    }
    for (size_t k = 0; k < count; k++) {
        values[k] = instance->values[references[k]];
    }
    return fmi2OK;
}

static fmi2Status get_whole(Instance *instance, const char *function, Type type, const unsigned references[], size_t count,
                            int values[]) {
    if (!check(instance, function, READABLE, type, references, count, values)) {
        return fmi2Error;
    }
    for (size_t k = 0; k < count; k++) {
        values[k] = (int)instance->values[references[k]];
    }
    return fmi2OK;
}

FMI_EXPORT fmi2Status fmi2GetInteger(Instance *instance, const unsigned references[], size_t count, int values[]) {
    return get_whole(instance, __func__, INTEGER, references, count, values);
}

FMI_EXPORT fmi2Status fmi2GetBoolean(Instance *instance, const unsigned references[], size_t count, int values[]) {
    return get_whole(instance, __func__, BOOLEAN, references, count, values);
}

FMI_EXPORT fmi2Status fmi2GetString(Instance *instance, const unsigned references[], size_t count, const char *values[]) {
    if (!check(instance, __func__, READABLE, STRING, references, count, values)) {
        return fmi2Error;
    }
    for (size_t k = 0; k < count; k++) {
        Bytes text;
        if (!instance_fetch(instance, TEXT, references[k], &text)) {
            return fmi2Error;
        }
        free(instance->texts[references[k]]);
        instance->texts[references[k]] = text.data;
    }
    /* A reference may stand twice, so the pointers go out last. */
    for (size_t k = 0; k < count; k++) {
        values[k] = instance->texts[references[k]];
    }
    return fmi2OK;
}
