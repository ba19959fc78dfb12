/*
 * A master in C, for what Python and Java cannot show: a host with no Java of its own, its threads and its exit.
 * Usage: host MODE STEPS LIBRARY RESOURCE_URI GUID [LIBRARY RESOURCE_URI GUID]
 * It feeds a YNd1 relay 154 kV and a through current, from 0.1 s on with the LV voltage gone. The relay must trip then.
 */
#define _GNU_SOURCE
#include "fmi2.h"

#include <dlfcn.h>
#include <locale.h>
#include <math.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { INPUTS = 14, STEPS_PER_CYCLE = 320 };
static const double STEP_S = 1.0 / 60 / STEPS_PER_CYCLE;

typedef struct {
    void *library;
    void *instance;
    fmi2Status (*set)(void *, const unsigned *, size_t, const double *);
    fmi2Status (*get)(void *, const unsigned *, size_t, int *);
    fmi2Status (*step)(void *, double, double, int);
    long done;
} Fmu;

static unsigned trip_reference;
static double waves[STEPS_PER_CYCLE][INPUTS];

static void require(int holds, const char *what) {
    if (!holds) {
        printf("FAILED: %s\n", what);
        exit(1);
    }
}

static void print_message(void *environment, const char *name, fmi2Status status, const char *category, const char *format, ...) {
    (void)environment, (void)name, (void)status, (void)category;
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    puts("");
}

static Fmu load(char **words) {
    static const fmi2CallbackFunctions callbacks = {print_message, calloc, free, NULL, NULL};
    Fmu fmu = {.library = dlopen(words[0], RTLD_NOW | RTLD_LOCAL)};
    require(fmu.library != NULL, "dlopen");
    void *(*instantiate)(const char *, fmi2Type, const char *, const char *, const void *, int, int) = dlsym(fmu.library, "fmi2Instantiate");
    fmi2Status (*enter)(void *) = dlsym(fmu.library, "fmi2EnterInitializationMode");
    fmi2Status (*leave)(void *) = dlsym(fmu.library, "fmi2ExitInitializationMode");
    fmu.set = dlsym(fmu.library, "fmi2SetReal");
    fmu.get = dlsym(fmu.library, "fmi2GetBoolean");
    fmu.step = dlsym(fmu.library, "fmi2DoStep");
    fmu.instance = instantiate("relay", fmi2CoSimulation, words[2], words[1], &callbacks, 0, 0);
    require(fmu.instance != NULL, "fmi2Instantiate");
    require(enter(fmu.instance) == fmi2OK && leave(fmu.instance) == fmi2OK, "initialization");
    return fmu;
}

static void unload(Fmu *fmu) {
    void (*free_instance)(void *) = dlsym(fmu->library, "fmi2FreeInstance");
    free_instance(fmu->instance);
    dlclose(fmu->library);
}

static int advance(Fmu *fmu, long steps, int faulted) {
    static const unsigned references[INPUTS] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13};
    int trip = 0;
    for (long end = fmu->done + steps; fmu->done < end; fmu->done++) {
        double inputs[INPUTS];
        memcpy(inputs, waves[fmu->done % STEPS_PER_CYCLE], sizeof inputs);
        if (faulted) {
            inputs[7] = inputs[8] = inputs[9] = 0;
        }
        require(fmu->set(fmu->instance, references, INPUTS, inputs) == fmi2OK &&
                    fmu->step(fmu->instance, (double)fmu->done * STEP_S, STEP_S, 1) == fmi2OK &&
                    fmu->get(fmu->instance, &trip_reference, 1, &trip) == fmi2OK, "a step");
    }
    return trip;
}

static void *hold_then_trip(void *fmu) {
    require(!advance(fmu, 6 * STEPS_PER_CYCLE, 0), "no trip on load");
    require(advance(fmu, 2 * STEPS_PER_CYCLE, 1), "a trip on the fault");
    return NULL;
}

static void *load_in_thread(void *words) {
    Fmu *fmu = malloc(sizeof *fmu);
    *fmu = load(words);
    return fmu;
}

static long resident_kb(void) {
    long pages = 0;
    FILE *status = fopen("/proc/self/statm", "r");
    require(status != NULL && fscanf(status, "%*d %ld", &pages) == 1, "statm");
    fclose(status);
    return 4 * pages;
}

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* A unit with no impedance: 1 pu of voltage on both sides, and half of rated current through it. */
static void make_waves(void) {
    for (int k = 0; k < STEPS_PER_CYCLE; k++) {
        for (int phase = 0; phase < 3; phase++) {
            double angle = 2 * M_PI * ((double)k / STEPS_PER_CYCLE - phase / 3.0);
            waves[k][phase] = 125741 * sin(angle);
            waves[k][3 + phase] = 146 * sin(angle);
            waves[k][7 + phase] = 10370 * sin(angle - M_PI / 6 - 0.067);
            waves[k][10 + phase] = -1768 * sin(angle - M_PI / 6);
        }
    }
}

int main(int count, char **words) {
    require(count >= 6 && getenv("TRIP_REFERENCE") != NULL, "usage");
    trip_reference = (unsigned)atoi(getenv("TRIP_REFERENCE"));
    make_waves();
    if (strcmp(words[1], "long") == 0) {
        long steps = atol(words[2]);
        Fmu fmu = load(words + 3);
        advance(&fmu, steps / 2, 0);
        long before_kb = resident_kb();
        double start_s = seconds();
        require(!advance(&fmu, steps, 0), "no trip on load");
        printf("%.3f us per step, %ld KiB of growth\n", 1e6 * (seconds() - start_s) / (double)steps, resident_kb() - before_kb);
        unload(&fmu);
    } else {
        /* The thread that starts Java ends at once, and two others step two FMUs. */
        pthread_t threads[2];
        Fmu *first;
        pthread_create(&threads[0], NULL, load_in_thread, words + 3);
        pthread_join(threads[0], (void **)&first);
        Fmu second = load(words + count - 3);
        pthread_create(&threads[0], NULL, hold_then_trip, first);
        pthread_create(&threads[1], NULL, hold_then_trip, &second);
        pthread_join(threads[0], NULL);
        pthread_join(threads[1], NULL);
        unload(first);
        unload(&second);
        free(first);
        for (int round = 0; round < 3; round++) {
            Fmu again = load(words + 3);
            hold_then_trip(&again);
            unload(&again);
        }
        require(strcmp(setlocale(LC_ALL, NULL), "C") == 0, "the locale is untouched");
    }
    puts("done");
    return 0;
}
