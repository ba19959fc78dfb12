/* The FMI functions that save and restore an instance. A state is one block, which is also its serialized form. */
#include "instance.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    uint64_t size;
    int64_t phase;
    double start_s;
    double time_s;
    /* Java's part, which carries its own checksum and the FMU's GUID. */
    char data[];
} State;

static bool usable(Instance *instance, const char *function, bool pointers_given) {
    return instance_allows(instance, function, ANY_PHASE) &&
           (pointers_given || FAIL(instance, "%s: a pointer is NULL", function) == fmi2OK);
}

FMI_EXPORT fmi2Status fmi2GetFMUstate(Instance *instance, State **state) {
    Bytes saved;
    if (!usable(instance, __func__, state != NULL) || !instance_fetch(instance, SAVE, 0, &saved)) {
        return fmi2Error;
    }
    State *grown = realloc(*state, sizeof(State) + saved.size);
    if (grown != NULL) {
        *grown = (State){sizeof(State) + saved.size, instance->phase, instance->start_s, instance->time_s};
        memcpy(grown->data, saved.data, saved.size);
        *state = grown;
    }
    free(saved.data);
    return grown == NULL ? FAIL(instance, "out of memory") : fmi2OK;
}

FMI_EXPORT fmi2Status fmi2SetFMUstate(Instance *instance, State *state) {
    if (!usable(instance, __func__, state != NULL) ||
        !instance_give(instance, RESTORE, (Bytes){(size_t)state->size - sizeof(State), state->data})) {
        return fmi2Error;
    }
    instance->phase = (Phase)state->phase;
    instance->start_s = state->start_s;
    instance->time_s = state->time_s;
    return fmi2OK;
}

FMI_EXPORT fmi2Status fmi2FreeFMUstate(Instance *instance, State **state) {
    if (state != NULL) {
        free(*state);
        *state = NULL;
    }
    return instance == NULL ? fmi2Error : fmi2OK;
}

FMI_EXPORT fmi2Status fmi2SerializedFMUstateSize(Instance *instance, State *state, size_t *size) {
    if (!usable(instance, __func__, state != NULL && size != NULL)) {
        return fmi2Error;
    }
    *size = (size_t)state->size;
    return fmi2OK;
}

FMI_EXPORT fmi2Status fmi2SerializeFMUstate(Instance *instance, State *state, char bytes[], size_t size) {
    if (!usable(instance, __func__, state != NULL && bytes != NULL)) {
        return fmi2Error;
    }
    if (size < state->size) {
        return FAIL(instance, "%s: %lu bytes are too few for %lu", __func__, (unsigned long)size, (unsigned long)state->size);
    }
    memcpy(bytes, state, (size_t)state->size);
    return fmi2OK;
}

FMI_EXPORT fmi2Status fmi2DeSerializeFMUstate(Instance *instance, const char bytes[], size_t size, State **state) {
    if (!usable(instance, __func__, state != NULL && bytes != NULL)) {
        return fmi2Error;
    }
    State head = {0, 0, 0, 0};
    memcpy(&head, bytes, size < sizeof head ? size : sizeof head);
    bool one_phase = head.phase > 0 && head.phase <= FAILED && (head.phase & (head.phase - 1)) == 0;
    if (head.size < sizeof head || head.size > size || head.size > INT32_MAX || !one_phase) {
        return FAIL(instance, "%s: these %lu bytes are no state of this FMU", __func__, (unsigned long)size);
    }
    *state = malloc((size_t)head.size);
    if (*state == NULL) {
        return FAIL(instance, "out of memory");
    }
    memcpy(*state, bytes, (size_t)head.size);
    return fmi2OK;
}
