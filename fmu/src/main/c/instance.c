#include "instance.h"
#include "jvm.h"
#include "system.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MESSAGE_BYTES = 4096, LOCAL_REFERENCES = 32 };

static const char *const SIGNATURES[METHODS][2] = {
    [INITIALIZE] = {"initialize", "(D)V"}, [STEP] = {"step", "(DD)Z"},  [RESET] = {"reset", "()V"},
    [SAVE] = {"save", "()[B"},             [RESTORE] = {"restore", "([B)V"}, [TEXT] = {"text", "(I)[B"},
    [NAME] = {"name", "(I)[B"},            [WARNING] = {"warning", "()[B"},
};

void instance_log(Instance *instance, fmi2Status status, const char *format, ...) {
    char message[MESSAGE_BYTES];
    char escaped[2 * MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    /* Some masters format the message and some do not, so it comes with no arguments. */
    char *to = escaped;
    for (const char *from = message; *from != '\0'; from++) {
        if (*from == '%' || *from == '#') {
            *to++ = *from;
        }
        *to++ = *from;
    }
    *to = '\0';
    if (instance->callbacks.logger != NULL) {
        instance->callbacks.logger(instance->callbacks.componentEnvironment, instance->name, status,
                                   status == fmi2Warning ? "logStatusWarning" : "logStatusError", escaped);
    }
}

bool instance_allows(Instance *instance, const char *function, int phases) {
    if (instance == NULL) {
        return false;
    }
    if ((instance->phase & phases) == 0) {
        const char *now = instance->phase == INSTANTIATED   ? "before fmi2EnterInitializationMode"
                          : instance->phase == INITIALIZING ? "in initialization mode"
                          : instance->phase == STEPPING     ? "after fmi2ExitInitializationMode"
                          : instance->phase == TERMINATED   ? "after fmi2Terminate"
                                                            : "after an error: call fmi2Reset or fmi2SetFMUstate";
        return FAIL(instance, "%s may not be called %s", function, now) == fmi2OK;
    }
    return true;
}

static bool report_exception(Instance *instance, JNIEnv *env) {
    jthrowable thrown = (*env)->ExceptionOccurred(env);
    if (thrown == NULL) {
        return false;
    }
    (*env)->ExceptionClear(env);
    jclass type = (*env)->GetObjectClass(env, thrown);
    jstring text = (*env)->CallObjectMethod(env, thrown, (*env)->GetMethodID(env, type, "toString", "()Ljava/lang/String;"));
    (*env)->ExceptionClear(env);
    const char *characters = text == NULL ? NULL : (*env)->GetStringUTFChars(env, text, NULL);
    (void)FAIL(instance, "%s", characters == NULL ? "Java ran out of memory" : characters);
    if (characters != NULL) {
        (*env)->ReleaseStringUTFChars(env, text, characters);
    }
    (*env)->DeleteLocalRef(env, text);
    (*env)->DeleteLocalRef(env, type);
    (*env)->DeleteLocalRef(env, thrown);
    return true;
}

static JNIEnv *attach(Instance *instance) {
    JNIEnv *env = jvm_environment();
    if (env == NULL) {
        (void)FAIL(instance, "this thread cannot be attached to Java: give it a larger stack");
    }
    return env;
}

/* A master's thread never returns to Java, so nothing else would free its local references. */
static JNIEnv *enter(Instance *instance) {
    JNIEnv *env = attach(instance);
    if (env != NULL && (*env)->PushLocalFrame(env, LOCAL_REFERENCES) != JNI_OK) {
        report_exception(instance, env);
        return NULL;
    }
    return env;
}

static bool leave(Instance *instance, JNIEnv *env) {
    bool failed = report_exception(instance, env);
    (*env)->PopLocalFrame(env, NULL);
    return !failed;
}

/* The next two do nothing once an exception is pending, so that calls can be chained. */
static jobject construct(JNIEnv *env, jclass type, const char *signature, ...) {
    jmethodID constructor = (*env)->ExceptionCheck(env) ? NULL : (*env)->GetMethodID(env, type, "<init>", signature);
    va_list arguments;
    va_start(arguments, signature);
    jobject result = constructor == NULL ? NULL : (*env)->NewObjectV(env, type, constructor, arguments);
    va_end(arguments);
    return result;
}

static jobject invoke(JNIEnv *env, jobject object, const char *name, const char *signature, ...) {
    jmethodID method =
        (*env)->ExceptionCheck(env) ? NULL : (*env)->GetMethodID(env, (*env)->GetObjectClass(env, object), name, signature);
    va_list arguments;
    va_start(arguments, signature);
    jobject result = method == NULL ? NULL : (*env)->CallObjectMethodV(env, object, method, arguments);
    va_end(arguments);
    return result;
}

static jclass find(JNIEnv *env, const char *name) {
    return (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, name);
}

static jbyteArray to_array(JNIEnv *env, const char *data, size_t size) {
    jbyteArray array = (*env)->ExceptionCheck(env) ? NULL : (*env)->NewByteArray(env, (jsize)size);
    if (array != NULL) {
        (*env)->SetByteArrayRegion(env, array, 0, (jsize)size, (const jbyte *)data);
    }
    return array;
}

static jobject to_string(JNIEnv *env, const char *text) {
    jstring charset = (*env)->ExceptionCheck(env) ? NULL : (*env)->NewStringUTF(env, "UTF-8");
    jbyteArray bytes = to_array(env, text, strlen(text));
    return construct(env, find(env, "java/lang/String"), "([BLjava/lang/String;)V", bytes, charset);
}

static Bytes from_array(JNIEnv *env, jbyteArray array) {
    Bytes bytes = {0, NULL};
    if (!(*env)->ExceptionCheck(env)) {
        bytes.size = (size_t)(*env)->GetArrayLength(env, array);
        bytes.data = calloc(bytes.size + 1, 1);
    }
    if (bytes.data != NULL) {
        (*env)->GetByteArrayRegion(env, array, 0, (jsize)bytes.size, (jbyte *)bytes.data);
    }
    return bytes;
}

/* The loader has no parent but the JDK's base, so FMUs of different releases can share a process. */
static jobject make_loader(JNIEnv *env, const char *resources) {
    char jar[2 * PATH_BYTES];
    snprintf(jar, sizeof jar, "%s/relay.jar", resources);
    jobject path = to_string(env, jar);
    jobject file = construct(env, find(env, "java/io/File"), "(Ljava/lang/String;)V", path);
    jobject url = invoke(env, invoke(env, file, "toURI", "()Ljava/net/URI;"), "toURL", "()Ljava/net/URL;");
    jclass url_type = find(env, "java/net/URL");
    jobjectArray urls = url_type == NULL ? NULL : (*env)->NewObjectArray(env, 1, url_type, url);
    return construct(env, find(env, "java/net/URLClassLoader"), "([Ljava/net/URL;Ljava/lang/ClassLoader;)V", urls, NULL);
}

bool instance_open(Instance *instance, const char *resources, const char *guid) {
    char problem[MESSAGE_BYTES];
    if (!jvm_start(resources, problem, sizeof problem)) {
        return FAIL(instance, "%s", problem) == fmi2OK;
    }
    JNIEnv *env = enter(instance);
    if (env == NULL) {
        return false;
    }
    jobject loader = make_loader(env, resources);
    instance->loader = loader == NULL ? NULL : (*env)->NewGlobalRef(env, loader);
    jclass type = invoke(env, loader, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;",
                         to_string(env, "org.relayloop.internal.fmu.runtime.RelayInstance"));
    jobject object = construct(env, type, "(Ljava/lang/String;)V", to_string(env, guid));
    jobject values = invoke(env, object, "values", "()Ljava/nio/ByteBuffer;");
    Bytes kinds = from_array(env, invoke(env, object, "kinds", "()[B"));
    for (int method = 0; method < METHODS && !(*env)->ExceptionCheck(env); method++) {
        instance->methods[method] = (*env)->GetMethodID(env, type, SIGNATURES[method][0], SIGNATURES[method][1]);
    }
    instance->kinds = (signed char *)kinds.data;
    if (kinds.data != NULL && !(*env)->ExceptionCheck(env)) {
        instance->object = (*env)->NewGlobalRef(env, object);
        instance->values = (*env)->GetDirectBufferAddress(env, values);
        instance->texts = calloc(kinds.size, sizeof *instance->texts);
        instance->count = instance->texts == NULL ? 0 : kinds.size;
    }
    return leave(instance, env) && (instance->count > 0 || FAIL(instance, "out of memory") == fmi2OK);
}

void instance_close(Instance *instance) {
    JNIEnv *env = instance->loader == NULL ? NULL : enter(instance);
    if (env != NULL) {
        /* An open jar would keep Windows from deleting the FMU's folder. */
        jmethodID close = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, instance->loader), "close", "()V");
        (*env)->CallVoidMethod(env, instance->loader, close);
        leave(instance, env);
        (*env)->DeleteGlobalRef(env, instance->object);
        (*env)->DeleteGlobalRef(env, instance->loader);
    }
    for (size_t k = 0; k < instance->count; k++) {
        free(instance->texts[k]);
    }
    free(instance->texts);
    free(instance->kinds);
}

