/*
 * A plant as a native FMU. Rated current passes through a YNd1 unit, and from 60 ms on the HV side takes five times that.
 * The breaker opens 20 ms after its trip. The parameter "trouble" makes it fail at 30 ms.
 */
#include "fmi2.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { TROUBLE = 100 };
enum { NOT_A_NUMBER = 1, HANG, CRASH, ERROR };

static double now_s;
static double tripped_s = INFINITY;
static int trouble;

static int closed(void) {
    return now_s < tripped_s + 0.02 - 1e-9;
}

FMI_EXPORT void *fmi2Instantiate(void) {
    return &now_s;
}

FMI_EXPORT fmi2Status fmi2DoStep(void *self, double time_s, double step_s) {
    (void)self;
    now_s = time_s + step_s;
    if (now_s > 0.03 && trouble > NOT_A_NUMBER) {
        fputs("the plant is in trouble\n", stderr);
        while (trouble == HANG) {
            sleep(1);
        }
        if (trouble == CRASH) {
            abort();
        }
        return fmi2Error;
    }
    return fmi2OK;
}

/* References 0 to 2 are the HV currents in kA, and 3 to 5 the LV currents, outwards. */
FMI_EXPORT fmi2Status fmi2GetReal(void *self, const unsigned *references, size_t count, double *values) {
    (void)self;
    for (size_t k = 0; k < count; k++) {
        double angle = 2 * M_PI * (60 * now_s - references[k] % 3 / 3.0);
        double value = references[k] < 3 ? (now_s > 0.06 ? 5 : 1) * 0.2916 * sin(angle) : 3536 * sin(angle - M_PI / 6);
        values[k] = trouble == NOT_A_NUMBER && now_s > 0.03 ? NAN : closed() * value;
    }
    return fmi2OK;
}

FMI_EXPORT fmi2Status fmi2GetBoolean(void *self, const unsigned *references, size_t count, int *values) {
    (void)self, (void)references;
    for (size_t k = 0; k < count; k++) {
        values[k] = closed();
    }
    return fmi2OK;
}

FMI_EXPORT fmi2Status fmi2SetBoolean(void *self, const unsigned *references, size_t count, const int *values) {
    (void)self, (void)references, (void)count;
    tripped_s = values[0] ? fmin(tripped_s, now_s) : tripped_s;
    return fmi2OK;
}

FMI_EXPORT fmi2Status fmi2SetInteger(void *self, const unsigned *references, size_t count, const int *values) {
    (void)self, (void)count;
    trouble = references[0] == TROUBLE ? values[0] : trouble;
    return fmi2OK;
}

#define IDLE(name)                                                                                                     \
    FMI_EXPORT fmi2Status fmi2##name(void) {                                                                           \
        return fmi2OK;                                                                                                 \
    }
IDLE(SetupExperiment) IDLE(EnterInitializationMode) IDLE(ExitInitializationMode) IDLE(Terminate) IDLE(FreeInstance)