bool instance_step(Instance *instance, double time_s, double step_s) {
    JNIEnv *env = attach(instance);
    if (env == NULL) {
        return false;
    }
    jboolean warned = (*env)->CallBooleanMethod(env, instance->object, instance->methods[STEP], time_s, step_s);
    if ((*env)->ExceptionCheck(env)) {
        return !report_exception(instance, env);
    }
    Bytes warning;
    if (warned && instance_fetch(instance, WARNING, 0, &warning)) {
        instance_log(instance, fmi2Warning, "%s", warning.data);
        free(warning.data);
    }
    return true;
}

bool instance_call(Instance *instance, Method method, double argument) {
    JNIEnv *env = enter(instance);
    if (env != NULL) {
        (*env)->CallVoidMethod(env, instance->object, instance->methods[method], argument);
    }
    return env != NULL && leave(instance, env);
}

bool instance_give(Instance *instance, Method method, Bytes bytes) {
    JNIEnv *env = enter(instance);
    jbyteArray array = env == NULL ? NULL : to_array(env, bytes.data, bytes.size);
    if (array != NULL) {
        (*env)->CallVoidMethod(env, instance->object, instance->methods[method], array);
    }
    return env != NULL && leave(instance, env);
}

bool instance_fetch(Instance *instance, Method method, size_t reference, Bytes *result) {
    JNIEnv *env = enter(instance);
    if (env == NULL) {
        return false;
    }
    *result = from_array(env, (*env)->CallObjectMethod(env, instance->object, instance->methods[method], (jint)reference));
    return leave(instance, env) && (result->data != NULL || FAIL(instance, "out of memory") == fmi2OK);
}
